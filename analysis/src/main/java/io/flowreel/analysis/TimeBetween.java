package io.flowreel.analysis;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.runs.EventPair;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import tech.tablesaw.api.Table;

/** The time from one event of an entity to another. Each setting returns a changed copy. */
public final class TimeBetween {
    /** Which rows count where an entity has an event more than once. */
    public enum Occurrence {
        /** From the first of the one to the first of the other. */
        FIRST,
        /** From the last of the one to the last of the other. */
        LAST,
        /** From each of the one to the next of the other. */
        EACH
    }

    private final EventPair pair;

    private TimeBetween(EventPair pair) {
        this.pair = pair;
    }

    /** From the first occurrence of one event to the first of another. */
    public static TimeBetween of(String from, String to) {
        if (from.equals(to)) {
            throw new InputException(
                    "The time between events needs two different ones, but both are " + Phrases.quoted(from) + ".");
        }
        return new TimeBetween(new EventPair(from, to, Occurrence.FIRST, Double.NaN));
    }

    /** Chooses among repeated events. */
    public TimeBetween occurrence(Occurrence which) {
        return new TimeBetween(new EventPair(pair.from(), pair.to(), requireNonNull(which, "which"), pair.target()));
    }

    /**
     * Asks for the share that take at most a time. It is of those who began at least that long before the window's
     * end, since it is too early to tell for the rest; anyone of them who has not finished has missed it.
     */
    public TimeBetween target(double time) {
        if (!(StatisticsSettings.finite("The target", time) >= 0)) {
            throw new InputException("The target must be 0 or more, but was " + Numbers.brief(time) + ".");
        }
        return new TimeBetween(new EventPair(pair.from(), pair.to(), pair.occurrence(), time));
    }

    /**
     * Every such time in a log: {@code run_number, entity_id, start, end, duration, status}. The status is
     * {@code finished}, {@code unfinished}, {@code no_start} or {@code out_of_order}; only the first has a duration.
     *
     * @throws InputException if the log has no such event
     */
    public Table toTable(EventLog log) {
        Rows rows = Rows.of(log);
        pair.requireAmong(EventPair.eventsOf(rows), rows.prefix());
        var table = new ResultTable("time_between", "$run_number", "$entity_id", "start", "end", "duration", "$status");
        rows.byRun()
                .forEach((name, run) -> pair.find(run)
                        .forEach(found -> table.add(
                                name.isEmpty() ? "1" : name,
                                run.entity.text(found.entityCode()),
                                found.start(),
                                found.end(),
                                found.status().equals(EventPair.FINISHED) ? found.end() - found.start() : Double.NaN,
                                found.status())));
        return table.toTable();
    }

    EventPair pair() {
        return pair;
    }
}
