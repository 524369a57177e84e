package io.flowreel.report.internal.board;

import java.util.List;
import java.util.Map;

/**
 * Some scenarios, each as a reader sees it, the baseline first.
 *
 * @param line how they were run
 * @param main the index of the figure that is shown first
 * @param notes what to know before trusting them
 */
public record Board(
        String title,
        String line,
        List<Knob> knobs,
        List<Figure> figures,
        int main,
        Crowd crowd,
        List<View> views,
        List<String> notes) {
    /** A headline. Its target is in the unit of its curves, and NaN if it has none. */
    public record Figure(String id, String label, String unit, double target, String targetWords) {}

    /** What each view's numbers over time are of, and when the warm-up ends. */
    public record Crowd(String title, String caption, String axis, double warmUp) {}

    /**
     * One scenario.
     *
     * @param set the values that are not the baseline's
     * @param typical the number of its median run
     * @param crowd the number waiting, at times that are a step apart
     */
    public record View(
            Map<String, String> set,
            int runs,
            int typical,
            List<Tile> tiles,
            String alert,
            double from,
            double step,
            List<Double> crowd) {}

    /**
     * One figure of one scenario.
     *
     * @param meets 1 if it meets the target, -1 if not, and 0 if that is too close to call
     * @param point its mean and the ends of its interval, for a curve
     */
    public record Tile(
            String value,
            String interval,
            String change,
            String judgement,
            int meets,
            boolean tooLow,
            String shortfall,
            String note,
            List<Double> point) {}
}
