package io.flowreel.analysis.internal.maths;

import java.util.Arrays;

/** A value that changes at instants and holds in between, such as the length of a queue. It is 0 before the first. */
public final class Steps {
    private static final int NEAR = 8;

    private final double[] times;
    private final double[] values;
    private final int size;

    /** What the latest search found. Times are mostly asked for in order, so the next is near it. */
    private int latest;

    /** Makes steps from times in order, and keeps the arrays. Of equal times the last counts. */
    public Steps(double[] times, double[] values) {
        this(times, values, times.length);
    }

    /** The same, from the first few in the arrays. */
    public Steps(double[] times, double[] values, int count) {
        this.times = times;
        this.values = values;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            times[kept] = times[i];
            values[kept] = values[i];
            kept += i + 1 == count || times[i + 1] != times[i] ? 1 : 0;
        }
        size = kept;
    }

    /** How many intervals are going on, from their starts in order and their ends in any. */
    public static Steps counting(double[] starts, double[] ends) {
        Buckets.settle(ends);
        double[] times = new double[2 * starts.length];
        double[] counts = new double[times.length];
        int size = 0;
        int started = 0;
        int ended = 0;
        while (ended < ends.length) {
            double start = started < starts.length ? starts[started] : Double.POSITIVE_INFINITY;
            double end = ends[ended];
            double now = Math.min(start, end);
            if (now == Double.POSITIVE_INFINITY) {
                break;
            }
            // What comes next cannot be foreseen, so it is counted and not branched on.
            started += start <= end ? 1 : 0;
            ended += end <= start ? 1 : 0;

            times[size] = now;
            counts[size++] = started - ended;
        }
        return new Steps(times, counts, size);
    }

    /** The index of the last change at or before a time, or -1. */
    private int indexAt(double time) {
        int index = latest;
        if (index + NEAR < size && times[index] <= time && time < times[index + NEAR]) {
            while (times[index + 1] <= time) {
                index++;
            }
        } else {
            int found = Arrays.binarySearch(times, 0, size, time);
            index = found >= 0 ? found : -found - 2;
        }
        latest = Math.max(0, index);
        return index;
    }

    public double at(double time) {
        int index = indexAt(time);
        return index < 0 ? 0 : values[index];
    }

    /** The greatest value from one time to another, both included. */
    public double peak(double from, double until) {
        double peak = at(from);
        for (int i = indexAt(from) + 1; i < size && times[i] <= until; i++) {
            peak = values[i] > peak ? values[i] : peak;
        }
        return peak;
    }

    /** For steps that count something, the share of a window that is spent at each count from 0. */
    public double[] shares(Window window) {
        double[] shares = new double[(int) peak(window.from(), window.until()) + 1];
        double since = window.from();
        double value = at(since);
        for (int i = indexAt(since) + 1; i < size && times[i] < window.until(); i++) {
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
        int index = indexAt(from);
        double value = index < 0 ? 0 : values[index];
        for (int i = index + 1; i < size && times[i] < until; i++) {
            area += value * (times[i] - since);
            since = times[i];
            value = values[i];
        }
        return area + value * (until - since);
    }

    /** The time-weighted mean in each of some slices, one after another. */
    double[] means(double from, double width, int count) {
        double[] means = new double[count];
        int next = indexAt(from) + 1;
        double value = at(from);
        for (int slice = 0; slice < count && width != 0; slice++) {
            double since = from + slice * width;
            double until = from + (slice + 1) * width;
            double area = 0;
            for (; next < size && times[next] < until; next++) {
                area += value * (times[next] - since);
                since = times[next];
                value = values[next];
            }
            means[slice] = (area + value * (until - since)) / width;
        }
        return means;
    }
}
