package io.flowreel.report.internal.content;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Occupancy;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Quantity;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.Shortfall;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A figure as the reader sees it: in one unit across all scenarios, with its interval. */
public final class FigureDisplay {

    public final FigureKey key;
    public final String label;

    /** -1 if lower is, 1 if higher is, and 0 if that is not known. */
    public final int better;

    /** NaN if there is none. */
    public final double target;

    private final HeadlineSpec spec;
    private final ReportContent content;
    private final boolean isShare;
    private final boolean isDuration;
    private final Quantities.Unit unit;

    public FigureDisplay(ReportContent content, FigureKey key) {
        this(content, HeadlineSpec.of(key));
    }

    public FigureDisplay(ReportContent content, HeadlineSpec spec) {
        this.content = content;
        this.spec = spec;
        key = spec.figure();
        target = spec.target();
        label = spec.label().isEmpty() ? FigureLabels.of(content, key) : spec.label();
        better = spec.better() != 0 ? spec.better() : FigureLabels.better(key);
        isShare = key.metric().quantity == Quantity.SHARE;
        isDuration = key.metric().quantity == Quantity.DURATION;
        ChronoUnit ofLog = content.baseline().timeline.unit();
        unit = switch (key.metric().quantity) {
            case DURATION -> Quantities.unitFor(target > 0 ? target : content.highest(key), ofLog);
            case PER_TIME -> Quantities.rateFor(content.highest(key), ofLog);
            case SHARE -> new Quantities.Unit("%", 100);
            case NUMBER, VALUE -> new Quantities.Unit(spec.unit(), 1);
        };
    }

    private FigureDisplay(FigureDisplay like, FigureKey key) {
        this.key = key;
        spec = like.spec.about(key);
        content = like.content;
        label = like.label;
        better = like.better;
        target = like.target;
        isShare = like.isShare;
        isDuration = like.isDuration;
        unit = like.unit;
    }

    /** The same metric of some group, in the same words and unit. */
    public FigureDisplay about(FigureKey ofGroup) {
        return new FigureDisplay(this, ofGroup);
    }

    /** The same figure, in the unit that suits some of the scenarios. */
    FigureDisplay within(ReportContent fewer) {
        return new FigureDisplay(fewer, spec);
    }

    /** The indexes of the runs that have a value, the worst last. */
    public List<Integer> ranked(MeasuredScenario scenario) {
        double[] sample = scenario.sample(key);
        return IntStream.range(0, sample.length)
                .filter(run -> !Double.isNaN(sample[run]))
                .boxed()
                .sorted(Comparator.comparingDouble(run -> better > 0 ? -sample[run] : sample[run]))
                .toList();
    }

    /** The name of the median run, or of the first if none has a value. */
    public String typicalRun(MeasuredScenario scenario) {
        List<Integer> ranked = ranked(scenario);
        return scenario.runs.get(ranked.isEmpty() ? 0 : ranked.get((ranked.size() - 1) / 2));
    }

    /** Its label, and then something about it. */
    public String says(String text) {
        return label.replace(": ", ", ") + ": " + text;
    }

    /** The unit that its numbers are shown in. */
    public Quantities.Unit unit() {
        return unit;
    }

    /** Whether a scenario meets the target: 1 if it does, -1 if not, and 0 if its interval lies across it or it has no value. */
    public int meets(MeasuredScenario scenario) {
        Estimate estimate = in(scenario);
        DoubleSummaryStatistics margins = DoubleStream.of(estimate.mean(), estimate.low(), estimate.high())
                .map(value -> (value - target) * better)
                .filter(Double::isFinite)
                .summaryStatistics();
        // A mean that is known to be too low proves nothing by being low, unless it is also low with the unfinished in
        // it.
        boolean flatters = better < 0
                && isTooLow(scenario)
                && !(Shortfall.of(scenario, key) == Shortfall.ESTIMATED
                        && scenario.estimate(Shortfall.estimateOf(key).orElseThrow())
                                        .high()
                                <= target);
        return margins.getCount() == 0 ? 0 : margins.getMax() < 0 ? -1 : margins.getMin() >= 0 && !flatters ? 1 : 0;
    }

    /** Whether this leaves out so many unfinished stays that it is too low. */
    public boolean isTooLow(MeasuredScenario scenario) {
        Shortfall shortfall = Shortfall.of(scenario, key);
        return shortfall == Shortfall.UNKNOWN
                || (shortfall == Shortfall.ESTIMATED
                        && Shortfall.estimateOf(key).isPresent());
    }

    /** The target in words, such as "at most 18 weeks". */
    public String targetInWords() {
        return (better < 0 ? "at most " : "at least ") + text(target);
    }

    /** The estimate, its interval cut to what the figure can be: no wait is below 0. */
    public Estimate in(MeasuredScenario scenario) {
        if (scenario.lacks(key)) {
            return Samples.NONE;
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
            return (Double.isNaN(value) ? "" : unit.sign()) + Quantities.number(value * unit.factor());
        }
        return value > 0.9995 && value < 1 - 1e-9 ? ">99.9%" : Quantities.number(100 * value) + "%";
    }

    /** The interval, such as "176 to 183"; empty if there is none. */
    public String interval(Estimate estimate) {
        return Double.isNaN(estimate.low()) || estimate.low() == estimate.high()
                ? ""
                : bare(estimate.low()) + " to " + bare(estimate.high());
    }

    /** A range with its unit, or its one value. */
    String range(double low, double high) {
        return low == high ? text(low) : bare(low) + " to " + text(high);
    }

    /** The interval, and how many runs it rests on if some had no value. */
    public String caveat(MeasuredScenario scenario) {
        Estimate estimate = in(scenario);
        boolean partial = estimate.runs() > 0 && estimate.runs() < scenario.runs.size();
        Occupancy place = scenario.occupancies.get(key.name());
        boolean atItsLimit = key.metric().subject == Measurable.Occupied.class
                && !isShare
                && place != null
                && place.limit != Occupancy.Limit.NONE
                && estimate.mean() > place.most() - 0.5;
        return atItsLimit
                ? "or more: it was often full"
                : (interval(estimate) + (partial ? " (" + Numbers.count(estimate.runs(), "run", "runs") + ")" : ""))
                        .strip();
    }

    /** The mean over its interval, for a cell of a table. */
    public Markup cell(MeasuredScenario scenario) {
        return Markup.all(text(in(scenario).mean()), Markup.of("small", "", caveat(scenario)));
    }

    /** The size of the difference from the baseline as a share of the larger figure; 0 unless it is clear at a level. */
    public double clearChange(MeasuredScenario scenario, double level) {
        Estimate change = content.scenarios().difference(scenario, key, level);
        double size = Math.abs(change.mean())
                / Math.max(
                        Math.abs(in(scenario).mean()),
                        Math.abs(in(content.baseline()).mean()));
        return size > 1e-9 && !(change.low() <= 0 && change.high() >= 0) ? size : 0;
    }

    /** "better" or "worse" for a clear difference from the baseline in a known direction, and otherwise nothing. */
    public String judgement(MeasuredScenario scenario) {
        double gain = content.scenarios().difference(scenario, key).mean() * better;
        return gain == 0 || clearChange(scenario, scenario.confidence()) == 0 ? "" : gain > 0 ? "better" : "worse";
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
        return (unit.sign() + Quantities.number(change * unit.factor())).replace('-', '−');
    }

    private String unitOfChange() {
        return isShare ? " points" : unit.name().equals(unit.sign()) ? "" : " " + unit.name();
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
        return bar(Math.min(scenario.index(), ReportContent.MOST_DRAWN), in(scenario.figures()), scale);
    }

    public static Markup bar(int colour, Estimate estimate, double scale) {
        return Markup.of(
                "div",
                "bar c" + colour,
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
