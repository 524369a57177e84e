/** What is added to and drawn on, and has a level: the common part of stores of items and containers. */
@NullMarked
package io.flowreel.resources.internal.stocks;

import org.jspecify.annotations.NullMarked;
