package io.flowreel.report.internal.sections;

import io.flowreel.files.internal.pages.Markup;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.util.List;

/** The section that sets each scenario's main figures against the baseline's. */
public final class Differences {
    static final int MOST_COMPARED = 200;

    private Differences() {}

    public static Markup section(ReportContent content, Highlights highlights) {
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
                "Each difference is from the baseline, with its " + content.confidence() + " interval. " + method
                        + (all.size() > MOST_COMPARED
                                ? " These are the first " + MOST_COMPARED + " scenarios; differences.csv has them all."
                                : ""),
                Markup.of("div", "compared", highlights.compared().stream().map(figure -> {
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
                                                    "change "
                                                            + (scenario.index() == 0
                                                                    ? ""
                                                                    : figure.judgement(scenario.figures())),
                                                    scenario.index() == 0 ? "" : figure.change(scenario.figures())))));
                })));
    }
}
