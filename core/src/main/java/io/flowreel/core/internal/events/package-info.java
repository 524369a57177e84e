/** What is due, and in which order. Nothing here knows what an event does. */
@NullMarked
package io.flowreel.core.internal.events;

import org.jspecify.annotations.NullMarked;
