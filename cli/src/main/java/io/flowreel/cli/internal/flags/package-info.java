/** Groups of flags that several commands take, and the library options that they become. */
@NullMarked
package io.flowreel.cli.internal.flags;

import org.jspecify.annotations.NullMarked;
