package io.flowreel.core.internal.faults;

import io.flowreel.core.ModelException;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.files.internal.text.Numbers;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;

/** The one place that adds the run, the time and the entity to whatever a model throws. */
public final class Failures {
    private static final Pattern OURS = Pattern.compile(
            "io\\.flowreel\\.(core|resources|logging|files|cli)\\.(?![\\w.]+Test\\b).*|jdk\\.internal\\..*|picocli\\..*");

    /** The methods that call a model's code. Whatever called them is no part of the model. */
    private static final Set<String> LOOP = Set.of(
            Kernel.class.getName() + ".next", Kernel.class.getName() + ".build", Actor.class.getName() + ".runBody");

    private Failures() {}

    public static ModelException of(Kernel kernel, Throwable cause) {
        StackTraceElement[] all = cause.getStackTrace();
        StackTraceElement[] users = Arrays.stream(all)
                .takeWhile(frame -> !LOOP.contains(frame.getClassName() + "." + frame.getMethodName()))
                .filter(frame -> !OURS.matcher(frame.getClassName()).matches())
                .toArray(StackTraceElement[]::new);
        // Our own messages are sentences already; for any other exception its class is half the story.
        boolean explained = all.length > 0
                && OURS.matcher(all[0].getClassName()).matches()
                && (cause instanceof IllegalArgumentException || cause instanceof IllegalStateException);
        Actor subject = kernel.subject();
        String message = where(kernel.runNumber, kernel.now(), subject == null ? "" : subject.name())
                + (explained ? cause.getMessage() : cause.toString());
        var failure = new ModelException(message, cause);
        failure.setStackTrace(users);
        return failure;
    }

    static String where(int run, double time, String who) {
        return "Run " + run + ", time " + Numbers.brief(time) + (who.isEmpty() ? "" : ", " + who) + ": ";
    }
}
