package io.flowreel.study.internal.effects;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.study.Sensitivity;
import io.flowreel.study.internal.running.Case;
import io.flowreel.study.internal.running.Pilot;
import io.flowreel.study.internal.running.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One sensitivity analysis: each input at its ends, and then all of them together until the indices are exact enough. */
public final class Analysis {
    private static final int FIRST_ROWS = 32;
    private static final int FEWEST_ROWS = 256;
    private static final int FEWEST_RUNS_AT_AN_END = 20;
    private static final int MOST_UNSCREENED = 6;

    /** An input whose total index is surely below this for every figure gets no more runs of its own. */
    private static final double NEGLIGIBLE = 0.02;

    /** Runs are added until every interval is within this of its index. */
    private static final double PRECISION = 0.05;

    final Inputs inputs;
    final List<Inputs.Range> ranges;
    final List<FigureKey> figures;
    final Design design;

    /** The model as it is, and then with each input at its low end and at its high. One that fails has no runs. */
    final List<MeasuredScenario> ends = new ArrayList<>();

    final Set<Integer> screenedOut = new TreeSet<>();
    final StatisticsSettings settings;
    private final int runsAtAnEnd;
    private String failureAtAnEnd = "";

    /** Checks the question, which takes a few runs. */
    public Analysis(Inputs inputs) {
        this.inputs = inputs;
        ranges = inputs.read();
        settings = StatisticsSettings.of(inputs.statistics);
        if (inputs.figures.isEmpty()) {
            throw new InputException("Name a figure, as in --figure mean_time_in_system.");
        }
        if (!settings.wanted().by().isEmpty()) {
            throw new InputException("A sensitivity analysis is of figures for everyone, so it cannot take --by.");
        }
        runsAtAnEnd = Math.max(FEWEST_RUNS_AT_AN_END, inputs.model.trial().runs());
        long fewest = 10 + (2L * ranges.size() + 1) * runsAtAnEnd + Design.runsFor(FIRST_ROWS, ranges.size());
        if (inputs.runner.limit < fewest) {
            throw new InputException("With " + Numbers.count(ranges.size(), "input", "inputs") + " this needs at least "
                    + Numbers.count(fewest, "run", "runs") + ". Allow them with --total-runs.");
        }
        List<FigureKey> wanted = inputs.figures.stream().map(FigureKey::parse).toList();
        var pilot = new Pilot(
                inputs.model, inputs.runner, settings, wanted, List.of(Map.of(), allAt(0.5), allAt(1), allAt(0)));
        figures = wanted.stream().map(pilot::find).distinct().toList();
        design = new Design(inputs, ranges, figures);
    }

    private Map<String, Double> allAt(double share) {
        var values = new LinkedHashMap<String, Double>();
        ranges.forEach(range -> values.put(range.number().name(), range.at(share)));
        return values;
    }

    /** Makes the runs, and hands over the effects so far after each doubling of them. */
    public List<Sensitivity.Effect> run(Consumer<List<Sensitivity.Effect>> soFar) {
        runEnds();
        for (int count = FIRST_ROWS; ; count = design.rows.size()) {
            design.extend(count, varied());
            List<Sensitivity.Effect> effects = effects();
            if (ranges.size() > MOST_UNSCREENED) {
                varied().stream()
                        .filter(input -> effects.stream()
                                .filter(effect -> effect.parameter()
                                        .equals(ranges.get(input).number().name()))
                                .allMatch(effect -> effect.total().high() < NEGLIGIBLE))
                        .forEach(screenedOut::add);
            }
            boolean done = (design.rows.size() >= FEWEST_ROWS
                            && (isExact(effects) || failures().size() > points().count() / 2))
                    || Design.runsFor(design.rows.size(), varied().size()) > inputs.runner.limit - inputs.runner.made();
            if (done) {
                return effects;
            }
            soFar.accept(effects);
        }
    }

    private List<Integer> varied() {
        return IntStream.range(0, ranges.size())
                .filter(input -> !screenedOut.contains(input))
                .boxed()
                .toList();
    }

    private boolean isExact(List<Sensitivity.Effect> effects) {
        return effects.stream()
                        .filter(effect -> screenedOut.stream()
                                .noneMatch(input ->
                                        ranges.get(input).number().name().equals(effect.parameter())))
                        .flatMap(effect -> Stream.of(effect.firstOrder(), effect.total()))
                        .noneMatch(index -> index.high() - index.low() > 2 * PRECISION)
                && IntStream.range(0, figures.size())
                        .mapToObj(this::indices)
                        .noneMatch(each -> !each.isMoved() && each.noise() > 0);
    }

    private void runEnds() {
        StatisticsSettings withQueues = settings.withOnly(Stream.concat(
                        figures.stream(),
                        Stream.of(Metric.MEAN_QUEUE_LENGTH, Metric.RENEGED, Metric.BALKED)
                                .map(metric -> metric.of("")))
                .toList());
        var versions = new ArrayList<Map<String, Double>>(List.of(Map.of()));
        ranges.forEach(range -> Stream.of(range.low(), range.high())
                .forEach(end -> versions.add(Map.of(range.number().name(), end))));
        var jobs = new ArrayList<Runner.Job>();
        var owners = new ArrayList<Integer>();
        for (Map<String, Double> values : versions) {
            try {
                Case version = inputs.model.caseWith(values);
                IntStream.rangeClosed(1, runsAtAnEnd).forEach(run -> jobs.add(new Runner.Job(version, run)));
                owners.add(ends.size());
            } catch (InputException refused) {
                failureAtAnEnd = String.valueOf(refused.getMessage());
            }
            ends.add(new MeasuredScenario(withQueues));
        }
        var failed = new HashSet<Integer>();
        inputs.runner.run(jobs, withQueues, (outcome, index) -> {
            if (outcome.figures() == null) {
                failureAtAnEnd = outcome.failure();
                failed.add(owners.get(index / runsAtAnEnd));
            } else {
                ends.get(owners.get(index / runsAtAnEnd)).add(outcome.figures());
            }
        });
        failed.forEach(end -> ends.set(end, new MeasuredScenario(withQueues)));
    }

    Indices indices(int figure) {
        return new Indices(design, figure, settings.wanted().confidence());
    }

    /** For each figure in turn, each input's effect. */
    private List<Sensitivity.Effect> effects() {
        var effects = new ArrayList<Sensitivity.Effect>();
        for (int figure = 0; figure < figures.size(); figure++) {
            FigureKey key = figures.get(figure);
            Indices indices = indices(figure);
            boolean moved = indices.isMoved();
            for (int input = 0; input < ranges.size(); input++) {
                effects.add(new Sensitivity.Effect(
                        key.toString(),
                        ranges.get(input).number().name(),
                        moved ? indices.firstOrder(input) : Samples.NONE,
                        moved ? indices.total(input) : Samples.NONE,
                        ends.get(2 * input + 1).estimate(key),
                        ends.get(2 * input + 2).estimate(key)));
            }
        }
        return effects;
    }

    Stream<Design.Point> points() {
        return design.rows.stream().flatMap(row -> row.values().stream());
    }

    private List<Design.Point> failures() {
        return points().filter(point -> !point.failure.isEmpty()).toList();
    }

    /** What to know before trusting some effects. */
    List<String> warnings(List<Sensitivity.Effect> effects) {
        var warnings = new ArrayList<String>();
        String ofAll = " of " + Numbers.count(points().count(), "point", "points");
        String leftOut =
                " The indices leave those out, which distorts them: narrow the ranges. samples.csv lists them.";
        failures().stream()
                .findFirst()
                .ifPresent(first -> warnings.add("The model fails at "
                        + Numbers.count(failures().size(), "", "").strip() + ofAll + "." + leftOut + " With "
                        + first.values.entrySet().stream()
                                .map(value -> value.getKey() + "=" + Numbers.brief(value.getValue()))
                                .collect(Collectors.joining(", "))
                        + ": " + first.failure));
        if (!failureAtAnEnd.isEmpty()) {
            warnings.add("The model fails at an end of a range, which has no bar. " + failureAtAnEnd);
        }
        for (int i = 0; i < figures.size(); i++) {
            int figure = i;
            long lacking = points().filter(point -> point.failure.isEmpty()
                            && Arrays.stream(point.runs).anyMatch(run -> !Double.isFinite(run[figure])))
                    .count();
            if (lacking > 0) {
                warnings.add(figures.get(figure) + " has no value at " + lacking + ofAll + "." + leftOut);
            }
        }
        if (ends.stream().anyMatch(end -> !end.growingQueues().isEmpty())) {
            warnings.add(
                    "In part of these ranges a queue grows all through the run, so the effects hold for a run of this length only.");
        }
        if (!isExact(effects)) {
            warnings.add("After " + Numbers.count(inputs.runner.made(), "run", "runs")
                    + ", some indices are not known to within " + PRECISION + ". Allow more with --total-runs.");
        }
        return warnings;
    }
}
