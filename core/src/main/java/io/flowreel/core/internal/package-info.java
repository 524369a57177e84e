/** The event loop and the engines that suspend processes. Not part of the public API. */
@NullMarked
package io.flowreel.core.internal;

import org.jspecify.annotations.NullMarked;
