package io.flowreel.resources;

/** How a {@link Request} ended. */
public enum Outcome {
    /** It got what it asked for. */
    GRANTED,
    /** It waited, and left when its patience ran out, it was interrupted, or something else came first. */
    RENEGED,
    /** It could not be served at once, and did not join the queue. */
    BALKED
}
