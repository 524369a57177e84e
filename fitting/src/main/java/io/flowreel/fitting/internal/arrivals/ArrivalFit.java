package io.flowreel.fitting.internal.arrivals;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.core.Variate;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.models.Patients;
import io.flowreel.fitting.internal.models.Week;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How some patients arrive: at booked times, at gaps of their own, or at random with a pattern. */
public final class ArrivalFit {
    private static final int MOST_SLOTS = 48;
    private static final int FEWEST_DAYS = 14;

    public final Patients arrivals;
    /** The same as a Poisson process, whichever they are. */
    public final Patients asRates;
    /** The mean number seen in each hour of the week. */
    public final double[] seen;
    /** Each a sentence that goes on from "Arrivals". */
    public final List<String> warnings = new ArrayList<>();

    private final double[] minutes;
    private final Season season;

    /** Takes sorted minutes from a Monday, what they were rounded to, and the clock of the model. */
    public ArrivalFit(double[] all, Season season, double rounding, Week clock) {
        this.season = season;
        minutes = DoubleStream.of(all)
                .filter(minute -> minute >= season.from() && minute < season.until())
                .toArray();
        boolean showsHours = rounding <= 60 && DoubleStream.of(minutes).anyMatch(minute -> minute % Week.DAY != 0);
        var rates = new Rates(minutes, season, showsHours);
        double[] exposure = season.exposure();
        seen = IntStream.range(0, 168)
                .mapToDouble(hour -> rates.counts[hour] / exposure[hour])
                .toArray();
        asRates = rates.pattern;
        double variation = compareDays();
        Map<String, Double> slots = showsHours ? bookedTimes() : Map.of();
        boolean flat = asRates.byHour().isEmpty() && asRates.byWeekday().isEmpty();
        int band = slots.isEmpty() && showsHours && !flat && isRegular() ? band() : 0;
        Map<String, Double> booked = band > 0
                ? inDay(DoubleStream.of(minutes)
                        .mapToObj(minute -> band * (Math.floorMod((long) Math.floor(minute), Week.DAY) / band))
                        .collect(groupingBy(minute -> minute, TreeMap::new, counting())))
                : slots;
        double[] gaps = IntStream.range(1, minutes.length)
                .filter(i -> !season.blank().contains((long) Math.floor(minutes[i - 1] / Week.DAY) + 1))
                .mapToDouble(i -> clock.lasting(minutes[i] - minutes[i - 1]))
                .toArray();
        double spread = Math.sqrt(Samples.variance(gaps)) / Samples.mean(gaps);
        boolean exact = showsHours && rounding < (season.until() - season.from()) / minutes.length / 3;
        if (!booked.isEmpty()) {
            warnings.add("come " + (band > 0 ? "near" : "at")
                    + " set times of day, as booked ones do, and are not Poisson.");
            arrivals = new Patients(
                    null,
                    null,
                    List.of(),
                    asRates.byHour().size() == 168 ? weekdays() : asRates.byWeekday(),
                    variation,
                    booked,
                    band > 0 ? Variate.uniform(0, Ranking.rounded(clock.lasting(band), 4)) : null,
                    null,
                    Map.of(),
                    Map.of());
        } else if (flat && exact && Math.abs(spread - 1) > 0.05 + 3.5 / Math.sqrt(gaps.length)) {
            warnings.add("are " + (spread < 1 ? "more regular" : "more bunched")
                    + " than Poisson ones, so their gaps were fitted.");
            arrivals = new Patients(
                    Ranking.quickly(gaps, new double[0], clock.lasting(rounding)),
                    null,
                    List.of(),
                    List.of(),
                    0,
                    Map.of(),
                    null,
                    null,
                    Map.of(),
                    Map.of());
        } else {
            if (variation > 0) {
                warnings.add(
                        "vary from day to day by " + Quantities.percent(variation) + " more than Poisson ones would.");
            }
            arrivals = new Patients(
                    null,
                    asRates.perDay(),
                    asRates.byHour(),
                    asRates.byWeekday(),
                    variation,
                    Map.of(),
                    null,
                    null,
                    Map.of(),
                    Map.of());
        }
    }

    private double expectedOn(long day) {
        return IntStream.range(0, 24)
                .mapToDouble(hour -> asRates.inHour(24 * Math.floorMod(day, 7) + hour))
                .sum();
    }

    private List<Double> weekdays() {
        return IntStream.range(0, 7)
                .mapToObj(day -> Math.rint(100 * expectedOn(day) / requireNonNull(asRates.perDay())) / 100)
                .toList();
    }

    /** The whole days on which any are expected. */
    private long[] days() {
        return LongStream.range(
                        (long) Math.ceil(season.from() / Week.DAY), (long) Math.floor(season.until() / Week.DAY))
                .filter(day -> expectedOn(day) > 0 && !season.blank().contains(day))
                .toArray();
    }

    /** Warns of a trend, and gives the days' variation beyond chance, as a share. */
    private double compareDays() {
        long[] days = days();
        if (days.length < FEWEST_DAYS) {
            return 0;
        }
        var trend = new SimpleRegression();
        double chiSquare = 0;
        double excess = 0;
        double squares = 0;
        for (long day : days) {
            double expected = expectedOn(day);
            double surprise = Season.count(minutes, day * (double) Week.DAY, (day + 1.0) * Week.DAY) - expected;
            trend.addData((double) day, surprise / expected);
            chiSquare += surprise * surprise / expected;
            excess += surprise * surprise - expected;
            squares += expected * expected;
        }
        double change = trend.getSlope() * season.days();
        if (Math.abs(trend.getSlope()) > 3 * trend.getSlopeStdErr() && Math.abs(change) > 0.05) {
            warnings.add((change > 0 ? "rose" : "fell") + " by about " + Math.round(100 * Math.abs(change))
                    + "% of their average from the start to the end. The rate is that average.");
        }
        return chiSquare > days.length + 3.5 * Math.sqrt(2.0 * days.length) && excess > 0
                ? Ranking.rounded(Math.min(10, Math.sqrt(excess / squares)), 2)
                : 0;
    }

    /** The mean number at each of a few times of day, if those hold nearly everyone. */
    private Map<String, Double> bookedTimes() {
        Map<Long, Long> slots =
                DoubleStream.of(minutes).mapToObj(Math::round).collect(groupingBy(minute -> minute, counting()));
        var counts = new TreeMap<Integer, Long>();
        slots.forEach((minute, count) -> counts.merge(Math.floorMod(minute, Week.DAY), count, Long::sum));
        int days = days().length;
        counts.values().removeIf(count -> count < Math.max(4, days / 8));
        double covered = counts.values().stream().mapToLong(count -> count).sum();
        if (counts.size() > MOST_SLOTS || covered < 0.9 * minutes.length) {
            return Map.of();
        }
        // Random arrivals that were rounded to the half hour also have few times, but their counts vary as much as
        // their mean.
        double mean = covered / counts.size() / Math.max(1, days);
        double squares =
                slots.values().stream().mapToDouble(count -> count * count).sum() / counts.size() / Math.max(1, days);
        return counts.size() <= 6 || squares - mean * mean < 0.6 * mean ? inDay(counts) : Map.of();
    }

    /** Counts by the minute of the day, as the mean number at each time in an average day. */
    private Map<String, Double> inDay(SortedMap<Integer, Long> counts) {
        double scale = requireNonNull(asRates.perDay())
                / counts.values().stream().mapToLong(count -> count).sum();
        var booked = new LinkedHashMap<String, Double>();
        counts.forEach((minute, count) -> booked.put(
                String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60), Ranking.rounded(count * scale, 3)));
        return booked;
    }

    /** The fewest minutes into which the day can be cut, and the file stay short. */
    private int band() {
        return IntStream.of(10, 15, 20)
                .filter(band -> DoubleStream.of(minutes)
                                .map(minute -> Math.floor(minute % Week.DAY / band))
                                .distinct()
                                .count()
                        <= MOST_SLOTS)
                .findFirst()
                .orElse(30);
    }

    /** Whether the number in each hour varies from day to day much less than a Poisson one, whose variance is its mean. */
    private boolean isRegular() {
        long[] days = days();
        double variance = 0;
        double mean = 0;
        for (int hour = 0; hour < 24; hour++) {
            double start = 60 * hour;
            double[] counts = LongStream.of(days)
                    .mapToDouble(day -> Season.count(
                            minutes, day * (double) Week.DAY + start, day * (double) Week.DAY + start + 60))
                    .toArray();
            variance += Samples.variance(counts);
            mean += Samples.mean(counts);
        }
        return days.length >= 5 && minutes.length >= 100 && variance < 0.55 * mean;
    }
}
