/** The headings, events and other words that have a meaning in a log, and how names are shown to a reader. */
@NullMarked
package io.flowreel.logging.internal.vocabulary;

import org.jspecify.annotations.NullMarked;
