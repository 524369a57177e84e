package io.flowreel.report.internal.board;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.charts.Chart;
import io.flowreel.report.internal.content.Caveats;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts scenarios on a {@link Board}, in the report's own figures and words. */
public final class Views {
    private final ReportContent content;
    private final Highlights highlights;
    private final List<String> queues;
    private final Quantities.Unit clock;

    public Views(ReportContent content) {
        this.content = content;
        highlights = new Highlights(content);
        queues = content.queues().stream().filter(StayNames::isWait).toList();
        clock = Quantities.unitFor(content.baseline().whole.until(), content.baseline().timeline.unit());
    }

    /** Takes what each scenario sets, by its name. */
    public Board board(List<Knob> knobs, Function<String, Map<String, String>> settings, List<String> warnings) {
        MeasuredScenario baseline = content.baseline();
        var crowd = new Board.Crowd(
                queues.isEmpty() ? "Everyone there" : queues.size() == 1 ? Labels.inWords(queues.get(0)) : "Everyone waiting",
                "The average of the runs, so one run has higher peaks.",
                "Time (" + clock.name() + ")",
                baseline.window.from() > baseline.whole.from() ? baseline.window.from() * clock.factor() : Double.NaN);
        return new Board(
                content.title(),
                "Measured from " + Numbers.brief(baseline.window.from()) + " to " + Numbers.brief(baseline.window.until()) + " " + Timeline.name(baseline.timeline.unit())
                        + ", with seed " + String.join(", ", baseline.seeds) + ". Each range is a " + content.confidence() + " confidence interval: how sure the average is, not how much one run varies.",
                knobs,
                highlights.headlines.stream().map(Views::figure).toList(),
                highlights.headlines.indexOf(highlights.main()),
                crowd,
                content.scenarios().all().keySet().stream().map(name -> view(name, settings.apply(name))).toList(),
                Stream.concat(highlights.missing.stream(), warnings.stream()).toList());
    }

    private static Board.Figure figure(FigureDisplay figure) {
        return new Board.Figure(figure.key.toString(), figure.label, figure.unit().name(), figure.target * figure.unit().factor(), Double.isNaN(figure.target) ? "" : figure.targetInWords());
    }

    /** Its figures are in the units that suit it, or a good choice among bad ones would read "0.03 h". */
    private Board.View view(String name, Map<String, String> set) {
        MeasuredScenario figures = content.scenarios().named(name);
        String baseline = content.scenarios().all().keySet().iterator().next();
        ReportContent alone = content.only(name);
        Highlights own = highlights.within(alone);
        Highlights beside = highlights.within(content.only(baseline, name));
        var caveats = new Caveats(alone, own, figures);
        var tiles = new ArrayList<Board.Tile>();
        for (int i = 0; i < own.headlines.size(); i++) {
            FigureDisplay figure = own.headlines.get(i);
            FigureDisplay compared = beside.headlines.get(i);
            Estimate estimate = figure.in(figures);
            double factor = highlights.headlines.get(i).unit().factor();
            tiles.add(new Board.Tile(
                    figure.text(estimate.mean()),
                    figure.caveat(figures),
                    name.equals(baseline) ? "" : compared.change(figures),
                    compared.judgement(figures),
                    figure.meets(figures),
                    figure.isTooLow(figures),
                    caveats.shortfall(figure),
                    caveats.note(figure),
                    Chart.Line.rounded(new double[] {estimate.mean() * factor, estimate.low() * factor, estimate.high() * factor}, 4)));
        }
        double step = figures.width(figures.drawn(Curve.IN_SYSTEM));
        return new Board.View(set, figures.runs.size(), Integer.parseInt(highlights.main().typicalRun(figures)), tiles, caveats.growth(),
                (figures.whole.from() + step / 2) * clock.factor(), step * clock.factor(), Chart.Line.rounded(crowd(figures), 3));
    }

    private double[] crowd(MeasuredScenario figures) {
        Curve all = figures.curves.get(figures.drawn(Curve.IN_SYSTEM));
        if (all == null || queues.isEmpty()) {
            return all == null ? new double[0] : all.mean();
        }
        List<double[]> each = queues.stream().map(queue -> figures.curves.get(figures.drawn(new Curve.Of(Curve.QUEUE_LENGTH, queue)))).filter(Objects::nonNull).map(Curve::mean).toList();
        return IntStream.range(0, all.size()).mapToDouble(i -> each.stream().mapToDouble(queue -> queue[i]).sum()).toArray();
    }
}
