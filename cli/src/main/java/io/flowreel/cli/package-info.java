/** The {@code flowreel} command. */
@NullMarked
package io.flowreel.cli;

import org.jspecify.annotations.NullMarked;
