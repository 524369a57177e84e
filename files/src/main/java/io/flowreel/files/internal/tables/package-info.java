/** Writing a table of text: a writer for each format. */
@NullMarked
package io.flowreel.files.internal.tables;

import org.jspecify.annotations.NullMarked;
