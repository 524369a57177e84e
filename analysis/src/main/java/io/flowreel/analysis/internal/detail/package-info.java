/** What is kept of the first runs beyond their figures: each entity, each wait, and the hours of the week. */
@NullMarked
package io.flowreel.analysis.internal.detail;

import org.jspecify.annotations.NullMarked;
