package io.flowreel.fitting.internal.models;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Called;
import io.flowreel.core.Variate;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A kind of patient, and when they come: by one of {@code gap}, {@code perDay} and {@code booked}.
 *
 * @param byHour relative weights of the 24 hours of a day, or the 168 of a week
 * @param byWeekday relative weights of the days, from Monday
 * @param variation the standard deviation of a day's rate, as a share of its usual one
 * @param booked the mean number who come at each time of day
 * @param lateness how long after their time the booked come
 * @param first the chance of each first step; the file's first step if it is empty
 * @param steps how each step differs for them
 */
public record Patients(
        @Called(unit = Called.TIME) @Nullable Variate gap,
        @Nullable Double perDay,
        List<Double> byHour,
        List<Double> byWeekday,
        double variation,
        Map<String, Double> booked,
        @Called(unit = Called.TIME) @Nullable Variate lateness,
        @Nullable Double priority,
        Map<String, Double> first,
        @Called("at {}") Map<String, StepTerms> steps)
        implements Serializable {
    public Patients() {
        this(null, null, List.of(), List.of(), 0, Map.of(), null, null, Map.of(), Map.of());
    }

    /** The same arrivals, on some way through the steps. */
    public Patients going(Map<String, Double> firstSteps, Map<String, StepTerms> differences) {
        return new Patients(
                gap, perDay, byHour, byWeekday, variation, booked, lateness, priority, firstSteps, differences);
    }

    /** How busy a day of the week is, from 0 for Monday, as a multiple of the average day. */
    double weightOfDay(int day) {
        return byWeekday.isEmpty() ? 1 : byWeekday.get(day) / mean(byWeekday);
    }

    /** The number who are expected in an hour of the week, if they come by {@code perDay}. */
    public double inHour(int hour) {
        double share = byHour.isEmpty() ? 1 : byHour.get(hour % byHour.size()) / mean(byHour);
        return requireNonNull(perDay) / 24 * share * weightOfDay(hour / 24);
    }

    private static double mean(List<Double> weights) {
        return weights.stream().mapToDouble(each -> each).average().orElseThrow();
    }
}
