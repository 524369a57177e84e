package io.flowreel.analysis.internal.maths;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** How something goes over the length of a run, across runs: its time-weighted mean in each of some equal slices. */
public final class Curve {
    /**
     * What a curve is of: a queue, a store's units in use, or everyone in the system.
     *
     * @param byCalendar whether its slices are whole days or weeks, and not 200ths of the run
     */
    public record Of(String series, String name, boolean byCalendar) implements Serializable {
        public Of(String series, String name) {
            this(series, name, false);
        }

        public Of calendar() {
            return new Of(series, name, true);
        }
    }

    public static final String QUEUE_LENGTH = "queue_length";
    public static final String OCCUPANCY = "occupancy";
    public static final String IN_USE = "in_use";
    public static final Of IN_SYSTEM = new Of("in_system", "");
    public static final int SLICES = 200;
    /** The band is of the first runs only, so that memory does not grow with the rest. */
    private static final int RUNS_IN_BAND = 200;

    /** Welch's moving average reaches this share of the run each way. */
    private static final int WELCH_PARTS = 40;

    private double[] sums;
    private final List<double[]> kept = new ArrayList<>();
    private final IntSupplier runs;

    /** Starts a curve of some runs, whose number counts those that never add to it. */
    public Curve(int slices, IntSupplier runs) {
        sums = new double[slices];
        this.runs = runs;
    }

    /**
     * The whole days or weeks to slice a run into, where 200ths would beat against its daily or weekly cycle and draw waves
     * that are not there; 0 if they are fine enough to follow it.
     */
    public static double calendarWidth(Window whole, double day) {
        double days = whole.length() / SLICES / day;
        return days <= 1 / 8.0 ? 0 : days <= 1 ? day : 7 * day * Math.ceil(days / 14);
    }

    public static double[] slices(Steps steps, Window whole) {
        return slices(steps, whole.from(), whole.length() / SLICES, SLICES);
    }

    public static double[] slices(Steps steps, double from, double width, int count) {
        return steps.means(from, width, count);
    }

    /** Slices of one stretch of time as slices of another that lies within it. */
    public static double[] resliced(double[] slices, Window own, Window wanted) {
        if (own.equals(wanted)) {
            return slices;
        }
        double[] starts = IntStream.range(0, SLICES)
                .mapToDouble(i -> own.from() + own.length() * i / SLICES)
                .toArray();
        return slices(new Steps(starts, slices.clone()), wanted);
    }

    /** Adds a run. If it has fewer slices than the others, the curve ends where it does. */
    public void add(double[] slices, int run) {
        shorten(slices.length);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += slices[i];
        }
        if (run < RUNS_IN_BAND) {
            kept.add(slices);
        }
    }

    public void shorten(int slices) {
        sums = slices < sums.length ? Arrays.copyOf(sums, slices) : sums;
    }

    public void reslice(Window own, Window wanted) {
        sums = resliced(sums, own, wanted);
        kept.replaceAll(slices -> resliced(slices, own, wanted));
    }

    public int size() {
        return sums.length;
    }

    public double[] mean() {
        return Arrays.stream(sums).map(sum -> sum / runs.getAsInt()).toArray();
    }

    /** Some quantiles across runs, each for every slice. A run that never had the stage counts as 0. */
    public double[][] quantiles(double... shares) {
        double[][] quantiles = new double[shares.length][size()];
        double[] across = new double[Math.min(RUNS_IN_BAND, runs.getAsInt())];
        for (int slice = 0; slice < size(); slice++) {
            for (int run = 0; run < across.length; run++) {
                across[run] = run < kept.size() ? kept.get(run)[slice] : 0;
            }
            double[] sorted = Buckets.sorted(across, across.length);
            for (int i = 0; i < shares.length; i++) {
                quantiles[i][slice] = Samples.quantile(sorted, shares[i]);
            }
        }
        return quantiles;
    }

    /** Welch's moving average of the mean, whose reach narrows at each end. */
    public double[] smoothed() {
        double[] mean = mean();
        return IntStream.range(0, size())
                .mapToDouble(i -> {
                    int reach = Math.min(size() / WELCH_PARTS, Math.min(i, size() - 1 - i));
                    return Samples.mean(Arrays.copyOfRange(mean, i - reach, i + reach + 1));
                })
                .toArray();
    }

    /** Whether each fifth of the run is higher than the one before, by much in all or evenly, with no sign of levelling off. */
    public boolean keepsGrowing() {
        double[] mean = mean();
        double[] fifths = IntStream.range(0, 5)
                .mapToDouble(i -> Samples.mean(Arrays.copyOfRange(mean, i * size() / 5, (i + 1) * size() / 5)))
                .toArray();
        double rise = fifths[4] - fifths[1];
        boolean byMuch = rise >= 0.4 * fifths[4] && fifths[4] - fifths[2] >= 0.4 * rise;
        // On top of a backlog the rise is a small share, and only its evenness tells.
        boolean evenly = rise >= 0.02 * fifths[4]
                && IntStream.range(1, 5).allMatch(i -> Math.abs(fifths[i] - fifths[i - 1] - rise / 3) < rise / 6);
        return IntStream.range(1, 5).allMatch(i -> fifths[i] > fifths[i - 1]) && rise >= 2 && (byMuch || evenly);
    }

    public Settling settling() {
        return Settling.of(mean(), kept);
    }
}
