/** Changing the tree of a model by name, with errors that say what to write. */
@NullMarked
package io.flowreel.study.internal.editing;

import org.jspecify.annotations.NullMarked;
