/**
 * Where random numbers come from: the keys of streams and entities, and the drawing. A change here can change seeded
 * results.
 */
@NullMarked
package io.flowreel.core.internal.random;

import org.jspecify.annotations.NullMarked;
