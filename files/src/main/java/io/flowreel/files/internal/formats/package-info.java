/** What a file is, by its content: zips and what they hold, and the formats that are named but not read. */
@NullMarked
package io.flowreel.files.internal.formats;

import org.jspecify.annotations.NullMarked;
