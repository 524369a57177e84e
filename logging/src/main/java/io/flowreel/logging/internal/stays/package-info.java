/** The one reading of rows as stays and measures, and the faults that it finds. */
@NullMarked
package io.flowreel.logging.internal.stays;

import org.jspecify.annotations.NullMarked;
