/**
 * Timetables of shifts, and when they put units on duty on a run's clock. Nothing here knows who holds them.
 *
 * @serial exclude
 */
@NullMarked
package io.flowreel.resources.internal.rota;

import org.jspecify.annotations.NullMarked;
