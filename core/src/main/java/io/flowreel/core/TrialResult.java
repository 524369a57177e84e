package io.flowreel.core;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.logging.EventLog;
import java.util.List;

/** The runs of a trial, held in memory. */
public final class TrialResult {
    private final List<Run> runs;

    TrialResult(List<Run> runs) {
        this.runs = List.copyOf(runs);
    }

    /** The runs, in order. */
    public List<Run> runs() {
        return runs;
    }

    /** The log of one run, numbered from 1. */
    public EventLog log(int run) {
        if (run < 1 || run > runs.size()) {
            throw Checks.refuse("The run", "from 1 to " + runs.size(), run);
        }
        return runs.get(run - 1).log();
    }

    /** The logs of all runs as one, told apart by {@code run_number}. Its {@code toTable()} is the trial's table. */
    public EventLog log() {
        return EventLog.concat(runs.stream().map(Run::log).toList());
    }
}
