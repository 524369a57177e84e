package io.flowreel.fitting.internal.arrivals;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.fitting.internal.models.Week;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The stretch in which arrivals were being recorded, in minutes from a Monday. An extract that was chosen by date of leaving
 * has a thin tail of earlier arrivals, which would lower the rate.
 *
 * @param outside how many arrived before or after it
 * @param blank the days on which nobody came though many usually do, as on a holiday or in a gap of the extract
 */
public record Season(double from, double until, int outside, List<Long> blank) {
    private static final int BLOCKS = 20;

    /** Takes sorted arrivals, and the time that the log covers. */
    public static Season of(double[] minutes, double logFrom, double logUntil) {
        double first = minutes[0];
        double last = minutes[minutes.length - 1];
        boolean isShort = last - first < 3 * Week.DAY;
        double from =
                isShort ? Math.floor(Math.min(first, logFrom) / 60) * 60 : Math.floor(first / Week.DAY) * Week.DAY;
        double until = Math.min(
                (Math.floor(last / Week.DAY) + 1) * Week.DAY,
                Math.max(logUntil, last + (last - first) / minutes.length));
        for (int pass = 0; pass < 3 && until - from >= 4 * Week.MINUTES; pass++) {
            double block = Week.MINUTES * Math.max(1, Math.floor((until - from) / BLOCKS / Week.MINUTES));
            double usual = usualCount(minutes, from, until, block);
            while (usual >= 15 && count(minutes, from, from + block) < usual / 4) {
                from += block;
            }
            while (usual >= 15 && until - block > from && count(minutes, until - block, until) < usual / 4) {
                until -= block;
            }
        }
        return new Season(from, until, minutes.length - count(minutes, from, until), blankDays(minutes, from, until));
    }

    private static List<Long> blankDays(double[] minutes, double from, double until) {
        LongToIntFunction on = day -> count(minutes, day * (double) Week.DAY, (day + 1.0) * Week.DAY);
        long[] days = LongStream.range((long) Math.ceil(from / Week.DAY), (long) Math.floor(until / Week.DAY))
                .toArray();
        double[] usual = IntStream.range(0, 7)
                .mapToDouble(weekday -> Samples.quantile(
                        LongStream.of(days)
                                .filter(day -> Math.floorMod(day, 7) == weekday)
                                .mapToDouble(on::applyAsInt)
                                .sorted()
                                .toArray(),
                        0.5))
                .toArray();
        // Days with none, in a row, are blank if chance cannot explain them.
        var blank = new ArrayList<Long>();
        for (int first = 0, end = 0; first < days.length; first = ++end) {
            while (end < days.length && on.applyAsInt(days[end]) == 0) {
                end++;
            }
            List<Long> open = Arrays.stream(days, first, end)
                    .filter(day -> usual[Math.floorMod(day, 7)] > 0)
                    .boxed()
                    .toList();
            if (open.stream().mapToDouble(day -> usual[Math.floorMod(day, 7)]).sum() >= 15) {
                blank.addAll(open);
            }
        }
        return blank;
    }

    /** The count in the block of the middle arrival, when blocks are in order of their counts. */
    private static double usualCount(double[] minutes, double from, double until, double block) {
        int[] counts = DoubleStream.iterate(from, start -> start < until, start -> start + block)
                .mapToInt(start -> count(minutes, start, start + block))
                .sorted()
                .toArray();
        int left = IntStream.of(counts).sum() / 2;
        int index = 0;
        while (index < counts.length - 1 && (left -= counts[index]) > 0) {
            index++;
        }
        return counts[index];
    }

    static int count(double[] sorted, double from, double until) {
        return Samples.atMost(sorted, Math.nextDown(until)) - Samples.atMost(sorted, Math.nextDown(from));
    }

    public double days() {
        return (until - from) / Week.DAY;
    }

    /** How many times each hour of the week comes in it. */
    public double[] exposure() {
        double[] hours = new double[168];
        for (long hour = (long) Math.floor(from / 60); hour * 60.0 < until; hour++) {
            hours[Math.floorMod(hour, 168)] += blank.contains(Math.floorDiv(hour, 24L))
                    ? 0
                    : (Math.min(until, hour * 60.0 + 60) - Math.max(from, hour * 60.0)) / 60;
        }
        return hours;
    }
}
