/** Working a layout out from a log's own flow. */
@NullMarked
package io.flowreel.animation.internal.arranging;

import org.jspecify.annotations.NullMarked;
