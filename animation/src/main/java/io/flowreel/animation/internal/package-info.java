/** How positions, pages and layouts are worked out. Not part of the public API. */
@NullMarked
package io.flowreel.animation.internal;

import org.jspecify.annotations.NullMarked;
