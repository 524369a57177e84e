package io.flowreel.analysis.internal.maths;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * When a curve levels off, by White's MSER rule, in slices. The rule is erratic on few runs, so the range is the middle 80%
 * of its answers when the runs are drawn again with replacement.
 */
public record Settling(int slice, int low, int high) {
    private static final int RESAMPLES = 200;

    static Settling of(double[] mean, List<double[]> runs) {
        var random = new SplittableRandom(1);
        int[] again = IntStream.range(0, runs.size() < 2 ? 0 : RESAMPLES)
                .map(unused -> {
                    double[] sum = new double[mean.length];
                    for (int drawn = 0; drawn < runs.size(); drawn++) {
                        add(sum, runs.get(random.nextInt(0, runs.size())));
                    }
                    return mser(sum);
                })
                .sorted()
                .toArray();
        int slice = mser(mean);
        return again.length == 0
                ? new Settling(slice, slice, slice)
                : new Settling(
                        slice, Math.min(slice, again[RESAMPLES / 10]), Math.max(slice, again[RESAMPLES * 9 / 10]));
    }

    private static void add(double[] sum, double[] run) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += run[i];
        }
    }

    /** The first slice in the first half from which the rest has the least standard error. */
    private static int mser(double[] curve) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double mean = 0;
        double squares = 0;
        for (int cut = curve.length - 1; cut >= 0; cut--) {
            int count = curve.length - cut;
            double step = curve[cut] - mean;
            mean += step / count;
            squares += step * (curve[cut] - mean);
            double error = squares / (count - 1) / count;
            if (cut <= curve.length / 2 && error <= least + 1e-18) {
                least = error;
                best = cut;
            }
        }
        return best;
    }
}
