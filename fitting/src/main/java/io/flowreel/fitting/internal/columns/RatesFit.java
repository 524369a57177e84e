package io.flowreel.fitting.internal.columns;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.fitting.internal.arrivals.ArrivalFit;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.models.Patients;
import io.flowreel.report.internal.charts.Chart;
import io.flowreel.report.internal.charts.ChartList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The rates of some arrivals, by hour and weekday. */
record RatesFit(ArrivalFit fit) implements GroupFit {
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    /** The expected number in each hour of a day, or of a week where its days differ. */
    private double[] rates() {
        Patients rates = fit.asRates;
        int hours = !rates.byWeekday().isEmpty() || rates.byHour().size() == 168
                ? 168
                : rates.byHour().isEmpty() ? 1 : 24;
        return IntStream.range(0, hours)
                .mapToDouble(hour -> Ranking.rounded(rates.inHour(hour), 3))
                .toArray();
    }

    @Override
    public String summary() {
        return Quantities.number(requireNonNull(fit.asRates.perDay())) + " a day, "
                + switch (rates().length) {
                    case 1 -> "at a steady rate";
                    case 24 -> "varying by the hour";
                    default ->
                        fit.asRates.byHour().isEmpty()
                                ? "varying by the weekday"
                                : "varying by the hour and the weekday";
                };
    }

    private String list() {
        return DoubleStream.of(rates()).mapToObj(Numbers::text).collect(joining(", "));
    }

    @Override
    public String java(String stream) {
        return "Arrivals.withRates(sim.random(" + stream + "), 60, " + list() + ")";
    }

    @Override
    public String yaml() {
        return "[" + list() + "]";
    }

    @Override
    public List<String> warnings() {
        return fit.warnings.stream()
                .map(warning -> "Arrivals " + warning.replace(", so their gaps were fitted", ""))
                .toList();
    }

    @Override
    public Markup details(ChartList charts) {
        double[] hours = IntStream.range(0, 24).asDoubleStream().toArray();
        double most = DoubleStream.of(fit.seen).filter(Double::isFinite).max().orElse(0);
        Function<IntToDoubleFunction, double[]> daily = rate -> IntStream.range(0, 24)
                .mapToDouble(hour -> IntStream.range(0, 7)
                        .mapToDouble(day -> rate.applyAsDouble(24 * day + hour))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        return Markup.all(
                Markup.of(
                        "p",
                        "note",
                        "Each number is the expected arrivals in an hour, from midnight on a Monday. The 60 is for a model in minutes."),
                Markup.of(
                        "div",
                        "charts pairs",
                        charts.add(
                                "Through the day",
                                "Orange is recorded, and blue is fitted.",
                                Chart.of(
                                        Chart.Kind.LINES,
                                        "Hour of the day",
                                        "Arrivals",
                                        List.of(
                                                Chart.Line.of(
                                                        "Recorded", 0, hours, daily.apply(hour -> fit.seen[hour])),
                                                Chart.Line.of("Fitted", 1, hours, daily.apply(fit.asRates::inHour))))),
                        charts.add(
                                "Through the week, as recorded",
                                "",
                                Chart.of(
                                        Chart.Kind.HEAT,
                                        "Hour of the day",
                                        "",
                                        IntStream.range(0, 7)
                                                .mapToObj(day -> Chart.Line.of(
                                                        DAYS.get(day),
                                                        0,
                                                        new double[] {most},
                                                        Arrays.copyOfRange(fit.seen, 24 * day, 24 * day + 24)))
                                                .toList()))));
    }
}
