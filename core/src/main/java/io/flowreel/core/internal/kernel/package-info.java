/**
 * One run's clock and event loop, its processes and entities, and the one way in which they wait. Nothing here is about
 * a kind of resource, or about how a process is suspended.
 */
@NullMarked
package io.flowreel.core.internal.kernel;

import org.jspecify.annotations.NullMarked;
