/** Pictures of a log: start at {@link io.flowreel.animation.Animation}. */
@NullMarked
package io.flowreel.animation;

import org.jspecify.annotations.NullMarked;
