package io.flowreel.report.internal.sections;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The section on how far the figures can be trusted: the warm-up, the number of runs, and odd runs. */
public final class Precision {
    private static final double WANTED = 0.05;

    private Precision() {}

    public static Markup section(ReportContent content, Charts charts) {
        boolean repeated = content.all().stream()
                .anyMatch(scenario -> scenario.figures().runs.size() > 1);
        return Markup.section(
                "precision",
                repeated ? "Warm-up and precision" : "Warm-up",
                "A run that starts empty has short waits at first. For a service that never closes, leave out the time until this line levels off. For one that opens empty each day, leave out nothing.",
                charts.warmUp(),
                Markup.of(
                        "ul",
                        "",
                        content.drawn().stream()
                                .map(scenario -> Markup.of(
                                        "li",
                                        "",
                                        content.compares() ? Markup.all(scenario.tag(), ": ") : Markup.NONE,
                                        settling(scenario.figures())))),
                repeated ? runsNeeded(content) : Markup.NONE);
    }

    private static String settling(MeasuredScenario figures) {
        Curve present = requireNonNull(figures.curves.get(Curve.IN_SYSTEM));
        int slice = present.settlesAt();
        String left = figures.window.from() > figures.whole.from()
                ? " The first "
                        + Quantities.duration(figures.window.from() - figures.whole.from(), figures.timeline.unit())
                        + " are left out."
                : " No time is left out.";
        if (present.keepsGrowing() || slice >= Curve.SLICES * 0.45) {
            return "It does not level off in this time." + left;
        }
        DoubleSummaryStatistics rest = Arrays.stream(
                        present.smoothed(), Math.max(slice, Curve.SLICES / 10), Curve.SLICES)
                .summaryStatistics();
        if (rest.getMax() - rest.getMin() > 0.6 * rest.getAverage()) {
            return "It keeps rising and falling. If that is a daily or weekly rhythm, leave out the time until it repeats; if it is noise, make more runs."
                    + left;
        }
        double time = (figures.whole.until() - figures.whole.from()) * slice / Curve.SLICES;
        return (slice == 0
                        ? "It is level from the start."
                        : "It has levelled off after about " + Quantities.duration(time, figures.timeline.unit())
                                + ", by the MSER rule.")
                + left;
    }

    private static Markup runsNeeded(ReportContent content) {
        var rows = new ArrayList<List<Object>>();
        for (FigureDisplay figure : Highlights.headline(content)) {
            for (ReportContent.Scenario scenario : content.drawn()) {
                Estimate estimate = scenario.figures().estimate(figure.key);
                double[] sample = scenario.figures().sample(figure.key);
                double reached = (estimate.high() - estimate.mean()) / Math.abs(estimate.mean());
                double needed = Samples.runsNeeded(sample, WANTED);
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
