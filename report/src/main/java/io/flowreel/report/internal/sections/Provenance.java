package io.flowreel.report.internal.sections;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.report.internal.content.ReportContent;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What the figures were made from: parameters, seed and window, and what to know before trusting them. */
public final class Provenance {
    private Provenance() {}

    /** A line such as "2 scenarios · 100 runs each · 600 minutes · seed 42". */
    public static String line(ReportContent content) {
        List<MeasuredScenario> all = List.copyOf(content.scenarios().all().values());
        var parts = new ArrayList<String>();
        if (content.compares()) {
            parts.add(Numbers.count(all.size(), "scenario", "scenarios"));
        }
        common(all, figures -> Numbers.count(figures.runs.size(), "run", "runs"))
                .ifPresent(runs -> parts.add(runs + (content.compares() ? " each" : "")));
        parts.add(common(all, Provenance::window)
                .map(window -> "measured from " + window)
                .orElse("measured over different lengths of time"));
        common(all, Provenance::seeds).filter(seed -> !seed.isEmpty()).ifPresent(seed -> parts.add("seed " + seed));
        return String.join(" · ", parts);
    }

    private static Optional<String> common(List<MeasuredScenario> all, Function<MeasuredScenario, String> fact) {
        return all.stream().map(fact).distinct().count() == 1 ? Optional.of(fact.apply(all.get(0))) : Optional.empty();
    }

    private static String window(MeasuredScenario figures) {
        return span(figures) + (figures.whole.until() < figures.window.until() ? " at the latest" : "");
    }

    private static String span(MeasuredScenario figures) {
        Timeline timeline = figures.timeline;
        if (timeline.start() == null) {
            return Numbers.brief(figures.window.from()) + " to " + Numbers.brief(figures.window.until()) + " "
                    + Timeline.name(timeline.unit());
        }
        var format = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.US);
        return DoubleStream.of(figures.window.from(), figures.window.until())
                .mapToObj(time -> format.format(timeline.moment(time).plusSeconds(timeline.clockShift(time))))
                .collect(joining(" to "));
    }

    private static String seeds(MeasuredScenario figures) {
        return Phrases.listed(
                figures.seeds.stream().filter(seed -> !seed.isEmpty()).toList(), 3);
    }

    public static Markup section(ReportContent content) {
        List<ReportContent.Scenario> scenarios = content.drawn();
        var facts = new LinkedHashMap<String, Function<ReportContent.Scenario, String>>();
        scenarios.stream()
                .flatMap(scenario -> content.parameters().apply(scenario.name()).keySet().stream())
                .forEach(name -> facts.put(name, scenario -> {
                    Object value = content.parameters().apply(scenario.name()).get(name);
                    return value == null ? "" : Numbers.textOf(value);
                }));
        facts.put(
                "Number of runs",
                scenario -> Integer.toString(scenario.figures().runs.size()));
        facts.put("Measured from", scenario -> window(scenario.figures()));
        facts.put(
                "Random seed",
                scenario -> seeds(scenario.figures()).isEmpty() ? "not in the log" : seeds(scenario.figures()));
        return Markup.section(
                "settings",
                "Parameters",
                scenarios.size() < content.all().size() ? "Other scenarios differ as their names say." : "",
                Markup.table(
                        scenarios.size() + 1,
                        Stream.concat(Stream.of(""), scenarios.stream().map(ReportContent.Scenario::name))
                                .toList(),
                        facts.entrySet().stream()
                                .map(fact -> Stream.concat(
                                                Stream.of(fact.getKey()),
                                                scenarios.stream().map(fact.getValue()))
                                        .toList())));
    }

    /** How the logs were read, where they came from files. */
    public static Markup reading(ReportContent content) {
        List<String> sentences = content.all().stream()
                .flatMap(scenario -> scenario.figures().readAs.stream())
                .distinct()
                .limit(30)
                .toList();
        int leftOut = content.leftOut().size();
        return sentences.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "reading",
                        "How the file was read",
                        "",
                        Markup.of(
                                "ul",
                                "",
                                sentences.stream().map(sentence -> Markup.of("li", "", sentence)),
                                leftOut == 0
                                        ? Markup.NONE
                                        : Markup.of(
                                                "li",
                                                "",
                                                Numbers.count(leftOut, "row is", "rows are") + " in no figure. ",
                                                Markup.with("a", Map.of("href", LeftOut.FILE), LeftOut.FILE),
                                                " gives the reason for each.")));
    }

    /** The warnings of all scenarios, without the folders of the files that they name: the page is passed around. */
    public static Markup notes(ReportContent content) {
        List<String> notes = content.all().stream()
                .flatMap(scenario -> scenario.figures().notes().stream())
                .map(note -> note.replaceFirst("^(?:[A-Za-z]:)?[^:\"]*[/\\\\](?=[^/\\\\:\"]+\\.\\w+(: | is ))", ""))
                .distinct()
                .limit(20)
                .toList();
        return notes.isEmpty()
                ? Markup.NONE
                : Markup.of(
                        "div",
                        "alert",
                        Markup.of("b", "", "Before you rely on these figures"),
                        Markup.of("ul", "", notes.stream().map(note -> Markup.of("li", "", note))));
    }
}
