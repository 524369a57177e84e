package io.flowreel.logging;

/** A file, an option or a log that cannot be used. The message names the place and the cause, and is fit to show. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Makes an exception with a message for the user and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
