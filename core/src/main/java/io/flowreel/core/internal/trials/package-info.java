/** What spans runs: a model's parameters, and work on several threads. */
@NullMarked
package io.flowreel.core.internal.trials;

import org.jspecify.annotations.NullMarked;
