package io.flowreel.logging.internal.shapes;

import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.extract.Extract;

/** A way in which a table can be a log. Whatever the shape, the same visits give the same stays. */
public interface Shape {
    /** What one row is, in words that follow "Each row is". */
    String row();

    /** The rows of the log, with times in the clock's ticks. Rows that cannot be used are left out through the extract. */
    Rows toLog();

    static Shape of(Extract extract) {
        return switch (extract.mapping.form) {
            case EVENT -> new EventRows(extract);
            case TRANSITION -> new Lifecycles(extract);
            case STEP -> new Spans(extract);
            case VISIT -> new WholeVisits(extract);
            case SIMMER -> new SimmerUses(extract);
        };
    }
}
