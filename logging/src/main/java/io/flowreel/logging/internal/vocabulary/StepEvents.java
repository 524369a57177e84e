package io.flowreel.logging.internal.vocabulary;

/** The events that a reader makes around a step of a table. */
public final class StepEvents {
    private static final String WAIT = "_wait_begins";
    private static final String GAP = "gap_before_";
    private static final String SUSPENDED = "_suspended";
    private static final String GAVE_UP = "_reneged";

    private StepEvents() {}

    /** The wait from a time at which the entity is known to be ready. */
    public static String waitFor(String step) {
        return step + WAIT;
    }

    /** The time since the step before, where nothing says what it was spent on. */
    public static String gapBefore(String step) {
        return GAP + step;
    }

    public static String suspended(String step) {
        return step + SUSPENDED;
    }

    public static String gaveUp(String step) {
        return step + GAVE_UP;
    }

    /** Whether an event is a wait for one step to start or to go on. */
    public static boolean isWait(String event) {
        return event.endsWith(WAIT) || event.endsWith(SUSPENDED);
    }

    public static boolean isGap(String event) {
        return event.startsWith(GAP);
    }

    /** Whether an event is time around a step, rather than a step. */
    public static boolean isBetween(String event) {
        return isWait(event) || isGap(event);
    }

    /** The step that a wait is for. */
    public static String stepOf(String wait) {
        return wait.substring(0, wait.length() - (wait.endsWith(WAIT) ? WAIT : SUSPENDED).length());
    }

    /** Whether an event is the step that a wait is for, or giving up on it. */
    public static boolean ends(String wait, String event) {
        return event.equals(stepOf(wait)) || event.equals(gaveUp(stepOf(wait)));
    }
}
