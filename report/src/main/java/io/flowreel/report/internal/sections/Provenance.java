package io.flowreel.report.internal.sections;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What the figures were made from: files, seed and window, and what to know before trusting them. */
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
                .map(window -> "measured " + (window.matches("(days|weeks).*") ? "over " : "from ") + window)
                .orElse("measured over different lengths of time"));
        common(all, Provenance::seeds).filter(seed -> !seed.isEmpty()).ifPresent(seed -> parts.add("seed " + seed));
        return String.join(" · ", parts);
    }

    private static Optional<String> common(List<MeasuredScenario> all, Function<MeasuredScenario, String> fact) {
        return all.stream().map(fact).distinct().count() == 1 ? Optional.of(fact.apply(all.get(0))) : Optional.empty();
    }

    static String window(MeasuredScenario figures) {
        return span(figures) + (figures.whole.until() < figures.window.until() ? " at the latest" : "");
    }

    private static String span(MeasuredScenario figures) {
        Timeline timeline = figures.timeline;
        if (timeline.start() == null) {
            Quantities.Unit unit = Quantities.unitFor(figures.window.until(), timeline.unit());
            boolean own =
                    unit.factor() == 1 || (unit.name().equals("h") && figures.window.until() * unit.factor() % 1 != 0);
            String name = own
                    ? Timeline.name(timeline.unit())
                    : Map.of("s", "seconds", "min", "minutes", "h", "hours").getOrDefault(unit.name(), unit.name());
            String range = DoubleStream.of(figures.window.from(), figures.window.until())
                    .mapToObj(time ->
                            own ? Numbers.brief(time) : Numbers.brief(Math.rint(time * unit.factor() * 100) / 100))
                    .collect(joining(" to "));
            return name.matches("days|weeks") ? name + " " + range : range + " " + name;
        }
        var format = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.US);
        return DoubleStream.of(figures.window.from(), figures.window.until())
                .mapToObj(time -> format.format(timeline.moment(time).plusSeconds(timeline.clockShift(time))))
                .collect(joining(" to "));
    }

    static String seeds(MeasuredScenario figures) {
        return Phrases.listed(
                figures.seeds.stream().filter(seed -> !seed.isEmpty()).toList(), 3);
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
    static Markup notes(ReportContent content, Highlights highlights) {
        List<String> notes = Stream.concat(
                        highlights.missing.stream(),
                        content.all().stream().flatMap(scenario -> scenario.figures().notes().stream()))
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
