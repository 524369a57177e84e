/** The files that logs and layouts come from and go to. Not part of the public API. */
@NullMarked
package io.flowreel.logging.internal.io;

import org.jspecify.annotations.NullMarked;
