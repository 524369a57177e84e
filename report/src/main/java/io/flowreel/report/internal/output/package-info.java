/** What a report is delivered as: the whole page, its folder of files, and the summary for a terminal. */
@NullMarked
package io.flowreel.report.internal.output;

import org.jspecify.annotations.NullMarked;
