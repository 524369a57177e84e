/** What is measured: the list of metrics, their subjects, and the keys that name figures. */
@NullMarked
package io.flowreel.analysis.internal.metrics;

import org.jspecify.annotations.NullMarked;
