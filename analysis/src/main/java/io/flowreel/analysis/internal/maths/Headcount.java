package io.flowreel.analysis.internal.maths;

import io.flowreel.logging.internal.stays.RunStays;
import org.jspecify.annotations.Nullable;

/** How many of some stays are going on. Nothing is sorted or merged until a question needs it. */
public final class Headcount {
    private final double[] starts;
    private final double[] ends;
    private double @Nullable [] endsInOrder;
    private @Nullable Steps steps;

    /** Takes the start and the end of each stay, in order of their starts, and keeps the arrays. */
    public Headcount(double[] starts, double[] ends) {
        this.starts = starts;
        this.ends = ends;
    }

    /** Of some stays of a run, given in order of their starts. */
    public static Headcount of(RunStays run, int[] stays) {
        double[] starts = new double[stays.length];
        double[] ends = new double[stays.length];
        for (int i = 0; i < stays.length; i++) {
            starts[i] = run.start(stays[i]);
            ends[i] = run.end(stays[i]);
        }
        return new Headcount(starts, ends);
    }

    /** The time that all the stays together spent in a window. */
    public double time(Window window) {
        var time = new Sum();
        for (int i = 0; i < starts.length; i++) {
            time.add(window.overlap(starts[i], ends[i]));
        }
        return time.value();
    }

    /** The number going on at a time, once all that happens then has happened. */
    public int at(double time) {
        int going = Samples.atMost(starts, time);
        for (double end : ends) {
            going -= end <= time ? 1 : 0;
        }
        return going;
    }

    /** The greatest number at any time in a window. */
    public int peak(Window window) {
        double[] over = endsInOrder();
        int peak = at(window.from());
        for (int i = Samples.atMost(starts, window.from()); i < starts.length && starts[i] <= window.until(); i++) {
            // With i + 1 begun, more than the peak are going on unless i + 1 - peak of them are over.
            while (peak <= i && over[i - peak] > starts[i]) {
                peak++;
            }
        }
        return peak;
    }

    /** The number at every time. */
    public Steps steps() {
        if (steps == null) {
            steps = Steps.counting(starts, endsInOrder());
        }
        return steps;
    }

    private double[] endsInOrder() {
        if (endsInOrder == null) {
            endsInOrder = ends.clone();
            Buckets.settle(endsInOrder);
        }
        return endsInOrder;
    }
}
