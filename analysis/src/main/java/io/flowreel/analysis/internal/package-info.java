/** How the figures and maps are worked out. Not part of the public API. */
@NullMarked
package io.flowreel.analysis.internal;

import org.jspecify.annotations.NullMarked;
