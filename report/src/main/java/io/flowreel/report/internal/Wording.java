package io.flowreel.report.internal;

import io.flowreel.analysis.internal.Key;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.Locale;
import java.util.regex.Pattern;

/** Events, stores and metrics in plain words. */
final class Wording {
    private static final Pattern WAIT = Pattern.compile("(?i)wait|queue");

    private Wording() {}

    /** Whether an event's name says that it is a wait, rather than a plain step. */
    static boolean isWait(String event) {
        return WAIT.matcher(event).find();
    }

    /** A stay at an event, as a noun: "wait for treatment", or "time at Triage". */
    static String stay(String event) {
        String words = Labels.inWords(event);
        return words.startsWith("Waiting for ")
                ? "wait for " + words.substring("Waiting for ".length())
                : "time at " + words;
    }

    static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    static String label(Key key) {
        String name = Labels.inWords(key.name());
        return switch (key.metric()) {
            case ARRIVALS -> "Arrived";
            case DEPARTURES -> "Left";
            case IN_SYSTEM_AT_END -> "Still there at the end";
            case MEAN_TIME_IN_SYSTEM -> "Average time from arriving to leaving";
            case MEAN_WAIT -> "Average " + stay(key.name());
            case MEDIAN_WAIT -> "Median " + stay(key.name());
            case P95_WAIT -> "95th percentile of the " + stay(key.name());
            case STILL_WAITING -> name + ": still there at the end";
            case RENEGED -> name + ": gave up";
            case BALKED -> name + ": did not join";
            case MEAN_QUEUE_LENGTH -> name + ": average number";
            case MAX_QUEUE_LENGTH -> name + ": most at once";
            case MEAN_IN_USE -> name + ": average units in use";
            case UTILISATION -> name + ": share of time in use";
            case MEAN_TIME_BETWEEN -> "Average time from " + key.name();
            case MEDIAN_TIME_BETWEEN -> "Median time from " + key.name();
            case P95_TIME_BETWEEN -> "95th percentile of the time from " + key.name();
            case FINISHED -> "Got from " + key.name();
            case UNFINISHED -> "Did not get from " + key.name();
            case OUT_OF_ORDER -> "In the wrong order, from " + key.name();
            case SHARE_WITHIN_TARGET -> "Within the target, from " + key.name();
            case MEAN_VALUE -> name + ": average";
            case MEAN_LEVEL -> name + ": average level";
            case FINAL_LEVEL -> name + ": at the end";
        };
    }
}
