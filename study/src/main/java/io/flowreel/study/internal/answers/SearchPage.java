package io.flowreel.study.internal.answers;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.charts.Chart;
import io.flowreel.report.internal.charts.ChartList;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.output.ReportPage;
import io.flowreel.study.internal.search.Candidate;
import io.flowreel.study.internal.search.Requirements;
import io.flowreel.study.internal.search.Searching;
import io.flowreel.study.internal.search.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page of a search. */
final class SearchPage {
    private static final int COSTS_EACH_WAY = 6;
    private static final int NEAREST_SHOWN = 5;

    private final Findings findings;
    private final Searching search;
    private final ChartList charts = new ChartList();

    SearchPage(Findings findings) {
        this.findings = findings;
        search = findings.search;
    }

    /** Takes the stores that work to a rota, and the animation's file, which may be empty. */
    String html(Map<String, Staffing> rotas, String animation, List<String> warnings) {
        Markup body = Markup.all(
                Markup.with(
                        "section",
                        Map.of("id", "findings"),
                        Markup.of("p", "answer", findings.answer()),
                        Markup.of("p", "lead", findings.sureness()),
                        warnings.stream().map(warning -> Markup.of("p", "alert", warning)),
                        findings.focus
                                .map(focus -> Markup.all(
                                        card(focus, animation),
                                        Markup.of(
                                                "div",
                                                "charts",
                                                rotas.entrySet().stream().map(this::rota),
                                                byHour(focus),
                                                findings.figures.stream().map(figure -> againstCost(figure, focus))),
                                        neighbours(focus)))
                                .orElse(Markup.NONE)),
                Markup.of("p", "more", "In detail", Markup.with("button", Map.of("id", "open-all"), "Open all")),
                findings.focus.map(this::groups).orElse(Markup.NONE),
                method());
        return ReportPage.html(
                search.question.model.title(),
                Numbers.count(search.tried().size(), "choice", "choices") + " tried, in "
                        + Numbers.count(search.question.runner.made(), "run", "runs"),
                body,
                charts,
                "The answer is in answer.csv, and every choice that was tried is in candidates.csv.");
    }

    private Markup card(Candidate focus, String animation) {
        Candidate present = search.present;
        boolean compares = !present.equals(focus) && present.runs() > 0;
        return Markup.of(
                "div",
                "card apart",
                Markup.of(
                        "h3",
                        "",
                        findings.conclusion.answer().isPresent() ? "The answer" : "The nearest",
                        Markup.of(
                                "span",
                                "verdict",
                                present.equals(focus)
                                        ? "It is what there is now"
                                        : "Now: " + findings.inWords(present)
                                                + (present.verdict == Verdict.FAILED
                                                        ? ", with which the model fails"
                                                        : ""))),
                Markup.of(
                        "div",
                        "tiles",
                        findings.shown.stream()
                                .map(figure -> tile(
                                        figure.label,
                                        figure.cell(focus.shown()),
                                        (Double.isNaN(figure.target)
                                                        ? ""
                                                        : "The target is " + figure.targetInWords() + ". ")
                                                + (Findings.atWorst(figure, focus)
                                                                .isEmpty()
                                                        ? ""
                                                        : Findings.atWorst(figure, focus) + ". ")
                                                + (compares ? "Now " + now(figure, present) + "." : ""))),
                        tile(
                                "Cost",
                                Findings.cost(focus.cost),
                                compares ? "Now " + Findings.cost(present.cost) + "." : "")),
                animation.isEmpty()
                        ? Markup.NONE
                        : Markup.with(
                                "a",
                                Map.of("href", animation, "class", "pick watch"),
                                compares ? "Watch both side by side" : "Watch it"));
    }

    private static String now(FigureDisplay figure, Candidate present) {
        return figure.text(figure.in(present.shown()).mean())
                + (present.shown().growingQueues().isEmpty() ? "" : ", with a queue that keeps growing");
    }

    private static Markup tile(String label, Object value, String note) {
        return Markup.of(
                "div",
                "tile",
                Markup.of("div", "label", label),
                Markup.of("div", "value", value),
                Markup.of("div", "note", note));
    }

    private Markup rota(Map.Entry<String, Staffing> store) {
        return charts.add(
                Labels.inWords(store.getKey()) + ": the rota over the demand",
                "Blue is the number on duty, with any who stay to finish. Orange is the number that would be busy if those who were served had not had to wait.",
                store.getValue().chart());
    }

    private Stream<Markup> byHour(Candidate focus) {
        return findings.figures.stream().map(figure -> {
            List<FigureKey> hours = Requirements.inGroups(focus.shown(), figure.key).stream()
                    .filter(key -> key.part().matches("hour=\\d\\d:00"))
                    .sorted(Comparator.comparing(FigureKey::part))
                    .toList();
            return points(
                    figure,
                    "By hour of arrival, with "
                            + Numbers.brief(100 * focus.shown().confidence()) + "% intervals.",
                    "Hour of the day",
                    hours.stream()
                            .mapToDouble(key -> Integer.parseInt(key.part().substring(5, 7)))
                            .toArray(),
                    hours.stream()
                            .map(key -> figure.about(key).in(focus.shown()))
                            .toList());
        });
    }

    private Markup againstCost(FigureDisplay figure, Candidate focus) {
        List<Candidate> all = search.bestOfEachCost().stream()
                .map(each -> each.cost == focus.cost ? focus : each)
                .toList();
        int at = all.indexOf(focus);
        // A choice that is swamped would flatten the rest.
        double highest = 5
                * Math.max(
                        Math.abs(figure.in(focus.shown()).mean()),
                        Double.isNaN(figure.target) ? Double.POSITIVE_INFINITY : Math.abs(figure.target));
        List<Candidate> drawn = IntStream.range(
                        Math.max(0, at - COSTS_EACH_WAY), Math.min(all.size(), at + COSTS_EACH_WAY + 1))
                .filter(i -> Math.abs(i - at) <= 1
                        || Math.abs(decisive(figure, all.get(i)).mean()) <= highest)
                .mapToObj(all::get)
                .toList();
        return points(
                figure,
                "The best choice that was tried at each cost"
                        + (Findings.worst(figure, focus).isPresent() ? ", in its worst hour or group" : "")
                        + ". Far from the target there were few runs, so the band is wide.",
                "Cost",
                drawn.stream().mapToDouble(each -> each.cost).toArray(),
                drawn.stream().map(each -> decisive(figure, each)).toList());
    }

    private static Estimate decisive(FigureDisplay figure, Candidate candidate) {
        return Findings.worst(figure, candidate).orElse(figure).in(candidate.shown());
    }

    private Markup points(FigureDisplay figure, String caption, String axis, double[] x, List<Estimate> estimates) {
        double factor = figure.unit().factor();
        Function<ToDoubleFunction<Estimate>, double[]> values = part -> estimates.stream()
                .mapToDouble(each -> part.applyAsDouble(each) * factor)
                .toArray();
        return x.length < 2
                ? Markup.NONE
                : charts.add(
                        figure.label + (axis.equals("Cost") ? ", against cost" : ", through the day"),
                        caption,
                        Chart.of(
                                        Chart.Kind.POINTS,
                                        axis,
                                        figure.unit().name(),
                                        List.of(Chart.Line.of(
                                                "",
                                                1,
                                                x,
                                                values.apply(Estimate::mean),
                                                values.apply(Estimate::low),
                                                values.apply(Estimate::high))))
                                .withTarget("y", figure.target * factor));
    }

    private Markup neighbours(Candidate focus) {
        var rows = new LinkedHashMap<Candidate, String>();
        if (findings.conclusion.answer().isPresent()) {
            List<Candidate> beside = search.beside(focus).stream()
                    .filter(search.tried()::contains)
                    .toList();
            beside.stream()
                    .filter(each -> each.cost < focus.cost)
                    .forEach(each -> rows.put(each, findings.step(focus, each)));
            rows.put(focus, "The answer");
            beside.forEach(each -> rows.putIfAbsent(each, findings.step(focus, each)));
        }
        Stream.concat(
                        findings.conclusion.close().stream(),
                        findings.conclusion.answer().isPresent() ? Stream.empty() : search.nearest().stream())
                .limit(NEAREST_SHOWN)
                .forEach(each -> rows.putIfAbsent(each, StayNames.capital(findings.inWords(each))));
        return Markup.all(
                Markup.of(
                        "h3",
                        "apart",
                        findings.conclusion.answer().isPresent() ? "One fewer, and one more" : "The nearest choices"),
                Markup.table(
                        2,
                        Stream.of(
                                        Stream.of("Choice", "Verdict", "Cost"),
                                        findings.shown.stream().map(figure -> figure.label),
                                        Stream.of("Runs"))
                                .flatMap(words -> words)
                                .toList(),
                        rows.entrySet().stream().map(row -> row(row.getKey(), row.getValue()))));
    }

    private List<Object> row(Candidate candidate, String name) {
        var cells = new ArrayList<Object>(List.of(name, verdict(candidate), Findings.cost(candidate.cost)));
        findings.shown.forEach(figure -> cells.add(Markup.of(
                "span",
                "brief",
                figure.cell(candidate.shown()),
                Findings.atWorst(figure, candidate).isEmpty()
                        ? Markup.NONE
                        : Markup.of("small", "", Findings.atWorst(figure, candidate)))));
        cells.add(candidate.shown().runs.size());
        return cells;
    }

    private Markup verdict(Candidate candidate) {
        if (candidate.cost > search.question.budget) {
            return Markup.all("Over the budget");
        }
        boolean sure = candidate.verdict != Verdict.UNDECIDED && candidate.verdict != Verdict.TOO_CLOSE;
        boolean nothingToMeet = candidate.verdict == Verdict.MEETS && search.requirements.given.isEmpty();
        return nothingToMeet
                ? Markup.all("Within the budget")
                : Markup.of(
                        "span",
                        !sure ? "" : candidate.verdict.isOut() ? "target worse" : "target better",
                        StayNames.capital(candidate.verdict.toString()));
    }

    private Markup groups(Candidate focus) {
        List<String> groups = findings.figures.stream()
                .flatMap(figure -> Requirements.inGroups(focus.shown(), figure.key).stream())
                .map(FigureKey::part)
                .distinct()
                .sorted()
                .toList();
        return groups.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "groups",
                        "In each group",
                        "Each requirement has to hold in every one of these, and over all of them.",
                        Markup.table(
                                1,
                                Stream.concat(
                                                Stream.of("Group"),
                                                findings.figures.stream().map(figure -> figure.label))
                                        .toList(),
                                groups.stream()
                                        .map(group -> Stream.concat(
                                                        Stream.of(Markup.all(group.replaceFirst("=", " "))),
                                                        findings.figures.stream()
                                                                .map(figure -> Markup.of(
                                                                        "span",
                                                                        "brief",
                                                                        figure.about(figure.key.of(
                                                                                        figure.key.name(),
                                                                                        FigureKey.Scope.GROUP,
                                                                                        group))
                                                                                .cell(focus.shown()))))
                                                .toList())));
    }

    private Markup method() {
        Trial trial = search.question.model.trial();
        return Markup.section(
                "method",
                "How it was found",
                "Every choice had the same random numbers, and more runs only while the verdict was in doubt: repeated confidence intervals (Jennison and Turnbull, 1989), with the"
                        + " chance of error shared between the looks. A choice does not count if a queue keeps growing"
                        + (search.requirements.guards.isEmpty() ? "" : ", or if over 5% leave unserved")
                        + ". Each run lasts " + Numbers.brief(trial.duration()) + ", and the seed is " + trial.seed()
                        + ".",
                Markup.table(
                        1,
                        List.of(
                                "Chosen",
                                "From",
                                "To",
                                "Cost of each",
                                "Now",
                                findings.conclusion.answer().isPresent() ? "Answer" : "Nearest"),
                        search.space.axes.stream()
                                .map(axis -> List.of(
                                        axis.number().label(),
                                        Numbers.brief(Collections.min(axis.values())),
                                        Numbers.brief(Collections.max(axis.values())),
                                        Findings.cost(axis.price()),
                                        Quantities.number(axis.number().now()),
                                        findings.focus
                                                .map(focus -> Numbers.brief(requireNonNull(focus.values.get(
                                                        axis.number().name()))))
                                                .orElse("")))));
    }
}
