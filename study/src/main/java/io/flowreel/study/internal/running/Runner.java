package io.flowreel.study.internal.running;

import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.runs.RunAnalysis;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.core.ModelException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes single runs of many versions of a model, and counts them. A run that fails is an outcome like any other. */
public final class Runner {
    public record Job(Case scenario, int run) implements Serializable {}

    /** A run's figures, or else why it has none. */
    public record Outcome(@Nullable MeasuredRun figures, String failure) implements Serializable {}

    /** Thrown in place of making runs that would pass the limit. */
    public static final class OutOfRuns extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public Workplace place = Workplace.threads(Runtime.getRuntime().availableProcessors());
    public Watcher.Steps progress = () -> {};
    public long limit = Long.MAX_VALUE;
    private long made;

    private record Batch(List<Job> jobs, StatisticsSettings settings) implements Workplace.Work<Outcome> {
        @Override
        public Outcome make(int number) {
            Job job = jobs.get(number - 1);
            try {
                // No run is kept in detail, as if very many had come before it.
                return new Outcome(
                        RunAnalysis.of(job.scenario.log(job.run), settings, Integer.MAX_VALUE)
                                .get(0),
                        "");
            } catch (ModelException failure) {
                return new Outcome(
                        null,
                        failure.getMessage()
                                + Arrays.stream(failure.getStackTrace())
                                        .filter(frame -> !frame.getClassName().startsWith("java."))
                                        .limit(1)
                                        .map(frame ->
                                                " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                                        .collect(Collectors.joining()));
            }
        }
    }

    /** Hands over each job's outcome with its index, in order. */
    public void run(List<Job> jobs, StatisticsSettings settings, ObjIntConsumer<Outcome> inOrder) {
        if (jobs.size() > limit - made) {
            throw new OutOfRuns();
        }
        long before = made;
        if (!jobs.isEmpty()) {
            place.run(jobs.size(), new Batch(List.copyOf(jobs), settings), outcome -> {
                inOrder.accept(outcome, (int) (made++ - before));
                progress.step();
            });
        }
    }

    public long made() {
        return made;
    }
}
