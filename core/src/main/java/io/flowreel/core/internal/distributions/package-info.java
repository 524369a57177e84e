/** The families of distribution: their samplers, their quantiles, and how they are written as text. */
@NullMarked
package io.flowreel.core.internal.distributions;

import org.jspecify.annotations.NullMarked;
