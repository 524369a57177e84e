/** The ways to suspend a process and resume it. All that depends on the JDK's version goes here. */
@NullMarked
package io.flowreel.core.internal.engines;

import org.jspecify.annotations.NullMarked;
