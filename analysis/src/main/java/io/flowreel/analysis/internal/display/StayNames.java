package io.flowreel.analysis.internal.display;

import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.Locale;
import java.util.regex.Pattern;

/** A stay at an event in plain words. */
public final class StayNames {
    private static final Pattern WAIT = Pattern.compile("(?i)wait|queue");

    private StayNames() {}

    /** Whether an event's name says that it is a wait, rather than a plain step. */
    public static boolean isWait(String event) {
        return WAIT.matcher(event).find();
    }

    /** A stay at an event, as a noun: "wait for treatment", or "time at Triage". */
    public static String stay(String event) {
        String words = Labels.inWords(event);
        if (StepEvents.isGap(event)) {
            return "g" + words.substring(1);
        }
        return words.startsWith("Waiting for ")
                ? "wait for " + words.substring("Waiting for ".length())
                : "time at " + words;
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
