/** Sources of arrival times, and of what is known of each who arrives. */
@NullMarked
package io.flowreel.core.internal.arrivals;

import org.jspecify.annotations.NullMarked;
