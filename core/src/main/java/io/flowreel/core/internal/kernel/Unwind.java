package io.flowreel.core.internal.kernel;

/** Thrown inside a waiting process when its run is over, so that its stack empties. */
final class Unwind extends Error {
    private static final long serialVersionUID = 1L;

    Unwind() {
        super("The run is over. Let this pass: catch Exception rather than Throwable.", null, false, false);
    }
}
