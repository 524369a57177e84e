package io.flowreel.analysis.internal.maths;

import io.flowreel.logging.internal.stays.RunStays;
import java.util.Arrays;

/** A value that changes at instants and holds in between, such as the length of a queue. It is 0 before the first. */
public final class Steps {
    private final double[] times;
    private final double[] values;

    /** Makes steps from times in order. Of equal times the last counts. */
    public Steps(double[] times, double[] values) {
        int size = 0;
        for (int i = 0; i < times.length; i++) {
            if (i + 1 == times.length || times[i + 1] != times[i]) {
                times[size] = times[i];
                values[size++] = values[i];
            }
        }
        this.times = Arrays.copyOf(times, size);
        this.values = Arrays.copyOf(values, size);
    }

    /** How many of some stays, given in order of their starts, are going on. */
    public static Steps counting(RunStays run, int[] stays) {
        double[] starts = new double[stays.length];
        double[] ends = new double[stays.length];
        for (int i = 0; i < stays.length; i++) {
            starts[i] = run.start(stays[i]);
            ends[i] = run.end(stays[i]);
        }
        return counting(starts, ends);
    }

    /** How many intervals are going on, from their starts in order and their ends in any. */
    public static Steps counting(double[] starts, double[] ends) {
        Arrays.sort(ends);
        double[] times = new double[2 * starts.length];
        double[] counts = new double[times.length];
        int started = 0;
        int ended = 0;
        while (started < starts.length || (ended < ends.length && Double.isFinite(ends[ended]))) {
            int at = started + ended;
            times[at] = started < starts.length && starts[started] <= ends[ended] ? starts[started++] : ends[ended++];
            counts[at] = started - ended;
        }
        return new Steps(Arrays.copyOf(times, started + ended), Arrays.copyOf(counts, started + ended));
    }

    /** The index of the last change at or before a time, or -1. */
    private int indexAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    public double at(double time) {
        int index = indexAt(time);
        return index < 0 ? 0 : values[index];
    }

    /** The greatest value from one time to another, both included. */
    public double peak(double from, double until) {
        double peak = at(from);
        for (int i = indexAt(from) + 1; i < times.length && times[i] <= until; i++) {
            peak = Math.max(peak, values[i]);
        }
        return peak;
    }

    /** For steps that count something, the share of a window that is spent at each count from 0. */
    public double[] shares(Window window) {
        double[] shares = new double[(int) peak(window.from(), window.until()) + 1];
        double since = window.from();
        double value = at(since);
        for (int i = indexAt(since) + 1; i < times.length && times[i] < window.until(); i++) {
            shares[(int) value] += (times[i] - since) / window.length();
            since = times[i];
            value = values[i];
        }
        shares[(int) value] += window.length() == 0 ? 1 : (window.until() - since) / window.length();
        return shares;
    }

    /** The area under the steps from one time to another. */
    public double area(double from, double until) {
        double area = 0;
        double since = from;
        double value = at(from);
        for (int i = indexAt(from) + 1; i < times.length && times[i] < until; i++) {
            area += value * (times[i] - since);
            since = times[i];
            value = values[i];
        }
        return area + value * (until - since);
    }
}
