/** What entities wait for: start at {@link io.flowreel.resources.ResourceStore}. */
@NullMarked
package io.flowreel.resources;

import org.jspecify.annotations.NullMarked;
