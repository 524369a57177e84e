package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.Hatch;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** The values of the statistics' options. A warm-up or an end that is not given is NaN. */
public record StatisticsSettings(
        double warmUp, double until, Map<String, Integer> capacities, List<EventPair> between, Wanted wanted)
        implements Serializable {
    /** What is asked for beyond the usual figures, and the level of their intervals. */
    public record Wanted(
            List<String> headlines, List<Double> percentiles, List<String> by, double confidence, Selection only)
            implements Serializable {
        public static final Wanted USUAL = new Wanted(List.of(), List.of(), List.of(), 0.95, new Selection(List.of()));
    }

    public static final Hatch<StatisticsOptions, StatisticsSettings> IN_OPTIONS = new Hatch<>();

    public static StatisticsSettings of(StatisticsOptions options) {
        return IN_OPTIONS.open(options);
    }

    public static double finite(String what, double time) {
        if (!Double.isFinite(time)) {
            throw new InputException(what + " must be a finite number, but was " + time + ".");
        }
        return time;
    }

    /** These settings with no figure left out, and with some more that may have to be asked for. */
    public StatisticsSettings withAllFiguresAnd(List<FigureKey> figures) {
        return with(figures.stream().map(FigureKey::toString).toList(), Wanted.USUAL.only);
    }

    /** These settings with only some figures. */
    public StatisticsSettings withOnly(List<FigureKey> figures) {
        return with(wanted.headlines, new Selection(figures.stream().distinct().toList()));
    }

    private StatisticsSettings with(List<String> headlines, Selection only) {
        return new StatisticsSettings(
                warmUp,
                until,
                capacities,
                between,
                new Wanted(headlines, wanted.percentiles, wanted.by, wanted.confidence, only));
    }

    /** The window of a run that starts and ends at these times. */
    public Window window(double origin, double end, String prefix) {
        var window = new Window(Double.isNaN(warmUp) ? origin : warmUp, Double.isNaN(until) ? end : until);
        if (window.from() > window.until() || (window.from() == window.until() && !Double.isNaN(warmUp))) {
            throw new InputException(prefix + (Double.isNaN(warmUp) ? "the log starts at " : "the warm-up of ")
                    + Numbers.brief(window.from())
                    + (Double.isNaN(warmUp) ? ", after the end at " : " is not before the end at ")
                    + Numbers.brief(window.until()) + ", so there is nothing to measure.");
        }
        if (window.from() < origin) {
            throw new InputException(prefix + "the warm-up of " + Numbers.brief(warmUp) + " is before the start at "
                    + Numbers.brief(origin) + ".");
        }
        return window;
    }
}
