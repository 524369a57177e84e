/** The Parquet format, as far as reading a flat table needs: its footer, pages and encodings, and values as text. */
@NullMarked
package io.flowreel.files.internal.parquet;

import org.jspecify.annotations.NullMarked;
