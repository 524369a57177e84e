/** Runs, a layout and options put together and checked: what any output starts from. */
@NullMarked
package io.flowreel.animation.internal.panels;

import org.jspecify.annotations.NullMarked;
