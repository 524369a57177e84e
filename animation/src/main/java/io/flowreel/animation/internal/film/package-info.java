/** Films and stills, which the player makes in a browser that is installed here. */
@NullMarked
package io.flowreel.animation.internal.film;

import org.jspecify.annotations.NullMarked;
