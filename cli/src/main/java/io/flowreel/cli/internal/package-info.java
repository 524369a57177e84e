/** The subcommands and their options. Not part of the API. */
@NullMarked
package io.flowreel.cli.internal;

import org.jspecify.annotations.NullMarked;
