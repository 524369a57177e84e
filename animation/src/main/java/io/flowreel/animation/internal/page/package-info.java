/** The player's page and the data in it. The scripts are resources, in the folder {@code player}. */
@NullMarked
package io.flowreel.animation.internal.page;

import org.jspecify.annotations.NullMarked;
