package io.flowreel.logging;

import io.flowreel.files.internal.text.Numbers;
import java.util.function.Consumer;

/** A figure that a model wants on the first screen of its report. What is said of it here goes into the log. */
public final class Headline {
    private final Consumer<String> log;

    Headline(Consumer<String> log) {
        this.log = log;
    }

    /** Sets the words above the figure. */
    public Headline label(String words) {
        return say("; label=" + words);
    }

    /** Sets the unit of a count or a value, such as "operations" or "£". Times and shares have their own. */
    public Headline unit(String unit) {
        return say("; unit=" + unit);
    }

    /** Says that a fall is an improvement. */
    public Headline lowerIsBetter() {
        return say("; better=lower");
    }

    /** Says that a rise is an improvement. */
    public Headline higherIsBetter() {
        return say("; better=higher");
    }

    /** Sets a target that the figure should not exceed. A time is in the log's unit, and a share is from 0 to 1. */
    public Headline atMost(double target) {
        return say("<=" + Numbers.text(target));
    }

    /** Sets a target that the figure should reach. */
    public Headline atLeast(double target) {
        return say(">=" + Numbers.text(target));
    }

    private Headline say(String more) {
        log.accept(more);
        return this;
    }
}
