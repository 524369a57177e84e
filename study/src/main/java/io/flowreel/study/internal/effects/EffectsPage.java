package io.flowreel.study.internal.effects;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.report.internal.charts.ChartList;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.output.ReportPage;
import io.flowreel.study.Sensitivity;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The page of a sensitivity analysis: for each figure a sentence, a tornado chart and the indices. */
final class EffectsPage {
    private static final int MOST_BARS = 15;

    private final Analysis analysis;
    private final List<Sensitivity.Effect> effects;

    EffectsPage(Analysis analysis, List<Sensitivity.Effect> effects) {
        this.analysis = analysis;
        this.effects = effects;
    }

    private record Input(int index, Inputs.Range range, Sensitivity.Effect effect) {
        String label() {
            return range.number().label();
        }

        double swing() {
            double swing = Math.abs(effect.atHigh().mean() - effect.atLow().mean());
            return Double.isNaN(swing) ? -1 : swing;
        }
    }

    /** The inputs, the one with the largest total index first. */
    private List<Input> inputs(int figure) {
        int count = analysis.ranges.size();
        return IntStream.range(0, count)
                .mapToObj(i -> new Input(i, analysis.ranges.get(i), effects.get(figure * count + i)))
                .sorted(Comparator.comparingDouble(
                        input -> -input.effect.total().mean()))
                .toList();
    }

    private FigureDisplay display(int figure) {
        FigureKey key = analysis.figures.get(figure);
        MeasuredScenario typical = analysis.ends.stream()
                .filter(end -> !end.runs.isEmpty())
                .findFirst()
                .orElse(analysis.ends.get(0));
        return new FigureDisplay(ReportContent.of(typical), key);
    }

    /** What matters most to each figure, in a sentence. */
    List<String> sentences() {
        return IntStream.range(0, analysis.figures.size())
                .mapToObj(this::sentence)
                .toList();
    }

    private String sentence(int figure) {
        FigureDisplay display = display(figure);
        List<Input> inputs = inputs(figure);
        Input first = inputs.get(0);
        if (Double.isNaN(first.effect.total().mean())) {
            return display.says("no input clearly moves it within these ranges.");
        }
        List<String> rivals = inputs.stream()
                .skip(1)
                .filter(input ->
                        input.effect.total().high() >= first.effect.total().low())
                .map(input -> input.label().toLowerCase(Locale.ROOT))
                .toList();
        return display.says("what matters most is " + first.label().toLowerCase(Locale.ROOT) + ", with a part in "
                + share(first.effect.total().mean()) + " of its variation"
                + (rivals.isEmpty() ? "." : ", though " + Phrases.listed(rivals, 3) + " may matter as much."));
    }

    /** An estimate of a share may fall a little outside 0 to 1. */
    private static double cut(double share) {
        return Math.max(0, Math.min(1, share));
    }

    private static String share(double share) {
        return Quantities.percent(cut(share));
    }

    String html(List<String> warnings) {
        Trial trial = analysis.inputs.model.trial();
        Markup body = Markup.all(
                Markup.with(
                        "section",
                        Map.of("id", "findings"),
                        warnings.stream().map(warning -> Markup.of("p", "alert", warning)),
                        IntStream.range(0, analysis.figures.size())
                                .mapToObj(figure -> Markup.all(
                                        Markup.of("p", "answer apart", sentence(figure)),
                                        tornado(figure),
                                        indices(figure)))),
                Markup.of("p", "more", "In detail", Markup.with("button", Map.of("id", "open-all"), "Open all")),
                Markup.section(
                        "method",
                        "How it was worked out",
                        "Each input is taken to be equally likely anywhere in its range, and independent of the others. The shares are Sobol indices, first-order and total, of the figure's"
                                + " mean: Saltelli's design on "
                                + Numbers.count(analysis.design.rows.size(), "row", "rows")
                                + " of a Sobol sequence, with each point run twice so that chance cancels."
                                + " The "
                                + Numbers.brief(100 * analysis.settings.wanted().confidence())
                                + "% intervals are by the bootstrap. Each run lasts " + Numbers.brief(trial.duration())
                                + ", and the seed is " + trial.seed() + "."));
        return ReportPage.html(
                analysis.inputs.model.title(),
                "What matters most among " + Numbers.count(analysis.ranges.size(), "input", "inputs") + ", from "
                        + Numbers.count(analysis.inputs.runner.made(), "run", "runs"),
                body,
                new ChartList(),
                "The figures are in effects.csv, and every point that was run is in samples.csv.");
    }

    private Markup tornado(int figure) {
        FigureDisplay display = display(figure);
        double now = display.in(analysis.ends.get(0)).mean();
        List<Input> inputs = inputs(figure).stream()
                .sorted(Comparator.comparingDouble(input -> -input.swing()))
                .limit(MOST_BARS)
                .toList();
        DoubleSummaryStatistics span = DoubleStream.concat(
                        DoubleStream.of(now),
                        inputs.stream()
                                .flatMapToDouble(input -> DoubleStream.of(
                                        input.effect.atLow().mean(),
                                        input.effect.atHigh().mean())))
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleUnaryOperator place = value ->
                span.getMax() > span.getMin() ? (value - span.getMin()) / (span.getMax() - span.getMin()) : 0.5;
        if (Double.isNaN(now)) {
            return Markup.NONE;
        }
        List<String> hidden = inputs.stream()
                .filter(input -> input.effect.total().low() > 0.1
                        && input.swing() >= 0
                        && input.swing() <= 0.05 * Math.max(inputs.get(0).swing(), spread(figure)))
                .map(Input::label)
                .toList();
        return Markup.of(
                "div",
                "card",
                Markup.of(
                        "h3",
                        "",
                        "One input at a time",
                        Markup.of("span", "verdict", "The line is the model as it is: " + display.text(now))),
                Markup.of(
                        "p",
                        "legend",
                        Markup.of("span", "scenario c1", "At its low end"),
                        Markup.of("span", "scenario c0", "At its high end")),
                inputs.stream()
                        .map(input -> Markup.of(
                                "div",
                                "swing",
                                Markup.of(
                                        "div",
                                        "",
                                        input.label(),
                                        Markup.of(
                                                "small",
                                                "",
                                                Numbers.brief(input.range.low()) + " to "
                                                        + Numbers.brief(input.range.high())
                                                        + (Double.isNaN(input.range
                                                                        .number()
                                                                        .now())
                                                                ? ""
                                                                : ", now "
                                                                        + Numbers.brief(input.range
                                                                                .number()
                                                                                .now())))),
                                Markup.with(
                                        "div",
                                        Map.of("class", "arms", "style", "--now:" + percent(place.applyAsDouble(now))),
                                        arm(
                                                "c1",
                                                "Low end",
                                                display,
                                                input.effect.atLow().mean(),
                                                now,
                                                place),
                                        arm(
                                                "c0",
                                                "High end",
                                                display,
                                                input.effect.atHigh().mean(),
                                                now,
                                                place)))),
                hidden.isEmpty()
                        ? Markup.NONE
                        : Markup.of(
                                "p",
                                "alert",
                                "These matter more than their bars show, between their ends or together with other inputs: "
                                        + Phrases.listed(hidden, 6) + "."),
                analysis.ranges.size() > MOST_BARS
                        ? Markup.of(
                                "p",
                                "note",
                                "These are the " + MOST_BARS + " longest of " + analysis.ranges.size() + ".")
                        : Markup.NONE);
    }

    /** The standard deviation of a figure over the whole of the ranges. */
    private double spread(int figure) {
        return Math.sqrt(Samples.variance(analysis.points()
                .mapToDouble(point -> point.runs[0][figure])
                .filter(Double::isFinite)
                .toArray()));
    }

    private static Markup arm(
            String colour, String end, FigureDisplay display, double value, double now, DoubleUnaryOperator place) {
        double from = place.applyAsDouble(Double.isNaN(value) ? now : Math.min(value, now));
        double to = place.applyAsDouble(Double.isNaN(value) ? now : Math.max(value, now));
        return Markup.with(
                "div",
                Map.of(
                        "class",
                        "arm " + colour + (value < now ? " down" : ""),
                        "title",
                        end,
                        "style",
                        "left:" + percent(from) + ";width:" + percent(to - from)),
                Markup.of("span", "", Double.isNaN(value) ? "no value" : display.text(value)));
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    private Markup indices(int figure) {
        double noise = analysis.indices(figure).noise();
        return Double.isNaN(inputs(figure).get(0).effect.total().mean())
                ? Markup.NONE
                : Markup.of(
                        "div",
                        "card",
                        Markup.of("h3", "", "All inputs together"),
                        Markup.table(
                                1,
                                List.of("Input", "", "Share with the others (total)", "Share by itself (first order)"),
                                inputs(figure).stream()
                                        .map(input -> List.of(
                                                Markup.all(
                                                        input.label(),
                                                        analysis.screenedOut.contains(input.index)
                                                                ? Markup.of("small", "", "screened out early")
                                                                : Markup.NONE),
                                                FigureDisplay.bar(
                                                        2,
                                                        new Estimate(
                                                                cut(input.effect
                                                                        .total()
                                                                        .mean()),
                                                                cut(input.effect
                                                                        .total()
                                                                        .low()),
                                                                cut(input.effect
                                                                        .total()
                                                                        .high()),
                                                                0),
                                                        1),
                                                cell(input.effect.total()),
                                                cell(input.effect.firstOrder())))),
                        Markup.of(
                                "p",
                                "note",
                                "Each is a share of the variation that the inputs cause. Where the two differ, the input acts together with others, so the totals may come to over 100%."
                                        + (noise > 0
                                                ? " Chance is kept apart: it is " + Quantities.percent(noise)
                                                        + " of the variation between single runs."
                                                : "")));
    }

    private static Markup cell(Estimate index) {
        return Markup.all(
                share(index.mean()), Markup.of("small", "", share(index.low()) + " to " + share(index.high())));
    }
}
