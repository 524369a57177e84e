/** Finding a model, planning its scenarios, and running them into a folder. */
@NullMarked
package io.flowreel.cli.internal.trials;

import org.jspecify.annotations.NullMarked;
