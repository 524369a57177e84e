/**
 * Bytes and text from files and to them: encodings, limits on size, safe writing and errors. No format is known here.
 */
@NullMarked
package io.flowreel.files.internal.disk;

import org.jspecify.annotations.NullMarked;
