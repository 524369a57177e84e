/** What a report is about, which figures lead, and how one figure is shown in any section. */
@NullMarked
package io.flowreel.report.internal.content;

import org.jspecify.annotations.NullMarked;
