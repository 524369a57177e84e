package io.flowreel.files.internal.disk;

import java.util.List;

/**
 * A file that cannot be read or written. The message names the place and the cause, and is fit to show. The public API
 * passes it on as its own exception for bad input.
 */
public final class FileException extends RuntimeException {
    /** What the last line of a message follows, where that line is the remedy. */
    public static final String REMEDY = "\nThis reads it, if these are right:\n  ";

    private static final long serialVersionUID = 1L;

    private final String[] remedy;

    public FileException(String message) {
        this(message, List.of());
    }

    public FileException(String message, Throwable cause) {
        super(message, cause);
        remedy = new String[0];
    }

    /** A refusal with the flag and value that most likely answer it, such as {@code --sheet} and a name. */
    public FileException(String message, List<String> remedy) {
        super(message);
        this.remedy = remedy.toArray(String[]::new);
    }

    /** The arguments with which reading would go on; none if the file itself must change. */
    public List<String> remedy() {
        return List.of(remedy);
    }
}
