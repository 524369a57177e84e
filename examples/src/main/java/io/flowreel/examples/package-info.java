/** Models to read and to copy. Each is one file that uses only the public API; they are not themselves part of it. */
@NullMarked
package io.flowreel.examples;

import org.jspecify.annotations.NullMarked;
