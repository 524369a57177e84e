/** XES, the format of process mining, read as a sheet and written from a log. */
@NullMarked
package io.flowreel.logging.internal.xes;

import org.jspecify.annotations.NullMarked;
