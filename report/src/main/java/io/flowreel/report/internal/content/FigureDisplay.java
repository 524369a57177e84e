package io.flowreel.report.internal.content;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.metrics.Quantity;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A figure as the reader sees it: in one unit across all scenarios, with its interval. */
public final class FigureDisplay {

    public final FigureKey key;
    public final String label;
    private final ReportContent content;
    private final boolean isShare;
    private final boolean isDuration;
    private final Quantities.Unit unit;

    public FigureDisplay(ReportContent content, FigureKey key) {
        this.content = content;
        this.key = key;
        isShare = key.metric().quantity == Quantity.SHARE;
        isDuration = key.metric().quantity == Quantity.DURATION;
        ChronoUnit ofLog = content.baseline().timeline.unit();
        unit = isDuration ? Quantities.unitFor(content.highest(key), ofLog) : new Quantities.Unit("", 1);
        label = content.baseline().settings.between().stream()
                .filter(pair -> key.metric() == Metric.SHARE_WITHIN_TARGET
                        && pair.name().equals(key.name()))
                .map(pair -> "Within " + Quantities.duration(pair.target(), ofLog) + ", from " + key.name())
                .findFirst()
                // Such a log does not say when anyone came or went, and its last event may be long after they left.
                .orElseGet(() -> key.metric() == Metric.MEAN_TIME_IN_SYSTEM && !content.hasQueues()
                        ? "Average time from first event to last"
                        : key.label());
    }

    /** The estimate, its interval cut to what the figure can be: no wait is below 0. */
    public Estimate in(MeasuredScenario scenario) {
        if (scenario.lacks(key)) {
            return Samples.estimate(new double[0]);
        }
        Estimate raw = scenario.estimate(key);
        return key.metric().quantity == Quantity.VALUE
                ? raw
                : new Estimate(
                        raw.mean(),
                        Math.max(0, raw.low()),
                        isShare ? Math.min(Math.max(1, raw.mean()), raw.high()) : raw.high(),
                        raw.runs());
    }

    public String text(double value) {
        return isShare || Double.isNaN(value) ? bare(value) : unit.text(value).strip();
    }

    private String bare(double value) {
        if (!isShare || Double.isNaN(value)) {
            return Quantities.number(value * unit.factor());
        }
        return value > 0.9995 && value < 1 - 1e-9 ? ">99.9%" : Quantities.number(100 * value) + "%";
    }

    /** The interval, such as "176 to 183"; empty if there is none. */
    public String interval(Estimate estimate) {
        return Double.isNaN(estimate.low()) || estimate.low() == estimate.high()
                ? ""
                : bare(estimate.low()) + " to " + bare(estimate.high());
    }

    /** The interval, and how many runs it rests on if some had no value. */
    public String caveat(MeasuredScenario scenario) {
        Estimate estimate = in(scenario);
        boolean partial = estimate.runs() > 0 && estimate.runs() < scenario.runs.size();
        return (interval(estimate) + (partial ? " (" + Numbers.count(estimate.runs(), "run", "runs") + ")" : ""))
                .strip();
    }

    /** The mean over its interval, for a cell of a table. */
    public Markup cell(MeasuredScenario scenario) {
        return Markup.all(text(in(scenario).mean()), Markup.of("small", "", caveat(scenario)));
    }

    /** The difference from the baseline in words, such as "136 min shorter (131 to 141)". */
    public String change(MeasuredScenario scenario) {
        Estimate change = content.scenarios().difference(scenario, key);
        double mean = change.mean();
        if (Double.isNaN(mean)) {
            return "cannot be compared";
        }
        if (mean == 0 && !(change.high() > 0)) {
            return "the same";
        }
        if (change.low() <= 0 && change.high() >= 0) {
            return "no clear difference (" + amount(change.low()) + " to +" + amount(change.high()) + unitOfChange()
                    + ")";
        }

        String way = mean > 0 ? (isDuration ? " longer" : " higher") : (isDuration ? " shorter" : " lower");
        double near = Math.min(Math.abs(change.low()), Math.abs(change.high()));
        double far = Math.max(Math.abs(change.low()), Math.abs(change.high()));
        return amount(Math.abs(mean))
                + unitOfChange()
                + way
                + (Double.isNaN(near)
                        ? ", which may be chance"
                        : near == far ? "" : " (" + amount(near) + " to " + amount(far) + ")");
    }

    private String amount(double change) {
        return Quantities.number(change * (isShare ? 100 : unit.factor())).replace('-', '−');
    }

    private String unitOfChange() {
        return isShare ? " points" : unit.name().isEmpty() ? "" : " " + unit.name();
    }

    /** The value at the end of this figure's bars. */
    public double scale() {
        double highest = content.scenarios().all().values().stream()
                .map(this::in)
                .flatMapToDouble(estimate -> DoubleStream.of(estimate.mean(), estimate.high()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return isShare ? Math.max(1, highest) : highest > 0 ? highest : 1;
    }

    /** A bar from 0 to the mean, with a whisker over the interval. */
    public Markup bar(ReportContent.Scenario scenario, double scale) {
        Estimate estimate = in(scenario.figures());
        return Markup.of(
                "div",
                "bar c" + Math.min(scenario.index(), ReportContent.MOST_DRAWN),
                stretch("i", 0, estimate.mean() / scale),
                stretch("b", estimate.low() / scale, estimate.high() / scale));
    }

    private static Markup stretch(String tag, double from, double to) {
        return from >= 0 && to > from
                ? Markup.with(
                        tag,
                        Map.of(
                                "style",
                                String.format(Locale.ROOT, "left:%.2f%%;width:%.2f%%", 100 * from, 100 * (to - from))))
                : Markup.NONE;
    }
}
