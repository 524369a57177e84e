package io.flowreel.files.internal.disk;

/**
 * A file that cannot be read or written. The message names the place and the cause, and is fit to show. The public API
 * passes it on as its own exception for bad input.
 */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FileException(String message) {
        super(message);
    }

    public FileException(String message, Throwable cause) {
        super(message, cause);
    }
}
