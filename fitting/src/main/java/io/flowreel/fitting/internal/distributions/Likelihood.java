package io.flowreel.fitting.internal.distributions;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.core.Variate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How likely some observations are under a distribution. Each is taken as a range: that of its rounding, or from an
 * unfinished value upwards. So zeros, ties and whole days need no special case, and only a cumulative function is needed.
 */
final class Likelihood {
    /** A value that is not rounded is known to this share of the mean. */
    private static final double NARROW = 1e-5;

    private record Range(double above, double upTo, int count) {}

    private final List<Range> ranges = new ArrayList<>();

    /** Past a number of ranges, neighbours are joined, which costs little precision and bounds the time. */
    Likelihood(Observations data, int mostRanges) {
        double half = Math.max(data.rounding / 2, NARROW * data.mean());
        double[] values = data.finished;
        for (int first = 0; first < values.length; ) {
            // The tails decide the family and the mean, so their ranges hold fewer.
            int size = values.length <= mostRanges
                    ? 1
                    : Math.min(values.length / mostRanges + 1, 1 + Math.min(first, values.length - first) / 3);
            int last = values[first] == 0 ? first : Math.min(first + size, values.length) - 1;
            int end = Samples.atMost(values, values[last]);
            boolean joined = values.length > mostRanges && values[first] > 0 && data.rounding == 0;
            double above = joined && first > 0
                    ? Math.max(half, (values[first - 1] + values[first]) / 2)
                    : values[first] - half;
            double upTo = joined && end < values.length ? (values[last] + values[end]) / 2 : values[last] + half;
            ranges.add(new Range(Math.min(above, upTo - half), upTo, end - first));
            first = end;
        }
        double[] open = data.unfinished;
        for (int first = 0; first < open.length; ) {
            int size = Math.min(open.length / mostRanges + 1, 1 + (open.length - first) / 8);
            int end = Math.min(open.length, first + size);
            // One that was rounded to 0 has still lasted some time.
            ranges.add(new Range(
                    Math.max(data.rounding / 4, Samples.mean(Arrays.copyOfRange(open, first, end))),
                    Double.POSITIVE_INFINITY,
                    end - first));
            first = end;
        }
    }

    double log(Variate variate) {
        double sum = 0;
        for (Range range : ranges) {
            double chance = (range.upTo == Double.POSITIVE_INFINITY ? 1 : variate.cumulative(range.upTo))
                    - variate.cumulative(range.above);
            sum += range.count * Math.log(Math.max(chance, 1e-30));
        }
        return sum;
    }
}
