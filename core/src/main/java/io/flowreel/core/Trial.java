package io.flowreel.core;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.core.internal.trials.InOrder;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Several runs of a model, in parallel. The results depend on the model, the seed and the duration alone: not on the
 * number of threads or of runs. Each setting returns a changed copy.
 *
 * <p>If a run fails, the trial throws the {@link ModelException} of the first run that does, after every run before
 * it has been handed over.
 */
public final class Trial implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Model model;
    private int runs = 1;
    private double duration;
    private long seed = 42;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean logging = true;
    private Limits limits = Limits.defaults();
    private transient @Nullable Consumer<String> onWarning;

    private Trial(Model model) {
        this.model = model;
    }

    /** One run of the model's default duration, with seed 42, on every processor. */
    public static Trial of(Model model) {
        return new Trial(model).duration(model.defaultDuration());
    }

    /** The same settings for another model: the same seed gives common random numbers. */
    public Trial withModel(Model other) {
        var copy = new Trial(requireNonNull(other, "model"));
        copy.runs = runs;
        copy.duration = duration;
        copy.seed = seed;
        copy.threads = threads;
        copy.logging = logging;
        copy.limits = limits;
        copy.onWarning = onWarning;
        return copy;
    }

    private Trial with(Consumer<Trial> change) {
        Trial copy = withModel(model);
        change.accept(copy);
        return copy;
    }

    /** Sets the number of runs. */
    public Trial runs(int count) {
        return with(copy -> copy.runs = Checks.atLeast("The number of runs", 1, count));
    }

    /** Sets how long each run lasts, in simulated time. */
    public Trial duration(double time) {
        return with(copy -> copy.duration = Checks.positive("The duration", time));
    }

    /** Sets the seed that all random streams come from. */
    public Trial seed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** Sets how many runs go on at once. */
    public Trial threads(int count) {
        return with(copy -> copy.threads = Checks.atLeast("The number of threads", 1, count));
    }

    /** Switches logging on or off. The model behaves the same either way. */
    public Trial logging(boolean on) {
        return with(copy -> copy.logging = on);
    }

    /** Sets where a runaway run is stopped. */
    public Trial limits(Limits value) {
        return with(copy -> copy.limits = requireNonNull(value, "limits"));
    }

    /** Sets who is told each run's warnings, in run order. By default the first few go to standard error. */
    public Trial onWarning(Consumer<String> listener) {
        return with(copy -> copy.onWarning = listener);
    }

    /**
     * Makes a scenario for each value of one of the model's parameters, all on this trial's seed.
     *
     * @throws InputException if the model is not a record with that component, or a value does not suit it
     */
    public Sweep vary(String parameter, Object... values) {
        return new Sweep(this, Map.of()).vary(parameter, values);
    }

    /** The model. */
    public Model model() {
        return model;
    }

    /** The number of runs. */
    public int runs() {
        return runs;
    }

    /** How long each run lasts. */
    public double duration() {
        return duration;
    }

    /** How many runs go on at once. */
    public int threads() {
        return threads;
    }

    /** The seed. */
    public long seed() {
        return seed;
    }

    /** Makes every run and keeps all their logs. */
    public TrialResult run() {
        var all = new ArrayList<Run>();
        forEachRun(all::add);
        return new TrialResult(all);
    }

    /** Makes one run by its number, on this thread. It equals the same run of the whole trial. */
    public Run run(int number) {
        var sim = new Simulation(seed, Checks.atLeast("The run", 1, number));
        var warnings = new ArrayList<String>();
        Kernel kernel = Kernel.of(sim);
        kernel.warnings.listener = warnings::add;
        sim.logger().enabled(logging);
        sim.limits(limits);
        kernel.willRun(model);
        kernel.build(() -> model.build(sim));
        EventLog log = sim.run(duration);
        return new Run(number, log, warnings);
    }

    /** Hands each run to an action, in order and on this thread, and keeps none: memory does not grow with the runs. */
    public void forEachRun(Consumer<? super Run> action) {
        forEachRun(Function.identity(), action);
    }

    /**
     * As {@link #forEachRun(Consumer)}, after work on each run that is done in parallel, on the thread that made it.
     * When a run fails, the work may already have been done for a few later ones.
     */
    public <R> void forEachRun(Function<? super Run, R> work, Consumer<? super R> action) {
        record Done<T>(T result, List<String> warnings) {}
        Consumer<String> listener = onWarning != null ? onWarning : firstFewToStandardError();
        InOrder.run(
                runs,
                threads,
                number -> {
                    Run run = run(number);
                    return new Done<R>(work.apply(run), run.warnings());
                },
                done -> {
                    done.warnings().forEach(listener);
                    action.accept(done.result());
                });
    }

    private static Consumer<String> firstFewToStandardError() {
        var said = new AtomicInteger();
        return message -> {
            int count = said.incrementAndGet();
            if (count <= 4) {
                System.err.println("Warning: " + (count < 4 ? message : "there are more; each run's log has its own."));
            }
        };
    }
}
