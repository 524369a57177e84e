package io.flowreel.report.internal.sections;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The top of the page: the figures that matter, in plain words, and scenarios compared. */
public final class Headlines {
    private static final int MOST_COMPARED = 200;

    private Headlines() {}

    public static Markup findings(ReportContent content) {
        boolean repeated = content.all().stream()
                .anyMatch(scenario -> scenario.figures().runs.size() > 1);
        List<FigureDisplay> figures = Highlights.headline(content);
        return Markup.section(
                "findings",
                "What the " + (repeated || content.compares() ? "runs show" : "log shows"),
                (repeated
                                ? "Each figure is an average over the runs. The range beside it is its 95% confidence interval: how sure the average is, not how much one run varies."
                                : "With one run there are no intervals: another run, or another period, could give quite different figures.")
                        + (content.all().size() > ReportContent.MOST_DRAWN
                                ? " These are the first " + ReportContent.MOST_DRAWN
                                        + " scenarios; the next section has more."
                                : ""),
                content.drawn().stream().map(scenario -> card(content, scenario, figures)));
    }

    private static Markup card(ReportContent content, ReportContent.Scenario scenario, List<FigureDisplay> figures) {
        FigureDisplay main = figures.get(0);
        List<String> growing = scenario.figures().growingQueues().stream()
                .map(queue -> Phrases.quoted(Labels.inWords(queue)))
                .toList();
        return Markup.of(
                "div",
                "card",
                content.compares()
                        ? Markup.of(
                                "h3",
                                "",
                                scenario.tag(),
                                Markup.of(
                                        "span",
                                        "verdict",
                                        scenario.index() == 0
                                                ? "The baseline"
                                                : main.label + ", against the baseline: "
                                                        + main.change(scenario.figures())))
                        : Markup.NONE,
                Markup.of("div", "tiles", figures.stream().map(figure -> tile(content, scenario.figures(), figure))),
                growing.isEmpty()
                        ? Markup.NONE
                        : Markup.of(
                                "p",
                                "alert",
                                Markup.of("b", "", "No steady state. "),
                                Phrases.listed(growing, 4) + (growing.size() == 1 ? " grows" : " grow")
                                        + " all through the run, so these figures hold for a run of this length only."));
    }

    private static Markup tile(ReportContent content, MeasuredScenario scenario, FigureDisplay figure) {
        return Markup.of(
                "div",
                "tile",
                Markup.of("div", "label", figure.label),
                Markup.of(
                        "div",
                        "value",
                        figure.text(figure.in(scenario).mean()),
                        Markup.of("small", "", figure.caveat(scenario))),
                Markup.of("div", "note", note(content, scenario, figure)));
    }

    private static String note(ReportContent content, MeasuredScenario scenario, FigureDisplay figure) {
        Function<FigureKey, String> count =
                key -> Quantities.number(scenario.estimate(key).mean());
        return switch (figure.key.metric()) {
            case MEAN_WAIT ->
                (Double.isNaN(figure.in(scenario).mean()) ? "Nobody's wait ended. " : "") + "Not in this average: "
                        + Highlights.leftOutOf(content, figure.key).stream()
                                .map(other -> count.apply(other.key)
                                        + switch (other.key.metric()) {
                                            case RENEGED -> " who gave up";
                                            case BALKED -> " who did not join";
                                            default ->
                                                StayNames.isWait(other.key.name())
                                                        ? " still waiting at the end"
                                                        : " still there at the end";
                                        })
                                .collect(joining(", "))
                        + ".";
            case MEAN_TIME_IN_SYSTEM ->
                alreadyThere(scenario) + count.apply(Metric.ARRIVALS.of("")) + " arrived, "
                        + count.apply(Metric.DEPARTURES.of("")) + " left and "
                        + count.apply(Metric.IN_SYSTEM_AT_END.of("")) + " were still there at the end.";
            case UTILISATION -> {
                boolean several = content.namesOf(Metric.UTILISATION).size() > 1;
                yield content.shareOf(scenario, figure.key.name())
                                .map(basis -> (several ? "The busiest resource. " : "") + "Of " + basis + ".")
                                .orElse(
                                        several
                                                ? "The busiest resource, over the time that it was staffed."
                                                : "Of the time that was staffed.")
                        + blocked(content, scenario, figure.key);
            }
            case SHARE_WITHIN_TARGET ->
                scenario.window.isFinal() ? "Of everyone." : "Of those who began early enough to tell.";
            default -> "";
        };
    }

    private static String alreadyThere(MeasuredScenario scenario) {
        ToDoubleFunction<Metric> mean =
                metric -> scenario.estimate(metric.of("")).mean();
        double number = mean.applyAsDouble(Metric.DEPARTURES)
                + mean.applyAsDouble(Metric.IN_SYSTEM_AT_END)
                - mean.applyAsDouble(Metric.ARRIVALS);
        return scenario.window.hasBacklog()
                ? Quantities.number(number) + " were already there, and their earlier time counts. "
                : "";
    }

    private static String blocked(ReportContent content, MeasuredScenario scenario, FigureKey utilisation) {
        var share = new FigureDisplay(content, utilisation.with(Metric.SHARE_BLOCKED));
        double mean = share.in(scenario).mean();
        return mean > 0 ? " This includes " + share.text(mean) + " blocked." : "";
    }

    public static Markup comparison(ReportContent content) {
        if (!content.compares()) {
            return Markup.NONE;
        }
        List<ReportContent.Scenario> all = content.all();
        long paired = all.stream()
                .skip(1)
                .filter(scenario -> content.scenarios().isPaired(scenario.figures()))
                .count();
        String method = paired == all.size() - 1
                ? "The scenarios had the same random numbers, so each run is compared with its twin."
                : paired == 0
                        ? "The runs are taken to be independent, and are compared by Welch's test."
                        : "Scenarios on the baseline's seed are compared run by run, and the others by Welch's test.";
        return Markup.section(
                "compared",
                "Scenarios compared",
                "Each difference is from the baseline, with its 95% interval. " + method
                        + (all.size() > MOST_COMPARED
                                ? " These are the first " + MOST_COMPARED + " scenarios; differences.csv has them all."
                                : ""),
                Markup.of(
                        "div", "compared", Highlights.compared(content).stream().map(figure -> {
                            double scale = figure.scale();
                            return Markup.of(
                                    "div",
                                    "measure",
                                    Markup.of("h3", "", figure.label),
                                    all.stream()
                                            .limit(MOST_COMPARED)
                                            .map(scenario -> Markup.of(
                                                    "div",
                                                    "line",
                                                    scenario.tag(),
                                                    figure.bar(scenario, scale),
                                                    Markup.of("span", "mean", figure.cell(scenario.figures())),
                                                    Markup.of(
                                                            "span",
                                                            "change",
                                                            scenario.index() == 0
                                                                    ? ""
                                                                    : figure.change(scenario.figures())))));
                        })));
    }
}
