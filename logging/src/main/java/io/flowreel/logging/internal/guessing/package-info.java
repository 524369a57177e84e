/** Deciding what a table's columns mean and what shape it has, from its headings and its first rows. */
@NullMarked
package io.flowreel.logging.internal.guessing;

import org.jspecify.annotations.NullMarked;
