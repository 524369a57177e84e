package io.flowreel.analysis.internal.maths;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** How something goes over the length of a run, across runs: its time-weighted mean in each of some equal slices. */
public final class Curve {
    /** What a curve is of: a queue, a store's units in use, or everyone in the system. */
    public record Of(String series, String name) implements Serializable {}

    public static final String QUEUE_LENGTH = "queue_length";
    public static final String OCCUPANCY = "occupancy";
    public static final String IN_USE = "in_use";
    public static final Of IN_SYSTEM = new Of("in_system", "");
    public static final int SLICES = 200;
    /** The band is of the first runs only, so that memory does not grow with the rest. */
    private static final int RUNS_IN_BAND = 200;

    private static final int WELCH_REACH = 5;

    private final double[] sums = new double[SLICES];
    private final List<double[]> kept = new ArrayList<>();
    private final IntSupplier runs;

    /** Starts a curve of some runs, whose number counts those that never add to it. */
    public Curve(IntSupplier runs) {
        this.runs = runs;
    }

    public static double[] slices(Steps steps, Window whole) {
        double width = whole.length() / SLICES;
        return IntStream.range(0, SLICES)
                .mapToDouble(i ->
                        width == 0 ? 0 : steps.area(whole.from() + i * width, whole.from() + (i + 1) * width) / width)
                .toArray();
    }

    /** Slices of one stretch of time as slices of another that lies within it. */
    public static double[] resliced(double[] slices, Window own, Window wanted) {
        double[] starts = IntStream.range(0, SLICES)
                .mapToDouble(i -> own.from() + own.length() * i / SLICES)
                .toArray();
        return own.equals(wanted) ? slices : slices(new Steps(starts, slices.clone()), wanted);
    }

    public void add(double[] slices, int run) {
        Arrays.setAll(sums, i -> sums[i] + slices[i]);
        if (run < RUNS_IN_BAND) {
            kept.add(slices);
        }
    }

    public void reslice(Window own, Window wanted) {
        System.arraycopy(resliced(sums, own, wanted), 0, sums, 0, SLICES);
        kept.replaceAll(slices -> resliced(slices, own, wanted));
    }

    public double[] mean() {
        return Arrays.stream(sums).map(sum -> sum / runs.getAsInt()).toArray();
    }

    /** A quantile across runs in each slice. A run that never had the stage counts as 0. */
    public double[] quantile(double p) {
        int inBand = Math.min(RUNS_IN_BAND, runs.getAsInt());
        return IntStream.range(0, SLICES)
                .mapToDouble(i -> Samples.quantile(
                        IntStream.range(0, inBand)
                                .mapToDouble(run -> run < kept.size() ? kept.get(run)[i] : 0)
                                .sorted()
                                .toArray(),
                        p))
                .toArray();
    }

    /** Welch's moving average of the mean, whose reach narrows at each end. */
    public double[] smoothed() {
        double[] mean = mean();
        return IntStream.range(0, SLICES)
                .mapToDouble(i -> {
                    int reach = Math.min(WELCH_REACH, Math.min(i, SLICES - 1 - i));
                    return Samples.mean(Arrays.copyOfRange(mean, i - reach, i + reach + 1));
                })
                .toArray();
    }

    /** Whether each fifth of the run is higher than the one before, by much in all, with no sign of levelling off. */
    public boolean keepsGrowing() {
        double[] mean = mean();
        double[] fifths = IntStream.range(0, 5)
                .mapToDouble(i -> Samples.mean(Arrays.copyOfRange(mean, i * SLICES / 5, (i + 1) * SLICES / 5)))
                .toArray();
        double rise = fifths[4] - fifths[1];
        return IntStream.range(1, 5).allMatch(i -> fifths[i] > fifths[i - 1])
                && rise >= Math.max(2, 0.4 * fifths[4])
                && fifths[4] - fifths[2] >= 0.4 * rise;
    }

    /** The slice in the first half from which the rest has the least standard error: White's MSER rule. */
    public int settlesAt() {
        double[] mean = mean();
        return IntStream.rangeClosed(0, SLICES / 2)
                .boxed()
                .min(Comparator.comparingDouble(
                        cut -> Samples.variance(Arrays.copyOfRange(mean, cut, SLICES)) / (SLICES - cut)))
                .orElse(0);
    }
}
