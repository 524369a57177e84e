/** A table's rows once their cells are read, with the account of what was assumed and left out. */
@NullMarked
package io.flowreel.logging.internal.extract;

import org.jspecify.annotations.NullMarked;
