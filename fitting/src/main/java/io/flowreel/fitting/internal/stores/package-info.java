/** What a history shows of its stores: which there are, their sizes and hours, and whom they serve first. */
@NullMarked
package io.flowreel.fitting.internal.stores;

import org.jspecify.annotations.NullMarked;
