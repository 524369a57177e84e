package io.flowreel.analysis.internal.detail;

import io.flowreel.analysis.internal.maths.Buckets;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The entities, the lengths of stays and the hours of the week, of one run or of a scenario's first runs. */
public final class Detail implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Runs are kept in detail up to about this many entities, so that memory does not grow with the rest. */
    private static final long MOST_ENTITIES = 200_000;

    /** By the name of their run. */
    public final Map<String, People> people = new LinkedHashMap<>();

    public final Week week = new Week();

    /** What each mean is a mean of, by run. */
    private final Map<FigureKey, List<double[]>> samples = new LinkedHashMap<>();

    /** Whether a run with so many entities is kept in detail, after so many others. */
    public static boolean isKept(int entities, long runsBefore) {
        return runsBefore == 0 || (runsBefore + 1) * Math.max(entities, 200) <= MOST_ENTITIES;
    }

    public void addPeople(
            RunStays stays,
            List<Stage> stages,
            Window window,
            IntFunction<String> outcome,
            boolean hasQueues,
            boolean hasClock) {
        people.put("", new People(stays, stages, window, outcome, hasQueues));
        if (hasClock) {
            week.addRun(stays, window);
        }
    }

    public void addSample(FigureKey mean, double[] values) {
        samples.computeIfAbsent(mean, unused -> new ArrayList<>()).add(values);
    }

    /** Adds the detail of one run. */
    public void add(String run, Detail other) {
        other.people.values().forEach(own -> people.put(run, own));
        other.samples.forEach((mean, own) -> own.forEach(values -> addSample(mean, values)));
        week.add(other.week);
    }

    /** The values that a mean is of, over these runs, smallest first. */
    public double[] sample(FigureKey mean) {
        var all = new DoubleArrayList();
        samples.getOrDefault(mean, List.of()).forEach(values -> all.addElements(all.size(), values));
        return Buckets.sorted(all.elements(), all.size());
    }
}
