/** The shapes that a table can have as a log: a reader for each, and what they share to write steps as rows. */
@NullMarked
package io.flowreel.logging.internal.shapes;

import org.jspecify.annotations.NullMarked;
