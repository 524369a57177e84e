/** Putting a model file together from a history. */
@NullMarked
package io.flowreel.fitting.internal.discovery;

import org.jspecify.annotations.NullMarked;
