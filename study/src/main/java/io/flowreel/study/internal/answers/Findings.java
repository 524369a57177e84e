package io.flowreel.study.internal.answers;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.content.ScenarioNames;
import io.flowreel.study.Search;
import io.flowreel.study.internal.editing.Numeric;
import io.flowreel.study.internal.search.Candidate;
import io.flowreel.study.internal.search.Conclusion;
import io.flowreel.study.internal.search.Requirements;
import io.flowreel.study.internal.search.Searching;
import io.flowreel.study.internal.search.Space;
import io.flowreel.study.internal.search.Verdict;
import io.flowreel.study.internal.search.WithinBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a search found, in words. */
final class Findings {
    final Searching search;
    final Conclusion conclusion;

    /** The answer, or else the choice that came nearest, if any ran. */
    final Optional<Candidate> focus;

    /** The objective and the requirements. */
    final List<FigureDisplay> figures;

    /** Those, and the others that a reader should see. */
    final List<FigureDisplay> shown;

    Findings(Searching search, Conclusion conclusion) {
        this.search = search;
        this.conclusion = conclusion;
        focus = conclusion
                .answer()
                .or(() -> conclusion.close().stream().findFirst())
                .or(() -> search.nearest().stream().findFirst());
        ReportContent content = ReportContent.of(focus.orElse(search.present).shown());
        Requirements requirements = search.requirements;
        figures = Stream.concat(requirements.objective.stream(), requirements.given.stream())
                .map(spec -> new FigureDisplay(content, spec))
                .toList();
        Stream<HeadlineSpec> losses = Stream.concat(
                        requirements.guards.stream(), Stream.of(HeadlineSpec.of(Metric.SHARE_UNSERVED.of(""))))
                .filter(spec -> Stream.concat(search.tried().stream(), Stream.of(search.present))
                        .anyMatch(each -> each.figures.estimate(spec.figure()).mean() > 0));
        var others = new LinkedHashMap<FigureKey, FigureDisplay>();
        Stream.concat(search.extras.stream(), losses)
                .filter(spec -> figures.stream().noneMatch(figure -> figure.key.equals(spec.figure())))
                .forEach(spec -> others.putIfAbsent(spec.figure(), new FigureDisplay(content, spec)));
        shown = Stream.concat(figures.stream(), others.values().stream()).toList();
    }

    Search.Finding finding() {
        if (conclusion.stopped()) {
            return Search.Finding.STOPPED;
        } else if (!conclusion.close().isEmpty()) {
            return Search.Finding.TOO_CLOSE;
        }
        return conclusion.answer().isEmpty()
                ? Search.Finding.NOT_ENOUGH
                : conclusion.complete() ? Search.Finding.BEST : Search.Finding.BEST_FOUND;
    }

    private boolean isOfBudget() {
        return search.requirements.objective.isPresent();
    }

    private String targets() {
        return search.requirements.given.size() == 1 ? "the target" : "the targets";
    }

    /** The answer in a sentence. */
    String answer() {
        if (conclusion.answer().isEmpty()) {
            String none = conclusion.stopped()
                    ? "The search stopped before it found a choice that is enough."
                    : !conclusion.close().isEmpty()
                            ? "It is too close to call whether anything in these ranges is enough."
                            : (conclusion.complete() ? "Nothing in these ranges" : "Nothing that was tried")
                                    + (search.question.budget < Double.POSITIVE_INFINITY ? " and this budget" : "")
                                    + " is enough.";
            return none
                    + focus.map(nearest -> " The nearest is " + inWords(nearest) + ": " + why(nearest))
                            .orElse("");
        }
        Candidate answer = conclusion.answer().get();
        String best = (isOfBudget() ? "best" : "cheapest") + " choice"
                + (conclusion.stopped() ? " so far" : conclusion.complete() ? "" : " found");
        String aim = isOfBudget()
                ? (search.question.budget < Double.POSITIVE_INFINITY
                        ? " within a budget of " + cost(search.question.budget)
                        : "")
                : conclusion.stopped()
                        ? " that seems to meet " + targets()
                        : conclusion.close().isEmpty() ? " that meets " + targets() : " that surely meets " + targets();
        boolean costSaysMore =
                search.space.axes.size() > 1 || search.space.axes.get(0).price() != 1;
        return "The " + best + aim + " is " + inWords(answer)
                + (costSaysMore ? ", at a cost of " + cost(answer.cost) : "") + ".";
    }

    /** A required figure in the group where it is worst, if it has groups. */
    static Optional<FigureDisplay> worst(FigureDisplay figure, Candidate candidate) {
        return Requirements.inGroups(candidate.shown(), figure.key).stream()
                .filter(key -> !Double.isNaN(figure.target)
                        && candidate.shown().estimate(key).runs() > 0)
                .min(Comparator.comparingDouble(
                        key -> candidate.shown().estimate(key).mean() * figure.better))
                .map(figure::about);
    }

    /** Such as "At worst 72% (hour 08:00)"; empty if the figure has no groups. */
    static String atWorst(FigureDisplay figure, Candidate candidate) {
        return worst(figure, candidate)
                .map(part -> "At worst " + part.text(part.in(candidate.shown()).mean()) + " ("
                        + part.key.part().replaceFirst("=", " ") + ")")
                .orElse("");
    }

    /** Each figure of a choice against its target. */
    List<String> figuresOf(Candidate candidate) {
        return shown.stream()
                .map(figure -> {
                    Estimate estimate = figure.in(candidate.shown());
                    return figure.says(figure.text(estimate.mean()))
                            + (figure.interval(estimate).isEmpty() ? "" : " (" + figure.interval(estimate) + ")")
                            + (Double.isNaN(figure.target) ? "." : ", against " + figure.targetInWords() + ".")
                            + (atWorst(figure, candidate).isEmpty() ? "" : " " + atWorst(figure, candidate) + ".");
                })
                .toList();
    }

    private String why(Candidate candidate) {
        return switch (candidate.verdict) {
            case GROWS ->
                "a queue keeps growing, so either more come than can be served or the run is too short to settle.";
            case TURNS_AWAY ->
                "over 5% leave unserved. If that is acceptable, give your own requirement on share_unserved.";
            case NO_VALUE -> "a figure has no value, as when nobody's wait ends.";
            case UNFINISHED -> "it misses once those who had not finished are counted.";
            case TOO_CLOSE -> "its figures lie on the line.";
            default -> candidate.verdict.isOut() ? "it misses." : "it has had too few runs to tell.";
        };
    }

    /** How sure the answer is. */
    String sureness() {
        String level = Numbers.brief(100 * search.present.figures.confidence()) + "%";
        if (conclusion.stopped()) {
            return "The search was stopped after " + Numbers.count(search.question.runner.made(), "run", "runs") + "."
                    + (conclusion.answer().isEmpty()
                            ? ""
                            : " This is only the best so far, and a better choice may exist.");
        }
        List<String> close = conclusion.close().stream().map(this::inWords).toList();
        String undecided = close.isEmpty()
                ? ""
                : " Too close to call after " + Numbers.count(search.question.mostRuns(), "run", "runs")
                        + (close.size() > 1 ? " each: " : ": ")
                        + String.join("; ", close.subList(0, Math.min(3, close.size())))
                        + (close.size() > 3 ? "; and " + (close.size() - 3) + " more" : "")
                        + ". More runs (--max-runs) or longer ones may tell.";
        if (conclusion.answer().isEmpty()) {
            return (conclusion.complete()
                            ? "Every choice was tried, and this holds with " + level + " confidence."
                            : "There are too many choices to try them all, so one may have been missed.")
                    + undecided;
        }
        String other = close.isEmpty() ? "" : " other";
        String ran = failed().isEmpty() ? "" : " that could be run";
        String fresh = "It was confirmed on "
                + Numbers.count(conclusion.answer().get().shown().runs.size(), "run", "runs")
                + " with fresh random numbers.";
        if (!conclusion.complete()) {
            return (search.requirements.given.isEmpty()
                            ? ""
                            : "With " + level + " confidence it meets " + targets() + ". ")
                    + fresh + " There are too many choices to try them all, so it is only the best that was found."
                    + undecided;
        }
        return "With " + level + " confidence, "
                + (isOfBudget()
                        ? "no" + other + " choice" + ran + " is better by over "
                                + Quantities.percent(WithinBudget.INDIFFERENCE)
                        : "it meets " + targets() + " and no" + other + " cheaper choice" + ran + " does")
                + ". " + fresh + undecided;
    }

    private List<Candidate> failed() {
        return search.tried().stream()
                .filter(each -> each.verdict == Verdict.FAILED)
                .toList();
    }

    /** What to know before trusting the answer. */
    List<String> warnings() {
        var warnings = new ArrayList<String>();
        failed().stream()
                .findFirst()
                .ifPresent(first ->
                        warnings.add("The model fails for " + Numbers.count(failed().size(), "choice", "choices")
                                + ", which candidates.csv lists. With " + inWords(first) + ": " + first.failure));
        focus.ifPresent(choice -> {
            for (Verdict flaw : List.of(Verdict.TURNS_AWAY, Verdict.GROWS, Verdict.UNFINISHED)) {
                search.tried().stream()
                        .filter(each -> each.verdict == flaw
                                && conclusion.answer().isPresent()
                                && !isOfBudget()
                                && each.cost < choice.cost
                                && seemsToMeet(each))
                        .findFirst()
                        .ifPresent(each -> warnings.add(
                                "With " + inWords(each) + " the figures look good enough, but " + why(each)));
            }
            choice.shown().notes().stream().limit(3).forEach(warnings::add);
        });
        return warnings;
    }

    private boolean seemsToMeet(Candidate candidate) {
        return figures.stream()
                .map(figure -> worst(figure, candidate).orElse(figure))
                .allMatch(figure -> (figure.in(candidate.shown()).mean() - figure.target) * figure.better >= 0);
    }

    static String cost(double cost) {
        return Double.isNaN(cost)
                ? "–"
                : String.format(Locale.ROOT, "%,.2f", cost).replaceFirst("\\.00$", "");
    }

    /** Such as "3 nurses, 2 doctors", or "starts 2, 4, 3" for a list. */
    String inWords(Candidate candidate) {
        var byName = new LinkedHashMap<String, List<Numeric>>();
        search.space.axes.forEach(axis -> byName.computeIfAbsent(
                        axis.number().name().replaceFirst("\\.\\d+(\\.units)?$", ""), unused -> new ArrayList<>())
                .add(axis.number()));
        Function<Numeric, String> value = number -> Numbers.brief(requireNonNull(candidate.values.get(number.name())));
        return byName.entrySet().stream()
                .map(list -> list.getValue().size() == 1
                        ? ScenarioNames.setting(
                                list.getValue().get(0).name(),
                                list.getValue().get(0).label(),
                                value.apply(list.getValue().get(0)))
                        : ScenarioNames.setting(
                                list.getKey(),
                                list.getValue().stream().map(value).collect(Collectors.joining(", ", "(", ")"))))
                .collect(Collectors.joining(", "));
    }

    /** How a choice differs from one beside it, such as "Doctors: one fewer (2)". */
    String step(Candidate from, Candidate to) {
        Numeric number = search.space.axes.stream()
                .map(Space.Axis::number)
                .filter(each -> !Objects.equals(from.values.get(each.name()), to.values.get(each.name())))
                .findFirst()
                .orElseThrow();
        double value = requireNonNull(to.values.get(number.name()));
        double change = value - requireNonNull(from.values.get(number.name()));
        return number.label() + ": " + (Math.abs(change) == 1 ? "one" : Numbers.brief(Math.abs(change)))
                + (change > 0 ? " more" : number.whole() ? " fewer" : " less") + " (" + Numbers.brief(value) + ")";
    }
}
