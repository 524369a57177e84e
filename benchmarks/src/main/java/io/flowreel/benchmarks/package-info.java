/** Flowreel beside its peers, measured in one run. */
@NullMarked
package io.flowreel.benchmarks;

import org.jspecify.annotations.NullMarked;
