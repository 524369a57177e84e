package io.flowreel.study.internal.exploring;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.animation.Animation;
import io.flowreel.report.internal.board.Board;
import io.flowreel.report.internal.board.Knob;
import io.flowreel.report.internal.board.Views;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.study.internal.running.Plan;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Scenarios that have been run, the baseline first, as the page shows them. */
final class Shown {
    /** A scenario, with the values that are not the baseline's. */
    record Tried(Plan.Scenario scenario, Map<String, String> set, Statistics figures) {}

    final Board board;
    private final List<Tried> all;

    /** Takes how many of the first have a say in the headlines. */
    Shown(String title, List<Tried> all, int deciding, Function<ChronoUnit, List<Knob>> knobs) {
        this.all = all;
        var figures = new LinkedHashMap<String, MeasuredScenario>();
        all.forEach(each -> figures.put(Integer.toString(figures.size()), MeasuredScenario.of(each.figures)));
        var content = new ReportContent(
                new io.flowreel.analysis.internal.scenarios.Scenarios(figures, false),
                title,
                name -> Map.of(),
                (name, run) -> "",
                Map.of());
        board = new Views(content, deciding)
                .board(
                        knobs.apply(content.baseline().timeline.unit()),
                        name -> all.get(Integer.parseInt(name)).set,
                        figures.values().stream()
                                .flatMap(each -> each.notes().stream())
                                .distinct()
                                .limit(8)
                                .toList());
    }

    /** A typical run of one scenario. */
    Animation typical(int index, Pictures pictures) {
        Tried tried = all.get(index);
        int run = board.views().get(index).typical();
        return pictures.animate(
                tried.scenario.model(),
                tried.scenario.toRun().log(run),
                (index == 0 ? "Baseline" : "Your choice") + ", run " + run);
    }

    /** The player's page for one scenario, beside the baseline unless it is that. */
    String film(int index, Animation baseline, Pictures pictures) {
        return (index == 0 ? baseline : Animation.sideBySide(baseline, typical(index, pictures))).toHtml();
    }
}
