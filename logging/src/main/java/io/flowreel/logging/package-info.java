/** The event log: {@link io.flowreel.logging.EventLogger} writes it and {@link io.flowreel.logging.EventLog} holds it. */
@NullMarked
package io.flowreel.logging;

import org.jspecify.annotations.NullMarked;
