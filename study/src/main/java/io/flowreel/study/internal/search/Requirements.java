package io.flowreel.study.internal.search;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.metrics.Quantity;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.Shortfall;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a choice must meet, and how some runs stand against it. With {@code --by}, each must hold in every group too. */
public final class Requirements {
    /** The share who may leave unserved, unless the user says. A wait is easily met by losing people. */
    private static final double MOST_UNSERVED = 0.05;

    /** With fewer runs than this, it may be chance that they all agree, or that a queue rises. */
    static final int FEWEST_TO_TRUST = 16;

    private static final double SHORTFALL_OF_NO_VALUE = 100;

    /**
     * How a choice looks, with no regard to chance.
     *
     * @param shortfall by how much it misses, summed as shares of the targets; 0 if it seems to meet them
     * @param merit lower is better: the objective, or else the tightest margin
     */
    record Standing(double shortfall, double merit) {
        static final Comparator<Standing> BEST_FIRST =
                Comparator.comparingDouble(Standing::shortfall).thenComparingDouble(Standing::merit);
    }

    public final List<HeadlineSpec> given;

    /** The limits on losing people that were added. */
    public final List<HeadlineSpec> guards;

    public final Optional<HeadlineSpec> objective;

    Requirements(List<HeadlineSpec> given, Optional<HeadlineSpec> objective) {
        this.given = given;
        this.objective = objective;
        List<FigureKey> figures = Stream.concat(given.stream(), objective.stream())
                .map(HeadlineSpec::figure)
                .toList();
        guards = given.stream().anyMatch(spec -> isOfLosses(spec.figure()))
                ? List.of()
                : figures.stream()
                        .filter(Requirements::gainsByLosses)
                        .flatMap(key -> key.metric().subject == Measurable.Waits.class
                                ? Stream.of("", key.name())
                                : Stream.of(""))
                        .distinct()
                        .map(name -> new HeadlineSpec(Metric.SHARE_UNSERVED.of(name), "", "", -1, MOST_UNSERVED))
                        .toList();
    }

    static HeadlineSpec parse(String text) {
        if (!text.matches("(?s).*[<>]=.*")) {
            throw new InputException(
                    "A requirement is a figure, <= or >=, and a number, as in \"p95_wait:triage <= 15\", but this was "
                            + Phrases.quoted(text)
                            + ". In a shell it needs those quotes, and on Windows the spaces too.");
        }
        return HeadlineSpec.parse(List.of(text)).get(0);
    }

    private static boolean isOfLosses(FigureKey key) {
        return List.of(Metric.UNSERVED, Metric.SHARE_UNSERVED, Metric.RENEGED, Metric.BALKED)
                .contains(key.metric());
    }

    private static boolean gainsByLosses(FigureKey key) {
        return !isOfLosses(key)
                && (key.metric().quantity == Quantity.DURATION
                        || key.metric() == Metric.IN_SYSTEM_AT_END
                        || List.of(Measurable.Waits.class, Measurable.Target.class)
                                .contains(key.metric().subject));
    }

    public List<HeadlineSpec> all() {
        return Stream.concat(given.stream(), guards.stream()).toList();
    }

    /** The figures that each run must have. The queues' lengths show whether any grows. */
    List<FigureKey> figures() {
        var figures = new ArrayList<>(
                Stream.of(Metric.MEAN_QUEUE_LENGTH, Metric.SHARE_UNSERVED, Metric.RENEGED, Metric.BALKED)
                        .map(metric -> metric.of(""))
                        .toList());
        Stream.concat(all().stream(), objective.stream())
                .map(HeadlineSpec::figure)
                .forEach(key -> {
                    figures.add(key);
                    Shortfall.estimateOf(key)
                            .ifPresent(estimate -> figures.addAll(
                                    List.of(estimate, Shortfall.meanOf(estimate).orElseThrow())));
                });
        return figures;
    }

    private record Test(HeadlineSpec spec, FigureKey key) {}

    /** A figure for each group that has it. */
    public static List<FigureKey> inGroups(MeasuredScenario runs, FigureKey key) {
        return runs.keys(FigureKey.Scope.GROUP).stream()
                .filter(part -> part.of(part.name(), FigureKey.Scope.ALL, "").equals(key))
                .toList();
    }

    private List<Test> tests(MeasuredScenario runs) {
        return all().stream()
                .flatMap(spec -> Stream.concat(Stream.of(spec.figure()), inGroups(runs, spec.figure()).stream())
                        .map(key -> new Test(spec, key)))
                .filter(test -> !hasNothingToTest(test, runs))
                .toList();
    }

    /** Nobody came, or those of one group all came too late to be held to a target. */
    private boolean hasNothingToTest(Test test, MeasuredScenario runs) {
        return (guards.contains(test.spec)
                        || (test.key.scope() == FigureKey.Scope.GROUP
                                && test.key.metric().subject == Measurable.Target.class))
                && Samples.present(runs.sample(test.key)).length == 0;
    }

    /**
     * What some runs show, but for {@code TOO_CLOSE}.
     *
     * @param ofMissing the chance allowed of wrongly saying that it misses, which the tests share
     * @param ofMeeting the same of saying that it meets, which needs every test to pass and so is not shared
     */
    Verdict verdict(MeasuredScenario runs, double ofMissing, double ofMeeting) {
        boolean trusted = runs.runs.size() >= FEWEST_TO_TRUST;
        List<Test> tests = tests(runs);
        boolean meets = trusted;
        for (Test test : tests) {
            double[] sample = runs.lacks(test.key) ? new double[0] : runs.sample(test.key);
            Estimate wide = Samples.estimate(sample, 1 - 2 * ofMissing / tests.size());
            if (trusted && wide.runs() == 0) {
                return Verdict.NO_VALUE;
            }
            if (excess(test.spec, test.spec.better() < 0 ? wide.low() : wide.high()) > 0
                    && (trusted || wide.low() < wide.high())) {
                return guards.contains(test.spec) ? Verdict.TURNS_AWAY : Verdict.MISSES;
            }
            Estimate own = Samples.estimate(sample, 1 - 2 * ofMeeting);
            meets &= excess(test.spec, test.spec.better() < 0 ? own.high() : own.low()) <= 0;
        }
        Verdict flaw = trusted ? flaw(runs) : Verdict.UNDECIDED;
        return flaw.isOut() ? flaw : meets ? Verdict.MEETS : Verdict.UNDECIDED;
    }

    /** Why figures that meet their targets cannot be believed. */
    private Verdict flaw(MeasuredScenario runs) {
        if (!runs.growingQueues().isEmpty()) {
            return Verdict.GROWS;
        }
        if (objective.isPresent()
                && (runs.lacks(objective.get().figure())
                        || runs.estimate(objective.get().figure()).runs() == 0)) {
            return Verdict.NO_VALUE;
        }
        boolean flatters = given.stream()
                .filter(spec -> spec.better() < 0)
                .anyMatch(spec -> Shortfall.estimateOf(spec.figure())
                        .filter(estimate -> Shortfall.of(runs, spec.figure()) != Shortfall.NONE)
                        .filter(estimate -> excess(spec, runs.estimate(estimate).low()) > 0)
                        .isPresent());
        return flatters ? Verdict.UNFINISHED : Verdict.UNDECIDED;
    }

    /** How far a value is on the wrong side of a target, beyond rounding. */
    private static double excess(HeadlineSpec spec, double value) {
        return (spec.target() - value) * spec.better() - 1e-12 * Math.abs(spec.target());
    }

    /** How the first of some runs look. */
    Standing standing(MeasuredScenario runs, int count) {
        double shortfall = runs.runs.size() >= FEWEST_TO_TRUST && flaw(runs).isOut() ? 1 : 0;
        double tightest = Double.NEGATIVE_INFINITY;
        for (Test test : tests(runs)) {
            double gap = excess(test.spec, mean(runs, test.key, count)) / scale(test.key, test.spec.target());
            shortfall += Double.isNaN(gap)
                    ? (guards.contains(test.spec) ? 0 : SHORTFALL_OF_NO_VALUE)
                    : Math.log1p(Math.max(0, gap));
            tightest = gap > tightest ? gap : tightest;
        }
        return new Standing(
                shortfall,
                objective.isEmpty()
                        ? tightest
                        : -objective.get().better() * mean(runs, objective.get().figure(), count));
    }

    private static double mean(MeasuredScenario runs, FigureKey key, int count) {
        return runs.lacks(key) ? Double.NaN : Samples.mean(Samples.present(Arrays.copyOf(runs.sample(key), count)));
    }

    /** What differences from a value are measured against. For a share near 1, it is the rest that matters. */
    static double scale(FigureKey key, double value) {
        double size = key.metric().quantity == Quantity.SHARE ? Math.min(value, 1 - value) : Math.abs(value);
        return size > 0 ? size : key.metric().quantity == Quantity.SHARE ? 0.01 : 1;
    }
}
