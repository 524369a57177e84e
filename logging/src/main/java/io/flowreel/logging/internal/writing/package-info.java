/** Turning a log's rows into a file, in the format that its name asks for. */
@NullMarked
package io.flowreel.logging.internal.writing;

import org.jspecify.annotations.NullMarked;
