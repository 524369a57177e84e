package io.flowreel.fitting.internal.checking;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.fitting.internal.discovery.Discovery;
import io.flowreel.report.internal.charts.ChartList;
import io.flowreel.report.internal.output.ReportPage;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The page that says how far to trust a model. */
final class CheckPage {
    private static final int MOST_LISTED = 9;
    private static final int MOST_PATHS = 8;

    private final Check check;
    private final Trust trust;
    private final ChartList charts = new ChartList();

    CheckPage(Check check, Trust trust) {
        this.check = check;
        this.trust = trust;
    }

    /** Takes what is known of the fit, if there was one, and the animation's file, if there is one. */
    String html(String title, Optional<Discovery> fit, List<String> notes, List<String> warnings, String animation) {
        Markup body = Markup.all(
                Markup.with(
                        "section",
                        Map.of("id", "findings"),
                        Markup.of("p", "answer", trust.answer),
                        Markup.of(
                                "div",
                                "card",
                                Markup.of("h3", "", "Recorded beside simulated"),
                                Markup.of(
                                        "div",
                                        "tiles",
                                        check.overall().stream()
                                                .filter(row -> !row.measure()
                                                        .label()
                                                        .matches("(?s)(Median|" + Seen.STAY_OF + ").*"))
                                                .map(this::tile)),
                                animation.isEmpty()
                                        ? Markup.NONE
                                        : Markup.with(
                                                "a",
                                                Map.of("href", animation, "class", "pick watch"),
                                                "Watch both side by side")),
                        Markup.of(
                                "div",
                                "lists",
                                list("better", "Trust it for", trust.good),
                                list("worse", "Do not trust it for", trust.bad),
                                list("", "The log cannot tell", trust.unsure)),
                        warnings.stream().map(warning -> Markup.of("p", "alert", warning)),
                        fit.map(WhatIfs::new).map(WhatIfs::section).orElse(Markup.NONE),
                        new CheckCharts(check, charts).all()),
                Markup.of("p", "more", "In detail", Markup.with("button", Map.of("id", "open-all"), "Open all")),
                steps(),
                paths(),
                Markup.section(
                        "method",
                        "How it was checked",
                        "",
                        Markup.of(
                                "p",
                                "",
                                (fit.isPresent()
                                                ? "A model was fitted to the first four fifths of the log, and never saw the rest. model.yaml was then fitted in the same way to all of it. "
                                                : "")
                                        + "The model was run " + check.runs.size()
                                        + " times, from empty, over the log's whole time. Those who arrived from "
                                        + check.history.when(check.from) + " to " + check.history.when(check.until)
                                        + " are compared, and their stays count if they were over when the log ends. A wait is from being ready for a step to its start."),
                        Markup.of(
                                "p",
                                "",
                                "A figure agrees if it is within 10% of the record, or if a time is within 1% of the mean stay. Otherwise it is within chance if the record lies in the range where the model puts such a stretch of time 99 times in 100."
                                        + " Agreeing with the past does not prove that the model is right about a change."),
                        notes.stream().map(note -> Markup.of("p", "", note))));
        return ReportPage.html(
                title,
                "Checked on " + Numbers.count((long) check.recorded.value(Seen.ARRIVALS), "visit", "visits")
                        + (fit.isPresent() ? " that the fit had not seen" : "") + ", from "
                        + check.history.when(check.from) + " to " + check.history.when(check.until),
                body,
                charts,
                (fit.isPresent() ? "The model is in model.yaml, and the" : "The") + " figures are in check.csv.");
    }

    private static Markup list(String style, String heading, List<String> items) {
        return items.isEmpty()
                ? Markup.NONE
                : Markup.of(
                        "div",
                        "",
                        Markup.of("h3", style, heading),
                        Markup.of(
                                "ul",
                                "",
                                items.stream().limit(MOST_LISTED).map(item -> Markup.of("li", "", item)),
                                items.size() > MOST_LISTED
                                        ? Markup.of(
                                                "li",
                                                "",
                                                "And " + (items.size() - MOST_LISTED) + " more: see each step, below")
                                        : Markup.NONE));
    }

    private static Markup verdict(Check.Row row) {
        return Markup.of(
                "span",
                row.verdict() == Check.Verdict.AGREES
                        ? "target better"
                        : row.verdict() == Check.Verdict.DIFFERS ? "target worse" : "",
                row.verdict().words);
    }

    private Markup tile(Check.Row row) {
        return Markup.of(
                "div",
                "tile",
                Markup.of("div", "label", row.measure().label()),
                Markup.of("div", "value", check.text(row.measure(), row.recorded())),
                Markup.of(
                        "div",
                        "note",
                        "The model gives ",
                        Markup.of("b", "", check.text(row.measure(), row.simulated())),
                        Markup.of("small", "", verdict(row))));
    }

    private Markup steps() {
        return Markup.section(
                "steps",
                "Each step",
                "Recorded, then simulated.",
                Markup.table(
                        1,
                        List.of("Step", "Visits by each 100 patients", "Mean wait", "Mean time"),
                        check.steps.entrySet().stream()
                                .map(step -> Stream.concat(
                                                Stream.of(Markup.all(step.getValue())),
                                                check.at(step.getKey()).stream()
                                                        .map(row -> Markup.all(
                                                                check.text(row.measure(), row.recorded()) + " · "
                                                                        + check.text(row.measure(), row.simulated()),
                                                                Markup.of("small", "", verdict(row)))))
                                        .toList())));
    }

    private Markup paths() {
        var simulated = new HashMap<List<String>, Double>();
        check.runs.forEach(run ->
                run.paths.forEach((path, share) -> simulated.merge(path, share / check.runs.size(), Double::sum)));
        Map<List<String>, Double> recorded = check.recorded.paths;
        var names = new HashMap<>(check.steps);
        check.steps.values().forEach(step -> names.put(Spelling.key("gave up on " + step), "gave up on " + step));
        return Markup.section(
                "paths",
                "The commonest paths",
                "The share of finished visits that took each.",
                Markup.table(
                        1,
                        List.of("Path", "Recorded", "Simulated"),
                        Stream.concat(recorded.keySet().stream(), simulated.keySet().stream())
                                .distinct()
                                .sorted(Comparator.comparing((List<String> path) -> -Math.max(
                                                recorded.getOrDefault(path, 0.0), simulated.getOrDefault(path, 0.0)))
                                        .thenComparing(Object::toString))
                                .limit(MOST_PATHS)
                                .map(path -> List.of(
                                        path.stream()
                                                .map(step -> names.getOrDefault(step, step))
                                                .collect(joining(" → ")),
                                        Quantities.percent(recorded.getOrDefault(path, 0.0)),
                                        Quantities.percent(simulated.getOrDefault(path, 0.0))))));
    }
}
