package io.flowreel.analysis.internal;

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
public final class RunFigures implements Serializable {
    private static final long serialVersionUID = 1L;

    public final String name;
    final Timeline timeline;
    final Window window;
    /** The window with the warm-up before it, which the curves cover. */
    final Window whole;

    final Map<Key, Double> values = new LinkedHashMap<>();
    final Map<Curve.Of, double[]> curves = new LinkedHashMap<>();
    final Map<String, Histogram> waits = new LinkedHashMap<>();
    final Transitions flow = new Transitions(false);
    final Set<String> events = new LinkedHashSet<>();
    final List<String> notes = new ArrayList<>();
    /** The pools whose number of units had to be assumed. */
    final Map<String, Integer> assumed = new LinkedHashMap<>();

    final Set<String> usedPools = new HashSet<>();
    String seed = "";
    /** Whether the log has queues as such, rather than rows with no type that are all taken for steps. */
    boolean hasArrivals;

    RunFigures(String name, Timeline timeline, Window window, Window whole) {
        this.name = name;
        this.timeline = timeline;
        this.window = window;
        this.whole = whole;
    }
}
