package io.flowreel.analysis.internal.scenarios;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a mean of finished stays stands to the mean with the unfinished included. */
public enum Shortfall {
    NONE,
    /** It is too low, and the estimate says by how much. */
    ESTIMATED,
    /** It is too low, and the window cannot tell by how much. */
    UNKNOWN;

    private static final double GAP_THAT_MATTERS = 0.02;

    /** The estimate that goes with a mean of finished stays, if it has one. */
    public static Optional<FigureKey> estimateOf(FigureKey mean) {
        return Optional.ofNullable(
                switch (mean.metric()) {
                    case MEAN_TIME_IN_SYSTEM, MEAN_TIME_SERVED -> mean.with(Metric.ESTIMATED_TIME_IN_SYSTEM);
                    case MEAN_WAIT -> mean.with(Metric.ESTIMATED_WAIT);
                    case MEAN_DURATION -> mean.with(Metric.ESTIMATED_DURATION);
                    default -> null;
                });
    }

    /** The mean of finished stays that an estimate is to be held against. Those who left unserved are in neither. */
    public static Optional<FigureKey> meanOf(FigureKey estimate) {
        return Stream.of(Metric.MEAN_TIME_SERVED, Metric.MEAN_WAIT, Metric.MEAN_DURATION)
                .map(estimate::with)
                .filter(mean -> estimateOf(mean).equals(Optional.of(estimate)))
                .findFirst();
    }

    /** Of a mean of finished stays, or of its estimate. */
    public static Shortfall of(MeasuredScenario scenario, FigureKey figure) {
        FigureKey estimate = estimateOf(figure).orElse(figure);
        Optional<FigureKey> mean = meanOf(estimate);
        if (mean.isEmpty()) {
            return NONE;
        }
        double[] all = scenario.sample(estimate);
        double[] finished = scenario.sample(mean.get());
        double size = Samples.mean(Samples.present(all));
        boolean differs = isClear(IntStream.range(0, all.length)
                .mapToDouble(run -> (all[run] - finished[run]) / size)
                .toArray());
        boolean inDoubt = isClear(scenario.sample(estimate.of(estimate.name(), FigureKey.Scope.DOUBT, "")));
        List<String> growing = scenario.growingQueues();
        boolean grows = estimate.metric() == Metric.ESTIMATED_TIME_IN_SYSTEM
                ? !growing.isEmpty()
                : growing.contains(estimate.name());
        return inDoubt || grows ? UNKNOWN : differs ? ESTIMATED : NONE;
    }

    /** Whether a share is large enough to matter and, where there are several runs, is more than chance. */
    private static boolean isClear(double[] shares) {
        Estimate share = Samples.estimate(shares, 0.95);
        return share.mean() > GAP_THAT_MATTERS && !(share.low() <= 0);
    }
}
