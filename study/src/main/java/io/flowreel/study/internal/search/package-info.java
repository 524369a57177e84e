/** The search for a choice of parameters: what may be chosen, how a choice is judged, and the order in which they are tried. */
@NullMarked
package io.flowreel.study.internal.search;

import org.jspecify.annotations.NullMarked;
