/** How much each input matters: the points at which a model is tried, the indices that they give, and their page. */
@NullMarked
package io.flowreel.study.internal.effects;

import org.jspecify.annotations.NullMarked;
