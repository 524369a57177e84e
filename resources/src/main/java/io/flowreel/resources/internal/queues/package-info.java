/**
 * How every kind of resource is waited for: demands, the lines that they stand in, the dispatcher that serves them, and
 * the rows that a wait logs. Nothing here knows what is asked for.
 */
@NullMarked
package io.flowreel.resources.internal.queues;

import org.jspecify.annotations.NullMarked;
