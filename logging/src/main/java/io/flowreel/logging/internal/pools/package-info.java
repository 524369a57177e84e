/** Which unit of which store each use is on, and how many units there are. */
@NullMarked
package io.flowreel.logging.internal.pools;

import org.jspecify.annotations.NullMarked;
