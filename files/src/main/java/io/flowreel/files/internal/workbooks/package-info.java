/** The parts of an .xlsx workbook, transitional or strict: its sheets, and their cells as text. */
@NullMarked
package io.flowreel.files.internal.workbooks;

import org.jspecify.annotations.NullMarked;
