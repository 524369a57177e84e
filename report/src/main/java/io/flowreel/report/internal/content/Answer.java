package io.flowreel.report.internal.content;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.display.StayNames;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** A report's finding in a sentence or two: what differs between its scenarios, and which of them meet the targets. */
public final class Answer {
    private final ReportContent content;
    private final Highlights highlights;

    public Answer(ReportContent content, Highlights highlights) {
        this.content = content;
        this.highlights = highlights;
    }

    /** Empty for one scenario with no target, whose figures speak for themselves. */
    public String inWords() {
        return (difference() + " " + targets()).strip();
    }

    private String difference() {
        if (!content.compares()) {
            return "";
        }
        List<ReportContent.Scenario> all = content.all();
        record Lead(ReportContent.Scenario scenario, FigureDisplay figure) {}
        List<Lead> leads = all.stream()
                .skip(1)
                .flatMap(scenario ->
                        highlights.leading(scenario.figures()).map(figure -> new Lead(scenario, figure)).stream())
                .toList();
        return leads.stream()
                .max(Comparator.comparing((Lead lead) -> leads.stream()
                                .filter(other -> other.figure.equals(lead.figure))
                                .count())
                        .thenComparingDouble(lead -> lead.figure.clearChange(
                                lead.scenario.figures(), content.baseline().confidence())))
                .map(lead -> lead.figure.says(value(lead.figure, all.get(0))) + ", and "
                        + value(lead.figure, lead.scenario) + "."
                        + (content.isRepeated() ? "" : " With one run of each, this may be chance."))
                .orElse("No headline differs clearly between these scenarios.");
    }

    private static String value(FigureDisplay figure, ReportContent.Scenario scenario) {
        return (figure.isTooLow(scenario.figures()) ? "over " : "")
                + figure.text(figure.in(scenario.figures()).mean()) + " with "
                + ScenarioNames.inASentence(scenario.name());
    }

    private String targets() {
        List<FigureDisplay> figures = highlights.headlines.stream()
                .filter(figure -> !Double.isNaN(figure.target))
                .toList();
        if (figures.isEmpty()) {
            return "";
        }
        IntFunction<List<String>> with = verdict -> content.all().stream()
                .filter(scenario -> figures.stream()
                                .mapToInt(figure -> figure.meets(scenario.figures()))
                                .min()
                                .orElseThrow()
                        == verdict)
                .map(scenario -> ScenarioNames.inASentence(scenario.name()))
                .toList();
        String target = figures.size() == 1 ? "the target of " + figures.get(0).targetInWords() : "every target";
        if (!content.compares()) {
            return figures.stream().map(this::verdict).collect(joining(" "));
        }
        List<String> met = with.apply(1);
        List<String> close = with.apply(0);
        return (met.size() == content.all().size()
                        ? "All meet " + target + "."
                        : met.isEmpty()
                                ? "None clearly meets " + target + "."
                                : StayNames.capital(target) + " is met with " + listed(met) + ".")
                + (close.isEmpty() ? "" : " With " + listed(close) + " it is too close to call.");
    }

    private static String listed(List<String> names) {
        String between = names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ";
        return names.size() > 4
                ? String.join(between, names.subList(0, 3)) + " and " + (names.size() - 3) + " more"
                : names.size() == 1
                        ? names.get(0)
                        : String.join(between, names.subList(0, names.size() - 1)) + " or "
                                + names.get(names.size() - 1);
    }

    private String verdict(FigureDisplay figure) {
        int meets = figure.meets(content.baseline());
        return figure.says(figure.text(figure.in(content.baseline()).mean())) + ", which "
                + (meets > 0 ? "meets" : meets < 0 ? "misses" : "may not meet") + " the target of "
                + figure.targetInWords() + ".";
    }
}
