/** The page, and the tables beside it, that answer a trial's question. */
@NullMarked
package io.flowreel.report;

import org.jspecify.annotations.NullMarked;
