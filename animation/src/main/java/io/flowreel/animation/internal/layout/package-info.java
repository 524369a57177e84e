/**
 * Where events are drawn, as a layout says: its places, its files, and what it says of units. No run is known here.
 */
@NullMarked
package io.flowreel.animation.internal.layout;

import org.jspecify.annotations.NullMarked;
