/** An animation's options: a record for each group, which declares them, and how given values are checked. */
@NullMarked
package io.flowreel.animation.internal.options;

import org.jspecify.annotations.NullMarked;
