/** A class for each command, which parses and delegates, and the root that lists them. */
@NullMarked
package io.flowreel.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
