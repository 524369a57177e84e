package io.flowreel.animation.internal.arranging;

/** How many go from one card to another. */
record Link(Card from, Card to, long count) {}
