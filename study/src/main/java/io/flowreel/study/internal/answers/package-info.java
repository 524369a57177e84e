/** What a search found, as sentences, files and a page. */
@NullMarked
package io.flowreel.study.internal.answers;

import org.jspecify.annotations.NullMarked;
