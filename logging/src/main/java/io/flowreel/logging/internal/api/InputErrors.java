package io.flowreel.logging.internal.api;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.logging.InputException;
import java.util.function.Supplier;

/** Every public method that touches a file does so through this, so that its caller has one exception to catch. */
public final class InputErrors {
    private InputErrors() {}

    public static <T> T reading(Supplier<T> work) {
        try {
            return work.get();
        } catch (FileException e) {
            throw translated(e);
        }
    }

    public static void writing(Runnable work) {
        try {
            work.run();
        } catch (FileException e) {
            throw translated(e);
        }
    }

    private static InputException translated(FileException failure) {
        Throwable cause = failure.remedy().isEmpty() ? failure.getCause() : failure; // a command line needs the remedy
        String message = String.valueOf(failure.getMessage());
        var translated = cause == null ? new InputException(message) : new InputException(message, cause);
        translated.setStackTrace(failure.getStackTrace());
        return translated;
    }
}
