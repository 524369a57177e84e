package io.flowreel.report.internal.sections;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.ScenarioTables;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.content.ReportContent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The charts of a page: each a place in the HTML, and the data from which charts.js draws it. */
public final class Charts {
    private static final int MOST_OF_A_KIND = 12;
    private static final int MOST_BINS = 30;

    public final List<Chart> data = new ArrayList<>();
    private final ReportContent content;
    private final Quantities.Unit clock;

    public Charts(ReportContent content) {
        this.content = content;
        clock = Quantities.unitFor(
                content.baseline().whole.until(), content.baseline().timeline.unit());
    }

    /** How long the waits in each of the main queues were. */
    public Markup histograms() {
        return grid(
                content.queues().stream()
                        .filter(queue -> content.highest(Metric.MEAN_WAIT.of(queue)) > 0)
                        .toList(),
                this::histogram);
    }

    public Markup queues() {
        return grid(
                content.queues().stream()
                        .filter(queue -> content.highest(Metric.MEAN_QUEUE_LENGTH.of(queue)) > 0)
                        .toList(),
                queue -> curves(Labels.inWords(queue), "Number there", new Curve.Of(Curve.QUEUE_LENGTH, queue), false));
    }

    /** The number in each stay over time. */
    Markup occupancy() {
        return grid(
                content.namesOf(Metric.MEAN_OCCUPANCY),
                stay -> curves(Labels.inWords(stay), "Number there", new Curve.Of(Curve.OCCUPANCY, stay), false));
    }

    /** Welch's plot of the number in the system. */
    Markup warmUp() {
        return Markup.of(
                "div", "charts", curves("Everyone in the system, smoothed", "Number there", Curve.IN_SYSTEM, true));
    }

    private Markup grid(List<String> queues, Function<String, Markup> chart) {
        return Markup.all(
                content.compares() && !queues.isEmpty()
                        ? Markup.of("p", "legend", content.drawn().stream().map(ReportContent.Scenario::tag))
                        : Markup.NONE,
                Markup.of("div", "charts", queues.stream().limit(MOST_OF_A_KIND).map(chart)),
                queues.size() > MOST_OF_A_KIND
                        ? Markup.of(
                                "p",
                                "note",
                                "These are the " + MOST_OF_A_KIND + " of " + queues.size()
                                        + " in which most time is spent.")
                        : Markup.NONE);
    }

    private Markup curves(String title, String yLabel, Curve.Of of, boolean smoothed) {
        var lines = new ArrayList<Chart.Line>();
        for (ReportContent.Scenario scenario : content.drawn()) {
            MeasuredScenario figures = scenario.figures();
            Curve curve = figures.curves.get(of);
            if (curve != null) {
                boolean banded = !smoothed && figures.runs.size() >= 5;
                lines.add(line(
                        scenario,
                        Arrays.stream(ScenarioTables.times(figures))
                                .map(time -> time * clock.factor())
                                .toArray(),
                        smoothed ? curve.smoothed() : curve.mean(),
                        banded ? List.of(curve.quantile(0.1), curve.quantile(0.9)) : List.of()));
            }
        }
        MeasuredScenario baseline = content.baseline();
        return chart(
                title,
                "",
                new Chart(
                        false,
                        "Time (" + clock.name() + ")",
                        yLabel,
                        lines,
                        baseline.window.from() > baseline.whole.from()
                                ? baseline.window.from() * clock.factor()
                                : Double.NaN));
    }

    private Markup histogram(String queue) {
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
            lines.add(line(
                    scenario,
                    IntStream.rangeClosed(0, bins)
                            .mapToDouble(bin -> bin * width * unit.factor())
                            .toArray(),
                    Arrays.stream(counts)
                            .mapToDouble(count -> 100.0 * count / waits.total())
                            .toArray(),
                    List.of()));
            atOnce.add(Quantities.percent((double) waits.zeros() / waits.total())
                    + (content.compares() ? " (" + scenario.name() + ")" : ""));
        });
        return chart(
                StayNames.capital(StayNames.stay(queue)),
                "No time at all: " + String.join(", ", atOnce) + ".",
                new Chart(true, "Length (" + unit.name() + ")", "% of all", lines, Double.NaN));
    }

    private static Chart.Line line(ReportContent.Scenario scenario, double[] x, double[] y, List<double[]> band) {
        return new Chart.Line(
                scenario.name(),
                scenario.index(),
                rounded(x, 7),
                rounded(y, 4),
                band.stream().map(edge -> rounded(edge, 4)).toList());
    }

    private static List<Double> rounded(double[] values, int digits) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                        : value)
                .boxed()
                .toList();
    }

    private Markup chart(String title, String caption, Chart spec) {
        data.add(spec);
        return Markup.of(
                "figure",
                "",
                Markup.of("h3", "", title),
                Markup.with(
                        "div",
                        Map.of(
                                "class",
                                "chart",
                                "data-chart",
                                Integer.toString(data.size() - 1),
                                "role",
                                "img",
                                "aria-label",
                                title)),
                Markup.of("figcaption", "", caption));
    }
}
