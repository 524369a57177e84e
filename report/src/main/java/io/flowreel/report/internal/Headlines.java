package io.flowreel.report.internal;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.Figures;
import io.flowreel.analysis.internal.Key;
import io.flowreel.analysis.internal.Metric;
import io.flowreel.analysis.internal.Quantities;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.List;
import java.util.function.Function;

/** The top of the page: the figures that matter, in plain words, and scenarios compared. */
final class Headlines {
    private static final int MOST_COMPARED = 200;

    private Headlines() {}

    static Markup findings(Subject subject) {
        boolean repeated = subject.all().stream()
                .anyMatch(scenario -> scenario.figures().runs.size() > 1);
        List<Figure> figures = Highlights.headline(subject);
        return Markup.section(
                "findings",
                "What the " + (repeated || subject.compares() ? "runs show" : "log shows"),
                (repeated
                                ? "Each figure is an average over the runs. The range beside it is its 95% confidence interval: how sure the average is, not how much one run varies."
                                : "With one run there are no intervals: another run, or another period, could give quite different figures.")
                        + (subject.all().size() > Subject.MOST_DRAWN
                                ? " These are the first " + Subject.MOST_DRAWN
                                        + " scenarios; the next section has more."
                                : ""),
                subject.drawn().stream().map(scenario -> card(subject, scenario, figures)));
    }

    private static Markup card(Subject subject, Subject.Scenario scenario, List<Figure> figures) {
        Figure main = figures.get(0);
        List<String> growing = scenario.figures().growingQueues().stream()
                .map(queue -> Phrases.quoted(Labels.inWords(queue)))
                .toList();
        return Markup.of(
                "div",
                "card",
                subject.compares()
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
                Markup.of("div", "tiles", figures.stream().map(figure -> tile(subject, scenario.figures(), figure))),
                growing.isEmpty()
                        ? Markup.NONE
                        : Markup.of(
                                "p",
                                "alert",
                                Markup.of("b", "", "No steady state. "),
                                Phrases.listed(growing, 4) + (growing.size() == 1 ? " grows" : " grow")
                                        + " all through the run, so these figures hold for a run of this length only."));
    }

    private static Markup tile(Subject subject, Figures scenario, Figure figure) {
        return Markup.of(
                "div",
                "tile",
                Markup.of("div", "label", figure.label),
                Markup.of(
                        "div",
                        "value",
                        figure.text(figure.in(scenario).mean()),
                        Markup.of("small", "", figure.caveat(scenario))),
                Markup.of("div", "note", note(subject, scenario, figure)));
    }

    private static String note(Subject subject, Figures scenario, Figure figure) {
        Function<Key, String> count =
                key -> Quantities.number(scenario.estimate(key).mean());
        return switch (figure.key.metric()) {
            case MEAN_WAIT ->
                (Double.isNaN(figure.in(scenario).mean()) ? "Nobody's wait ended. " : "") + "Not in this average: "
                        + Highlights.leftOutOf(subject, figure.key).stream()
                                .map(other -> count.apply(other.key)
                                        + switch (other.key.metric()) {
                                            case RENEGED -> " who gave up";
                                            case BALKED -> " who did not join";
                                            default -> " still waiting at the end";
                                        })
                                .collect(joining(", "))
                        + ".";
            case MEAN_TIME_IN_SYSTEM ->
                count.apply(Metric.ARRIVALS.of("")) + " arrived, " + count.apply(Metric.DEPARTURES.of(""))
                        + " left and " + count.apply(Metric.IN_SYSTEM_AT_END.of("")) + " were still there at the end.";
            case UTILISATION ->
                subject.namesOf(Metric.UTILISATION).size() > 1
                        ? "The busiest resource, over the time that it was staffed."
                        : "Of the time that was staffed.";
            default -> "Of those who began early enough to tell.";
        };
    }

    static Markup comparison(Subject subject) {
        if (!subject.compares()) {
            return Markup.NONE;
        }
        List<Subject.Scenario> all = subject.all();
        long paired = all.stream()
                .skip(1)
                .filter(scenario -> subject.scenarios().isPaired(scenario.figures()))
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
                        "div", "compared", Highlights.compared(subject).stream().map(figure -> {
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
