/** Dates and times of day as people write them, one text at a time. */
@NullMarked
package io.flowreel.files.internal.dates;

import org.jspecify.annotations.NullMarked;
