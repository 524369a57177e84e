package io.flowreel.report.internal.sections;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.lang.module.ModuleDescriptor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The section that a reviewer can rerun the study from. It has the items of the STRESS-DES checklist that are known. */
public final class Methods {
    private final ReportContent content;
    private final Highlights highlights;
    private final MeasuredScenario baseline;

    public Methods(ReportContent content, Highlights highlights) {
        this.content = content;
        this.highlights = highlights;
        baseline = content.baseline();
    }

    public Markup section() {
        var items = new LinkedHashMap<String, Object>();
        items.put(
                "1.2 Outputs",
                highlights.headlines.stream()
                        .map(figure -> figure.label + " (" + figure.key + ")")
                        .collect(joining("; ", "", ".")));
        items.put(
                "1.3 Experiments",
                !content.compares()
                        ? "One scenario."
                        : Numbers.count(content.all().size(), "scenario", "scenarios")
                                + ", each compared with the first.");
        items.put("3.3 Inputs", parameters());
        items.put("4.1 Initialisation", initialisation());
        items.put(
                "4.2 Run length",
                "Time is in " + Timeline.name(baseline.timeline.unit())
                        + ". The table above gives the time that is measured.");
        items.put("4.3 Estimation", estimation());
        items.put("5.1 Software", "Flowreel " + version() + ".");
        if (!Provenance.seeds(baseline).isEmpty()) {
            items.put(
                    "5.2 Random sampling",
                    "Each named stream is seeded from the seed, the run's number and its name, so scenarios on one seed have common random numbers.");
            items.put(
                    "5.3 Execution",
                    "Events happen by time, and then in the order in which they were scheduled. The results do not depend on the computer or the number of threads.");
        }
        content.methods()
                .forEach((item, text) ->
                        items.put(item, text.startsWith("flowreel ") ? Markup.of("code", "", text) : text));
        return Markup.section(
                "methods",
                "Methods",
                "The numbers are those of the STRESS-DES checklist (Monks and others, 2019). What is not here, such as the sources of a model's data and its assumptions, only its author can add.",
                Markup.of(
                        "dl",
                        "",
                        items.keySet().stream()
                                .sorted(NaturalOrder.OF_NAMES)
                                .map(item -> Markup.all(
                                        Markup.of("dt", "", item),
                                        Markup.of("dd", "", requireNonNull(items.get(item)))))));
    }

    private String initialisation() {
        double warmUp = baseline.window.from() - baseline.whole.from();
        return (baseline.window.hasBacklog() ? "Some were there at the start. " : "")
                + (warmUp > 0
                        ? "A warm-up of " + Quantities.duration(warmUp, baseline.timeline.unit()) + " is left out."
                        : "There is no warm-up.");
    }

    private String estimation() {
        int detailed = baseline.detail.people.size();
        return (content.isRepeated()
                        ? "Independent runs. A figure is worked out exactly for each, and averaged, with a "
                                + content.confidence() + " Student t interval. "
                        : "One run. A range from day to day is of the figure for those who arrived on each day. ")
                + "Means with the unfinished included are by "
                + (baseline.warmedUp ? "Little's law." : "Kaplan and Meier's method.")
                + (detailed < baseline.runs.size()
                        ? " Box plots, cumulative charts, heat maps and entities.csv are of the first "
                                + Numbers.count(detailed, "run", "runs") + "."
                        : "");
    }

    private Markup parameters() {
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
        facts.put("Measured", scenario -> Provenance.window(scenario.figures()));
        facts.put(
                "Random seed",
                scenario -> Provenance.seeds(scenario.figures()).isEmpty()
                        ? "not in the log"
                        : Provenance.seeds(scenario.figures()));
        return Markup.with(
                "div",
                Map.of("id", "settings"),
                Markup.table(
                        scenarios.size() + 1,
                        Stream.concat(Stream.of(""), scenarios.stream().map(ReportContent.Scenario::name))
                                .toList(),
                        facts.entrySet().stream()
                                .map(fact -> Stream.concat(
                                                Stream.of(fact.getKey()),
                                                scenarios.stream().map(fact.getValue()))
                                        .toList())),
                scenarios.size() < content.all().size()
                        ? Markup.of("p", "note", "Other scenarios differ as their names say.")
                        : Markup.NONE);
    }

    /** A named module has its version in its descriptor, and a jar on the class path in its manifest. */
    private static String version() {
        return Optional.ofNullable(Methods.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(Methods.class.getPackage().getImplementationVersion()))
                .orElse("from source");
    }
}
