package io.flowreel.core;

/**
 * A model threw, or was stopped at a limit. The message names the run, the simulated time and the entity; the stack
 * trace is the model's own part of the cause's.
 */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with a message for the modeller and what the model threw. */
    public ModelException(String message, Throwable cause) {
        super(message, cause);
    }
}
