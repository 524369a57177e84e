package io.flowreel.report.internal.sections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.flowreel.files.internal.pages.Markup;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The section that leads to each run's animation, with the typical and the worst marked. */
public final class RunLinks {
    private static final int MOST_SHOWN = 120;

    private static final String RUN = "#run=";

    private RunLinks() {}

    public static Markup section(ReportContent content, Highlights highlights) {
        FigureDisplay figure = highlights.main();
        List<Markup> scenarios = content.all().stream()
                .map(scenario -> ofScenario(content, scenario, figure))
                .filter(markup -> !markup.isEmpty())
                .toList();
        return scenarios.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "runs",
                        "The runs",
                        content.baseline().runs.size() < 2
                                ? ""
                                : "The typical run is the median one, and the worst is the "
                                        + (figure.better > 0 ? "lowest" : "highest") + ", by this figure: "
                                        + figure.label + ".",
                        scenarios);
    }

    /** A link to a scenario's typical run, if that has an animation. */
    static Markup typical(ReportContent content, Highlights highlights, ReportContent.Scenario scenario) {
        List<Integer> ranked = highlights.main().ranked(scenario.figures());
        String path = content.links().apply(scenario.name(), highlights.main().typicalRun(scenario.figures()));
        return path.isEmpty()
                ? Markup.NONE
                : link(path, "pick watch", "", ranked.size() < 2 ? "Watch it" : "Watch a typical run");
    }

    private static Markup ofScenario(ReportContent content, ReportContent.Scenario scenario, FigureDisplay figure) {
        List<String> runs = scenario.figures().runs;
        double[] sample = scenario.figures().sample(figure.key);
        List<Integer> ranked = figure.ranked(scenario.figures());
        int typical = ranked.size() < 2 ? -1 : ranked.get((ranked.size() - 1) / 2);
        int worst = ranked.size() < 2 ? -1 : ranked.get(ranked.size() - 1);
        IntFunction<String> path = run -> content.links().apply(scenario.name(), runs.get(run));
        Markup all = runs.size() < 2
                ? Markup.NONE
                : Markup.of(
                        "div",
                        "chips",
                        IntStream.range(0, runs.size())
                                .filter(run -> !path.apply(run).isEmpty())
                                .mapToObj(run -> link(
                                        path.apply(run),
                                        run == typical ? "typical" : run == worst ? "worst" : "",
                                        figure.text(sample[run]),
                                        runs.get(run))));
        var picks = new ArrayList<Markup>();
        if (typical >= 0) {
            picks.add(link(
                    path.apply(typical),
                    "pick typical",
                    "",
                    "Typical: run " + runs.get(typical) + ", " + figure.text(sample[typical])));
            picks.add(link(
                    path.apply(worst),
                    "pick worst",
                    "",
                    "Worst: run " + runs.get(worst) + ", " + figure.text(sample[worst])));
        } else if (!path.apply(0).isEmpty()) {
            picks.add(link(path.apply(0), "pick", "", "Watch the animation"));
        }
        boolean tooMany = runs.size() > MOST_SHOWN || scenario.index() >= ReportContent.MOST_DRAWN;
        return picks.isEmpty()
                ? Markup.NONE
                : Markup.of(
                        "div",
                        "card",
                        Markup.of("p", "picks", content.compares() ? scenario.tag() : Markup.NONE, picks),
                        tooMany && !path.apply(0).isEmpty() ? Markup.folded("Every run", all) : all);
    }

    private static Markup link(String path, String classes, String tip, String text) {
        return path.isEmpty()
                ? Markup.of("span", classes, text)
                : Markup.with("a", Map.of("href", address(path), "class", classes, "title", tip), text);
    }

    /** A path as a relative address, so that no name can be taken for a scheme or a query. */
    private static String address(String path) {
        int fragment = path.contains(RUN) ? path.lastIndexOf(RUN) : path.length();
        return Arrays.stream(path.substring(0, fragment).split("[/\\\\]"))
                        .filter(part -> !part.isEmpty())
                        .map(RunLinks::encoded)
                        .collect(joining("/"))
                + (fragment < path.length() ? RUN + encoded(path.substring(fragment + RUN.length())) : "");
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
