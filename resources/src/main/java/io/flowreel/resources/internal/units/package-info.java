/** Numbered units: their states, who holds them, which of them meet a demand, and pre-emption. */
@NullMarked
package io.flowreel.resources.internal.units;

import org.jspecify.annotations.NullMarked;
