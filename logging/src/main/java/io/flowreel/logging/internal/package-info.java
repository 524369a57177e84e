/** How a log is stored and read as stays. Not part of the public API. */
@NullMarked
package io.flowreel.logging.internal;

import org.jspecify.annotations.NullMarked;
