/** Process maps: the graph of what follows what, its layout, and its pictures. */
@NullMarked
package io.flowreel.analysis.internal.maps;

import org.jspecify.annotations.NullMarked;
