package io.flowreel.fitting.internal.arrivals;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.models.Patients;
import io.flowreel.fitting.internal.models.Week;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        Map<String, Double> booked = showsHours ? bookedTimes() : Map.of();
        double[] gaps = IntStream.range(1, minutes.length)
                .mapToDouble(i -> clock.lasting(minutes[i] - minutes[i - 1]))
                .toArray();
        double spread = Math.sqrt(Samples.variance(gaps)) / Samples.mean(gaps);
        boolean flat = asRates.byHour().isEmpty() && asRates.byWeekday().isEmpty();
        boolean exact = showsHours && rounding < (season.until() - season.from()) / minutes.length / 3;
        if (!booked.isEmpty()) {
            warnings.add("come at set times of day, as booked ones do, and are not Poisson.");
            arrivals = new Patients(
                    null,
                    null,
                    List.of(),
                    asRates.byHour().size() == 168 ? weekdays() : asRates.byWeekday(),
                    variation,
                    booked,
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
                    Map.of(),
                    Map.of());
        } else {
            if (exact && isRegular()) {
                warnings.add(
                        "are more evenly spaced than Poisson ones, as booked ones are. Random arrivals will overstate the queues.");
            }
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
                .filter(day -> expectedOn(day) > 0)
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
        var booked = new LinkedHashMap<String, Double>();
        if (counts.size() <= 6 || squares - mean * mean < 0.6 * mean) {
            double scale = requireNonNull(asRates.perDay()) / covered;
            counts.forEach((minute, count) -> booked.put(
                    String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60),
                    Ranking.rounded(count * scale, 3)));
        }
        return booked;
    }

    /** Whether the gaps within each hour, measured in expected arrivals, vary much less than exponential ones. */
    private boolean isRegular() {
        double[] gaps = IntStream.range(1, minutes.length)
                .filter(i -> minutes[i] - minutes[i - 1] < 120)
                .mapToDouble(i -> (minutes[i] - minutes[i - 1])
                        * asRates.inHour(Math.floorMod((long) Math.floor(minutes[i] / 60), 168)))
                .toArray();
        return gaps.length >= Math.max(30, minutes.length * 0.7)
                && Math.sqrt(Samples.variance(gaps)) < 0.6 * Samples.mean(gaps);
    }
}
