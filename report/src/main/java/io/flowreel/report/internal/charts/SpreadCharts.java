package io.flowreel.report.internal.charts;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.metrics.Quantity;
import io.flowreel.analysis.internal.runs.EventPair;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Charts of how waits, stays and values are spread. Each is asked for by the figure that is their mean. */
public final class SpreadCharts {
    private static final int MOST_BINS = 30;
    private static final int POINTS = 150;
    private static final int MOST_BOXES = 24;

    private final ReportContent content;
    private final Highlights highlights;
    private final Charts charts;

    SpreadCharts(ReportContent content, Highlights highlights, Charts charts) {
        this.content = content;
        this.highlights = highlights;
        this.charts = charts;
    }

    /** The mean of the stays that a figure is about, if it is about any. */
    public static Optional<FigureKey> meanBehind(FigureKey figure) {
        boolean isTime =
                figure.metric().quantity == Quantity.DURATION || figure.metric().subject == Measurable.Target.class;
        return Optional.ofNullable(Map.of(
                                Measurable.Waits.class, Metric.MEAN_WAIT,
                                Measurable.Visits.class, Metric.MEAN_TIME_SERVED,
                                Measurable.Served.class, Metric.MEAN_TIME_SERVED,
                                Measurable.Durations.class, Metric.MEAN_DURATION,
                                Measurable.Passes.class, Metric.MEAN_TIME_BETWEEN,
                                Measurable.Target.class, Metric.MEAN_TIME_BETWEEN)
                        .get(figure.metric().subject))
                .filter(unused -> isTime)
                .map(figure::with);
    }

    /** The time that some stays should not exceed, from a headline or a time between events; NaN if they have none. */
    public double target(FigureKey mean) {
        Stream<Double> ofHeadlines = highlights.headlines.stream()
                .filter(figure -> figure.key.metric().quantity == Quantity.DURATION
                        && meanBehind(figure.key).equals(Optional.of(mean)))
                .map(figure -> figure.target);
        Stream<Double> ofPairs = content.baseline().settings.between().stream()
                .filter(pair -> switch (mean.metric()) {
                    case MEAN_TIME_SERVED ->
                        pair.from().equals(Events.ARRIVAL) && pair.to().equals(Events.DEPART);
                    case MEAN_WAIT ->
                        pair.from().equals(mean.name())
                                && StepEvents.waitFor(pair.to().replaceFirst("_begins$", ""))
                                        .equals(mean.name());
                    default -> pair.name().equals(mean.name());
                })
                .map(EventPair::target);
        return Stream.concat(ofHeadlines, ofPairs)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private Map<ReportContent.Scenario, double[]> samples(FigureKey mean) {
        var samples = new LinkedHashMap<ReportContent.Scenario, double[]>();
        content.drawn()
                .forEach(scenario ->
                        samples.put(scenario, scenario.figures().detail.sample(mean)));
        samples.values().removeIf(sample -> sample.length == 0);
        return samples;
    }

    private static double highest(Collection<double[]> samples, double p) {
        return samples.stream()
                .mapToDouble(sample -> Samples.quantile(sample, p))
                .max()
                .orElse(0);
    }

    private Quantities.Unit unitFor(double reach) {
        return Quantities.unitFor(reach / 2, content.baseline().timeline.unit());
    }

    private String title(FigureKey mean) {
        return StayNames.capital(new FigureDisplay(content, mean)
                .label
                .replaceFirst("(?i)average |, if served$", "")
                .replace(", if served", ""));
    }

    /** The share that were over within each length of time. */
    public Markup cumulative(FigureKey mean) {
        Map<ReportContent.Scenario, double[]> samples = samples(mean);
        double target = target(mean);
        // A long tail would squeeze all that matters into the corner.
        double most = Math.min(
                highest(samples.values(), 0.995),
                Math.max(8 * highest(samples.values(), 0.5), highest(samples.values(), 0.95)));
        double reach = Double.isNaN(target) ? most : Math.max(most, 1.1 * target);
        Quantities.Unit unit = unitFor(reach);
        double[] times = DoubleStream.concat(
                        IntStream.rangeClosed(0, POINTS).mapToDouble(i -> reach * i / POINTS), DoubleStream.of(target))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        var lines = new ArrayList<Chart.Line>();
        samples.forEach((scenario, sample) -> lines.add(Chart.Line.of(
                scenario,
                Arrays.stream(times).map(time -> time * unit.factor()).toArray(),
                Arrays.stream(times)
                        .map(time -> 100.0 * Samples.atMost(sample, time * (1 + 1e-12)) / sample.length)
                        .toArray())));
        return reach == 0
                ? Markup.NONE
                : charts.add(
                        title(mean),
                        "Of those who finished.",
                        Chart.of(Chart.Kind.LINES, "Length (" + unit.name() + ")", "% within it", lines)
                                .withTarget("x", target * unit.factor()));
    }

    /** A box for each of some stages in each scenario, on one scale. */
    public Markup boxes(String title, List<FigureKey> means) {
        List<FigureKey> shown =
                means.stream().limit(MOST_BOXES / content.drawn().size()).toList();
        Quantities.Unit unit = unitFor(shown.stream()
                .mapToDouble(mean -> highest(samples(mean).values(), 0.95))
                .max()
                .orElse(0));
        var lines = new ArrayList<Chart.Line>();
        shown.forEach(mean -> samples(mean)
                .forEach((scenario, sample) -> lines.add(Chart.Line.of(
                        Labels.inWords(mean.name()),
                        scenario.index(),
                        DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                                .map(p -> Samples.quantile(sample, p) * unit.factor())
                                .toArray(),
                        new double[] {target(mean) * unit.factor()}))));
        return charts.add(
                title,
                "Each box holds the middle half, with a line at the median. The whiskers hold the middle 90%."
                        + (shown.size() < means.size()
                                ? " These are the " + shown.size() + " of " + means.size()
                                        + " in which most time is spent."
                                : ""),
                Chart.of(Chart.Kind.BOXES, "Length (" + unit.name() + ")", "", lines));
    }

    /** A histogram of the values that a model recorded, in bins of a round width. */
    public Markup values(String name) {
        Map<ReportContent.Scenario, double[]> samples = samples(Metric.MEAN_VALUE.of(name));
        double least =
                samples.values().stream().mapToDouble(sample -> sample[0]).min().orElse(0);
        double span = highest(samples.values(), 1) - least;
        if (span == 0) {
            return Markup.NONE;
        }
        double power = Math.pow(10, Math.floor(Math.log10(span / MOST_BINS)));
        boolean whole =
                samples.values().stream().flatMapToDouble(Arrays::stream).allMatch(value -> value == Math.rint(value));
        double width = Math.max(
                whole ? 1 : 0,
                power
                        * IntStream.of(1, 2, 5, 10)
                                .filter(times -> span <= MOST_BINS * power * times)
                                .findFirst()
                                .orElse(10));
        double first = Math.floor(least / width + 1e-9);
        double[] edges = IntStream.rangeClosed(0, (int) (Math.floor((least + span) / width + 1e-9) - first) + 1)
                .mapToDouble(bin -> (first + bin) * width)
                .toArray();
        var lines = new ArrayList<Chart.Line>();
        samples.forEach((scenario, sample) -> {
            double[] shares = new double[edges.length];
            Arrays.stream(sample)
                    .forEach(value ->
                            shares[(int) (Math.floor(value / width + 1e-9) - first)] += 100.0 / sample.length);
            shares[edges.length - 1] = shares[edges.length - 2];
            lines.add(Chart.Line.of(scenario, edges, shares));
        });
        return charts.add(Labels.inWords(name), "", Chart.of(Chart.Kind.STEPS, "Value", "% of all", lines));
    }

    /** How long the waits in a queue were, over all runs. */
    public Markup histogram(String queue) {
        var histograms = new LinkedHashMap<ReportContent.Scenario, Histogram>();
        for (ReportContent.Scenario scenario : content.drawn()) {
            Histogram waits = scenario.figures().waits.get(queue);
            if (waits != null && waits.total() > 0) {
                histograms.put(scenario, waits);
            }
        }
        double finest =
                histograms.values().stream().mapToDouble(Histogram::width).max().orElse(1);
        double reach = Math.max(
                finest,
                histograms.values().stream()
                        .mapToDouble(waits -> waits.reach(0.995))
                        .max()
                        .orElse(0));
        double width = finest
                * IntStream.of(1, 2, 5, 10, 20)
                        .filter(times -> reach <= MOST_BINS * finest * times)
                        .findFirst()
                        .orElse(20);
        int bins = (int) Math.ceil(reach / width - 1e-9);
        Quantities.Unit unit =
                Quantities.unitFor(reach / 2, content.baseline().timeline.unit());
        var lines = new ArrayList<Chart.Line>();
        var atOnce = new ArrayList<String>();
        histograms.forEach((scenario, waits) -> {
            long[] counts = waits.regrouped(width, bins + 1); // the extra bin takes the tail, which is not drawn
            counts[0] += waits.zeros();
            counts[bins] = counts[bins - 1];
            lines.add(Chart.Line.of(
                    scenario,
                    IntStream.rangeClosed(0, bins)
                            .mapToDouble(bin -> bin * width * unit.factor())
                            .toArray(),
                    Arrays.stream(counts)
                            .mapToDouble(count -> 100.0 * count / waits.total())
                            .toArray()));
            atOnce.add(Quantities.percent((double) waits.zeros() / waits.total())
                    + (content.compares() ? " (" + scenario.words() + ")" : ""));
        });
        return charts.add(
                StayNames.capital(StayNames.stay(queue)),
                "No time at all: " + String.join(", ", atOnce) + ".",
                Chart.of(Chart.Kind.STEPS, "Length (" + unit.name() + ")", "% of all", lines));
    }
}
