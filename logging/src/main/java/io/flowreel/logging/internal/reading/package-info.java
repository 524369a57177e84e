/** Turning a sheet into a log's rows: its columns, its times, and the shapes that a table can have as a log. */
@NullMarked
package io.flowreel.logging.internal.reading;

import org.jspecify.annotations.NullMarked;
