package io.flowreel.core;

import io.flowreel.logging.EventLog;
import java.util.List;

/** One finished run of a trial. */
public final class Run {
    private final int number;
    private final EventLog log;
    private final List<String> warnings;

    Run(int number, EventLog log, List<String> warnings) {
        this.number = number;
        this.log = log;
        this.warnings = List.copyOf(warnings);
    }

    /** The run's number, from 1. */
    public int number() {
        return number;
    }

    /** The run's log. */
    public EventLog log() {
        return log;
    }

    /** What looked wrong in the model, such as a deadlock or a unit that was never given back. */
    public List<String> warnings() {
        return warnings;
    }
}
