/** Appointment slots: they come on a timetable, and are used at once or lost. */
@NullMarked
package io.flowreel.resources.internal.slots;

import org.jspecify.annotations.NullMarked;
