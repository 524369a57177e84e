package io.flowreel.study;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.ModelException;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.study.internal.effects.EffectFiles;
import io.flowreel.study.internal.effects.Inputs;
import io.flowreel.study.internal.running.Tunable;
import io.flowreel.study.internal.running.Workplace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Finds which parameters matter most to some figures: each at the ends of its range, and Sobol indices over all the ranges together.
 * Each setting returns a changed copy, and the result does not depend on the number of threads.
 *
 * <pre>{@code
 * Sensitivity.of(Trial.of(new Clinic())).range("arrivalMean", 4, 6).range("treatMean", 30, 45).figure("mean_wait").run(Path.of("out"));
 * }</pre>
 */
public final class Sensitivity {
    static {
        Inputs.IN_SENSITIVITY.fit(Sensitivity::inputs);
    }

    /**
     * What one parameter does to the mean of one figure. The indices are NaN if no parameter clearly moves it.
     *
     * @param firstOrder the share of the variance that the parameter causes by itself
     * @param total the share that it causes by itself or with others
     * @param atLow the figure with the parameter at its low end, and the others as they are
     */
    public record Effect(
            String figure, String parameter, Estimate firstOrder, Estimate total, Estimate atLow, Estimate atHigh) {}

    /** The effects, by figure and then by parameter, and what matters most in words. */
    public record Result(List<Effect> effects, long runs, String summary, List<String> warnings) {}

    private final Trial trial;
    private final Consumer<Inputs> setUp;

    private Sensitivity(Trial trial, Consumer<Inputs> setUp) {
        this.trial = trial;
        this.setUp = setUp;
    }

    /** An analysis of a trial's model, with its duration, seed, threads and limits. Each end of a range has its runs, or 20 if that is more. */
    public static Sensitivity of(Trial trial) {
        return new Sensitivity(requireNonNull(trial, "trial"), inputs -> {});
    }

    private Sensitivity with(Consumer<Inputs> more) {
        return new Sensitivity(trial, setUp.andThen(more));
    }

    /** Lets a parameter be anywhere in a range. A whole number stays whole. Of a list, a map or a rota, each number is an input. */
    public Sensitivity range(String parameter, double low, double high) {
        return with(inputs -> inputs.ranges.add(Map.entry(parameter, Numbers.text(low) + ".." + Numbers.text(high))));
    }

    /** Adds a figure, as {@code METRIC} or {@code METRIC:NAME}. */
    public Sensitivity figure(String figure) {
        return with(inputs -> inputs.figures.add(figure));
    }

    /** Sets the warm-up, any time between events, and the confidence. */
    public Sensitivity statistics(StatisticsOptions options) {
        return with(inputs -> inputs.statistics = options);
    }

    /** Limits the runs, in place of 25,000. It stops sooner if every index is known to within 0.05. */
    public Sensitivity totalRuns(long runs) {
        return with(inputs -> inputs.runner.limit = runs);
    }

    private Inputs inputs() {
        var inputs = new Inputs(Tunable.of(trial));
        inputs.runner.place = Workplace.threads(trial.threads());
        setUp.accept(inputs);
        return inputs;
    }

    /**
     * Analyses. A point at which the model fails is left out, with a warning.
     *
     * @throws InputException if a parameter, a range or a figure cannot be used
     * @throws ModelException if the model fails as it is, and at the ends and the middle of the ranges
     */
    public Result run() {
        return EffectFiles.effects(inputs());
    }

    /** As {@link #run()}, and writes {@code index.html}, {@code effects.csv} and {@code samples.csv}, as it goes and at the end. */
    public Result run(Path folder) {
        return InputErrors.reading(() -> new EffectFiles(inputs(), folder).run());
    }
}
