/** A run as a Plotly figure. */
@NullMarked
package io.flowreel.animation.internal.plotly;

import org.jspecify.annotations.NullMarked;
