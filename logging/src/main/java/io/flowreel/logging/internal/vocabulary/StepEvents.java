package io.flowreel.logging.internal.vocabulary;

/** The events around a step: those that a reader makes from a table, and a model's blocked time. */
public final class StepEvents {
    private static final String WAIT = "_wait_begins";
    private static final String GAP = "gap_before_";
    private static final String SUSPENDED = "_suspended";
    private static final String GAVE_UP = "_reneged";

    private static final String BLOCKED = "_blocked";
    private static final String BEGINS = "_begins";

    private StepEvents() {}

    /** The step in which a unit is kept after another step's work is over. */
    public static String blocked(String step) {
        return step + BLOCKED;
    }

    /** The event at which a use's blocked time begins, given the event at which the use does. */
    public static String blockedAfter(String use) {
        return blocked(use.substring(0, use.length() - (use.endsWith(BEGINS) ? BEGINS.length() : 0))) + BEGINS;
    }

    public static boolean isBlocked(String event) {
        return event.endsWith(BLOCKED + BEGINS);
    }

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
