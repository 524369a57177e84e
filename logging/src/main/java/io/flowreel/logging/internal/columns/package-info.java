/** How a log's rows are held in memory, and views of them as columns. Rows are not interpreted here. */
@NullMarked
package io.flowreel.logging.internal.columns;

import org.jspecify.annotations.NullMarked;
