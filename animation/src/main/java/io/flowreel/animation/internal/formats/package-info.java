/** Values of options that have a form of their own to be read: clock patterns and images. */
@NullMarked
package io.flowreel.animation.internal.formats;

import org.jspecify.annotations.NullMarked;
