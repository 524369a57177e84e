package io.flowreel.animation;

/** The way in which a queue or a row of units grows from its anchor. */
public enum Direction {
    /** The first is on the anchor and the rest to its left. */
    LEFT,
    /** The first is on the anchor and the rest to its right. */
    RIGHT
}
