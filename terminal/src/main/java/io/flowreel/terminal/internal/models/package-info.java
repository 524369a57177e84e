/** Finding a model by its name, and compiling it. */
@NullMarked
package io.flowreel.terminal.internal.models;

import org.jspecify.annotations.NullMarked;
