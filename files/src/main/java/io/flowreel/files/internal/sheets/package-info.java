/**
 * Reading a table, row by row, from a file of any format: a {@code Sheet} for each. What the columns mean is left to
 * the caller.
 */
@NullMarked
package io.flowreel.files.internal.sheets;

import org.jspecify.annotations.NullMarked;
