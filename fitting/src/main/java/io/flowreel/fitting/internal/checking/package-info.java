/** Holding a model to a log, and the page that says how far to trust it. */
@NullMarked
package io.flowreel.fitting.internal.checking;

import org.jspecify.annotations.NullMarked;
