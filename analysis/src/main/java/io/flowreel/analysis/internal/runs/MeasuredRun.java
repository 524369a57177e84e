package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.maps.Transitions;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Timeline;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that is kept of one run once its log is gone. It is small, and can be sent between machines. */
public final class MeasuredRun implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What a utilisation is a share of, where the log says when units are on shift. */
    public static final String STAFFED = "the time that was staffed";

    public final String name;
    public final Timeline timeline;
    public final Window window;
    /** The window with the warm-up before it, which the curves cover. */
    public final Window whole;

    public final Map<FigureKey, Double> values = new LinkedHashMap<>();
    public final Map<Curve.Of, double[]> curves = new LinkedHashMap<>();
    public final Map<String, Histogram> waits = new LinkedHashMap<>();
    public final Transitions flow = new Transitions(false);
    public final Set<String> events = new LinkedHashSet<>();
    public final List<String> notes = new ArrayList<>();
    /** What each pool's utilisation is a share of, in words. */
    public final Map<String, String> sharesOf = new LinkedHashMap<>();

    /** How the log was read from its file, and the rows of it that are in no figure. Only a log's first run has them. */
    public final List<String> readAs = new ArrayList<>();

    public final List<LeftOut> leftOut = new ArrayList<>();

    /** The pools whose number of units had to be assumed. */
    public final Map<String, Integer> assumed = new LinkedHashMap<>();

    public final Set<String> usedPools = new HashSet<>();
    public String seed = "";
    /** Whether the log has queues as such, rather than rows with no type that are all taken for steps. */
    public boolean hasArrivals;

    MeasuredRun(String name, Timeline timeline, Window window, Window whole) {
        this.name = name;
        this.timeline = timeline;
        this.window = window;
        this.whole = whole;
    }

    /** Keeps every metric of a subject, over everyone. */
    void measure(Measurable subject, String subjectName) {
        measure(subject, subjectName, FigureKey.Scope.ALL, "");
    }

    /** Keeps every metric of a subject, for one pathway or unit. */
    void measure(Measurable subject, String subjectName, FigureKey.Scope scope, String part) {
        Metric.measure(subject, (metric, value) -> values.put(new FigureKey(metric, subjectName, scope, part), value));
    }
}
