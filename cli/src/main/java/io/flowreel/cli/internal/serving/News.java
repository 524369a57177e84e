package io.flowreel.cli.internal.serving;

import io.flowreel.report.internal.board.Knob;
import java.util.List;

/** What the worker says of an order, as a line of JSON. Its text is a board as JSON, a page, an error, or nothing. */
record News(long id, Kind kind, String text, List<Knob> knobs) {
    enum Kind {
        LOADING,
        RUNNING,
        BOARD,
        FILM,
        FAILED,
        DONE
    }
}
