package io.flowreel.report.internal.board;

import java.util.List;

/**
 * A parameter that can be changed on the page.
 *
 * @param base its value in the baseline
 * @param values those on offer; none if any may be typed
 * @param main whether it is shown before "More" is opened
 */
public record Knob(String name, String label, String unit, Kind kind, String base, List<String> values, boolean main) {
    public enum Kind {
        WHOLE,
        NUMBER,
        SWITCH,
        CHOICE,
        /** Text that the model gets as it is. */
        TEXT,
        /** A distribution, a list, a date or a rota, written as on the command line. */
        WRITTEN
    }
}
