/** Writing a table of text, with a writer for each format; and files of options. */
@NullMarked
package io.flowreel.files.internal.tables;

import org.jspecify.annotations.NullMarked;
