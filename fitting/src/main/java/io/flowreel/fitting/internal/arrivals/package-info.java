/** The rate and the pattern of some arrivals. */
@NullMarked
package io.flowreel.fitting.internal.arrivals;

import org.jspecify.annotations.NullMarked;
