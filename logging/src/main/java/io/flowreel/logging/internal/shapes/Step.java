package io.flowreel.logging.internal.shapes;

/** Something that an entity did or waited for, from rows of an extract. A time that it lacks is NaN. */
final class Step {
    enum Sort {
        /** It holds a unit from its start to its end. */
        USE,
        /** It lasts until the entity next moves. */
        PLAIN,
        /** It is only a moment, which ends any wait for it. */
        MILESTONE,
        ARRIVAL,
        DEPARTURE
    }

    final String name;
    Sort sort;

    /** The rows that the three times are from. */
    int readyRow;

    int row;
    int endRow;
    double ready = Double.NaN;

    /** With no start, the entity is still waiting, or gave up at the end. */
    double start = Double.NaN;

    double end = Double.NaN;
    String waitEvent;
    String startOutcome = "";
    String endOutcome = "";
    String pool = "";
    String unit = "";

    /** When the entity's earlier steps were all over, if that was before this one. */
    double gapFrom = Double.NaN;

    /** Set if the entity is still at an earlier step of this name. */
    String overlapId = "";

    Step(Sort sort, String name, int row) {
        this.sort = sort;
        this.name = name;
        this.row = row;
        readyRow = row;
        endRow = row;
        waitEvent = "";
    }

    static Step at(double time, Sort sort, String name, int row) {
        var step = new Step(sort, name, row);
        step.start = time;
        step.end = time;
        return step;
    }

    boolean hasStarted() {
        return !Double.isNaN(start);
    }

    boolean isOpen() {
        return Double.isNaN(end);
    }

    /** When the entity is first known to be at or waiting for this step. */
    double first() {
        return Double.isNaN(ready) ? start : ready;
    }

    /** The end, which is infinite if it has not come. */
    double last() {
        return isOpen() ? Double.POSITIVE_INFINITY : end;
    }
}
