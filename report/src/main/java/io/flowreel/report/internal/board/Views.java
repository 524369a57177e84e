package io.flowreel.report.internal.board;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Quantity;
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
import java.util.Arrays;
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
    private final int main;
    private final Quantities.Unit clock;

    /** Takes how many of the first scenarios have a say in which figures are the headlines. */
    public Views(ReportContent content, int deciding) {
        this.content = content;
        queues = content.queues().stream().filter(StayNames::isWait).toList();
        String[] names = content.scenarios().all().keySet().toArray(String[]::new);
        highlights = new Highlights(content.only(Arrays.copyOf(names, deciding))).within(content);
        main = highlights.headlines.indexOf(
                highlights.chosenByUser || queues.size() < 2
                        ? highlights.main()
                        : leadOfSeveralQueues(content.only(names[0]).queues()));
        clock = Quantities.unitFor(
                content.baseline().whole.until(), content.baseline().timeline.unit());
    }

    /**
     * Staff who shorten one queue often lengthen the next, so the whole stay leads. The baseline's longest queue is added, since
     * the longest in some extreme scenario may be no trouble today.
     */
    private FigureDisplay leadOfSeveralQueues(List<String> ofBaseline) {
        List<FigureDisplay> all = highlights.headlines;
        FigureDisplay usual = highlights.main();
        if (usual.key.metric().subject == Measurable.Waits.class
                && !ofBaseline.isEmpty()
                && !ofBaseline.get(0).equals(usual.key.name())) {
            all.add(
                    all.indexOf(usual),
                    new FigureDisplay(content, usual.key.metric().of(ofBaseline.get(0))));
        }
        return all.stream()
                .filter(figure -> figure.key.name().isEmpty() && figure.key.metric().quantity == Quantity.DURATION)
                .findFirst()
                .orElse(usual);
    }

    /** Takes what each scenario sets, by its name. */
    public Board board(List<Knob> knobs, Function<String, Map<String, String>> settings, List<String> warnings) {
        MeasuredScenario baseline = content.baseline();
        var crowd = new Board.Crowd(
                queues.isEmpty()
                        ? "Everyone there"
                        : queues.size() == 1 ? Labels.inWords(queues.get(0)) : "Everyone waiting",
                "The average of the runs, so one run has higher peaks.",
                "Time (" + clock.name() + ")",
                baseline.window.from() > baseline.whole.from() ? baseline.window.from() * clock.factor() : Double.NaN);
        return new Board(
                content.title(),
                "Measured from " + Numbers.brief(baseline.window.from()) + " to "
                        + Numbers.brief(baseline.window.until()) + " " + Timeline.name(baseline.timeline.unit())
                        + ", with seed " + String.join(", ", baseline.seeds) + ". Each range is a "
                        + content.confidence()
                        + " confidence interval: how sure the average is, not how much one run varies.",
                knobs,
                highlights.headlines.stream().map(Views::figure).toList(),
                main,
                crowd,
                content.scenarios().all().keySet().stream()
                        .map(name -> view(name, settings.apply(name)))
                        .toList(),
                Stream.concat(highlights.missing.stream(), warnings.stream()).toList());
    }

    private static Board.Figure figure(FigureDisplay figure) {
        return new Board.Figure(
                figure.key.toString(),
                figure.label,
                figure.unit().name(),
                figure.target * figure.unit().factor(),
                Double.isNaN(figure.target) ? "" : figure.targetInWords());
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
                    Chart.Line.rounded(
                            new double[] {estimate.mean() * factor, estimate.low() * factor, estimate.high() * factor},
                            4)));
        }
        double step = figures.width(figures.drawn(Curve.IN_SYSTEM));
        return new Board.View(
                set,
                figures.runs.size(),
                Integer.parseInt(highlights.headlines.get(main).typicalRun(figures)),
                tiles,
                caveats.growth(),
                (figures.whole.from() + step / 2) * clock.factor(),
                step * clock.factor(),
                Chart.Line.rounded(crowd(figures), 3));
    }

    private double[] crowd(MeasuredScenario figures) {
        Curve all = figures.curves.get(figures.drawn(Curve.IN_SYSTEM));
        if (all == null || queues.isEmpty()) {
            return all == null ? new double[0] : all.mean();
        }
        List<double[]> each = queues.stream()
                .map(queue -> figures.curves.get(figures.drawn(new Curve.Of(Curve.QUEUE_LENGTH, queue))))
                .filter(Objects::nonNull)
                .map(Curve::mean)
                .toList();
        return IntStream.range(0, all.size())
                .mapToDouble(i -> each.stream().mapToDouble(queue -> queue[i]).sum())
                .toArray();
    }
}
