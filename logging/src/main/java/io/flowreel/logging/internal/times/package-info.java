/** Times as a column writes them, and how all of a file's times become numbers on one timeline. */
@NullMarked
package io.flowreel.logging.internal.times;

import org.jspecify.annotations.NullMarked;
