/** Choosing a distribution for some numbers. */
@NullMarked
package io.flowreel.fitting.internal.distributions;

import org.jspecify.annotations.NullMarked;
