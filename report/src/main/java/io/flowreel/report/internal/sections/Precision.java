package io.flowreel.report.internal.sections;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Settling;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.report.internal.charts.Charts;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;

/** The section on how far the figures can be trusted: the warm-up, the number of runs, and odd runs. */
public final class Precision {
    private static final double WANTED = 0.05;
    private static final int FEWEST_RUNS = 5;

    private Precision() {}

    public static Markup section(ReportContent content, Highlights highlights, Charts charts) {
        boolean repeated = content.isRepeated();
        return Markup.section(
                "precision",
                repeated ? "Warm-up and precision" : "Warm-up",
                "A run that starts empty has short waits at first. For a service that never closes, leave out the time until this line levels off. For one that opens empty each day, leave out nothing.",
                charts.overTime.warmUp(),
                Markup.of(
                        "ul",
                        "",
                        content.drawn().stream()
                                .map(scenario -> Markup.of(
                                        "li",
                                        "",
                                        content.compares() ? Markup.all(scenario.tag(), ": ") : Markup.NONE,
                                        settling(scenario.figures())))),
                repeated ? runsNeeded(content, highlights) : Markup.NONE);
    }

    private static String settling(MeasuredScenario figures) {
        Curve.Of of = figures.drawn(Curve.IN_SYSTEM);
        Curve present = requireNonNull(figures.curves.get(of));
        Settling settling = present.settling();
        int slice = settling.slice();
        String left = figures.window.from() > figures.whole.from()
                ? " The first "
                        + Quantities.duration(figures.window.from() - figures.whole.from(), figures.timeline.unit())
                        + " are left out."
                : " No time is left out.";
        if (present.keepsGrowing() || slice >= present.size() * 0.45) {
            return "It does not level off in this time." + left;
        }
        DoubleSummaryStatistics rest = Arrays.stream(
                        present.smoothed(), Math.max(slice, present.size() / 10), present.size())
                .summaryStatistics();
        if (rest.getMax() - rest.getMin() > 0.6 * rest.getAverage()) {
            return "It keeps rising and falling. If that is a daily or weekly rhythm, leave out the time until it repeats; if it is noise, make more runs."
                    + left;
        }
        IntFunction<String> time = slices -> Quantities.duration(slices * figures.width(of), figures.timeline.unit());
        String advice = slice == 0
                ? "It is level from the start"
                : "It has levelled off after about " + time.apply(slice) + ", by the MSER rule";
        if (figures.runs.size() < FEWEST_RUNS) {
            return advice + ". So few runs cannot show how sure that is." + left;
        }
        return advice
                + (settling.low() == settling.high()
                        ? "."
                        : ". Other runs could give from " + time.apply(settling.low()) + " to "
                                + (settling.high() >= present.size() * 0.45
                                        ? "longer than this run can show."
                                        : time.apply(settling.high()) + ", so leave out the longer."))
                + left;
    }

    private static Markup runsNeeded(ReportContent content, Highlights highlights) {
        var rows = new ArrayList<List<Object>>();
        for (FigureDisplay figure : highlights.headlines) {
            for (ReportContent.Scenario scenario : content.drawn()) {
                Estimate estimate = scenario.figures().estimate(figure.key);
                double[] sample = scenario.figures().sample(figure.key);
                double reached = (estimate.high() - estimate.mean()) / Math.abs(estimate.mean());
                double needed =
                        Samples.runsNeeded(sample, WANTED, scenario.figures().confidence());
                List<String> odd = Arrays.stream(Samples.outliers(sample))
                        .mapToObj(scenario.figures().runs::get)
                        .toList();
                rows.add(List.of(
                        scenario.index() == 0 ? figure.label : "",
                        content.compares() ? scenario.tag() : "",
                        Double.isFinite(reached) ? "± " + Quantities.number(100 * reached) + "%" : "–",
                        Double.isNaN(needed)
                                ? "–"
                                : Quantities.number(needed)
                                        + (needed <= sample.length ? " (enough)" : " (more needed)"),
                        odd.isEmpty() ? "none" : Phrases.listed(odd, 5)));
            }
        }
        return Markup.table(
                2,
                List.of(
                        "Figure",
                        content.compares() ? "Scenario" : "",
                        "Precision now",
                        "Runs for ± 5%",
                        "Outlying runs"),
                rows.stream());
    }
}
