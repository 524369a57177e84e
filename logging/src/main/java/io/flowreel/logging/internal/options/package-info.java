/** What a reader can be told, from Java, flags or a saved reading. Nothing is guessed here. */
@NullMarked
package io.flowreel.logging.internal.options;

import org.jspecify.annotations.NullMarked;
