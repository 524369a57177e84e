/** Who is where at fixed times, as tables. */
@NullMarked
package io.flowreel.animation.internal.snapshots;

import org.jspecify.annotations.NullMarked;
