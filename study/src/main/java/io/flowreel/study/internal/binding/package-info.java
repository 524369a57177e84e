/** A model as a tree of values, and a model from such a tree. */
@NullMarked
package io.flowreel.study.internal.binding;

import org.jspecify.annotations.NullMarked;
