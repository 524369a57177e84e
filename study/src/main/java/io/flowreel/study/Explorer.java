package io.flowreel.study;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.study.internal.exploring.Exploration;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Plan;
import io.flowreel.study.internal.running.Workplace;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes one page on which anyone can try a model's numbers, with no network, Java or server. Every scenario is simulated
 * beforehand, and the first values are the baseline. Each setting returns a changed copy.
 *
 * <pre>{@code
 * Explorer.of(Trial.of(new Clinic()).runs(20)).vary("nCubicles", "7..12").vary("arrivalMean", 5, 4, 6).write(Path.of("try.html"));
 * }</pre>
 */
public final class Explorer {
    /** What was written, in words, and what to know before trusting it. */
    public record Result(String summary, List<String> warnings) {}

    private final Trial trial;
    private final Map<String, List<Object>> varied;
    private final Consumer<Exploration> setUp;

    private Explorer(Trial trial, Map<String, List<Object>> varied, Consumer<Exploration> setUp) {
        this.trial = trial;
        this.varied = varied;
        this.setUp = setUp;
    }

    /** A page for a trial's model, with its runs, duration, seed, threads and limits. */
    public static Explorer of(Trial trial) {
        return new Explorer(trial, Map.of(), exploration -> exploration.place = Workplace.threads(trial.threads()));
    }

    /** Adds a control, with values as {@link Scenarios#vary} takes them. */
    public Explorer vary(String parameter, Object... values) {
        var more = new LinkedHashMap<>(varied);
        more.put(parameter, List.of(values));
        return new Explorer(trial, more, setUp);
    }

    /** Sets the warm-up, the headlines and their targets. */
    public Explorer statistics(StatisticsOptions options) {
        return new Explorer(trial, varied, setUp.andThen(exploration -> exploration.statistics = options));
    }

    /** Sets the megabytes past which fewer scenarios get an animation, in place of 10. */
    public Explorer maxSize(double megabytes) {
        return new Explorer(trial, varied, setUp.andThen(exploration -> exploration.megabytes = megabytes));
    }

    /**
     * Runs the scenarios and writes the page.
     *
     * @throws io.flowreel.logging.InputException if a parameter or a value cannot be used, or there are over 2,000 scenarios
     */
    public Result write(Path file) {
        Parameters<Model> shared = Parameters.of(trial.model());
        Double duration = trial.duration() == trial.model().defaultDuration() ? null : trial.duration();
        var exploration = new Exploration(
                shared,
                Scenarios.of(shared),
                varied,
                grid -> Plan.of(shared, grid, trial, duration, model -> {
                    throw new IllegalStateException("Every version of a model is a model");
                }));
        setUp.accept(exploration);
        Experiment.Result told = exploration.write(file);
        return new Result(told.summary(), told.warnings());
    }
}
