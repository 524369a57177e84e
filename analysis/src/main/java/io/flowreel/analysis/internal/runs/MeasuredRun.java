package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.maps.Transitions;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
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
