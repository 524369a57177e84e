/** A model as a tree of values: making the tree, changing it by name, and making a model of it again. */
@NullMarked
package io.flowreel.study.internal.binding;

import org.jspecify.annotations.NullMarked;
