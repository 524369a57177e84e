package io.flowreel.spark;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.core.ModelException;
import io.flowreel.core.Sweep;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.logging.InputException;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs trials on Spark's executors, which send back only each run's figures. The results equal those of the same trial
 * on one machine. Each setting returns a changed copy.
 */
public final class SparkTrials {
    /** The figures of this many runs are in the driver's memory at once. */
    private static final int RUNS_IN_A_JOB = 10_000;

    private static final int BATCHES_FOR_A_CORE = 4;

    private final JavaSparkContext spark;
    private final String logs;

    private SparkTrials(JavaSparkContext spark, String logs) {
        this.spark = spark;
        this.logs = logs;
    }

    /** Runs on a context, which is left open. No logs are written. */
    public static SparkTrials on(JavaSparkContext spark) {
        return new SparkTrials(requireNonNull(spark, "spark"), "");
    }

    /**
     * Has the executors write {@code run-1.csv} and so on to a new or empty folder, at any path that Spark can write.
     * Each scenario of a sweep gets a folder inside it. A file is whole or absent, even when a task is retried.
     */
    public SparkTrials logsTo(String path) {
        return new SparkTrials(spark, requireNonNull(path, "path"));
    }

    /**
     * The figures of a trial.
     *
     * @throws ModelException if the model throws, as often as Spark tries its task
     * @throws InputException if the model cannot be serialised, or the logs' folder has files in it
     */
    public Statistics run(Trial trial, StatisticsOptions options) {
        return requireNonNull(statistics(Map.of("", trial), options).get(""));
    }

    /** As {@link #run(Trial, StatisticsOptions)}, for every scenario of a sweep. */
    public Comparison run(Sweep sweep, StatisticsOptions options) {
        return run(sweep.map(trial -> trial), options);
    }

    /** As {@link #run(Trial, StatisticsOptions)}, for trials by name, the baseline first, as {@code Scenarios.map} gives them. */
    @SuppressWarnings("NonApiType") // the order decides the baseline, so the type must have one
    public Comparison run(LinkedHashMap<String, Trial> trials, StatisticsOptions options) {
        return Comparison.of(new LinkedHashMap<>(statistics(trials, options)));
    }

    /** The figures of trials by name, in order. A lone trial may have the name "". */
    Map<String, Statistics> statistics(Map<String, Trial> trials, StatisticsOptions options) {
        Map<String, String> folders = FileNames.of(trials.keySet());
        var collectors = new LinkedHashMap<String, Statistics.Collector>();
        trials.forEach((name, trial) -> {
            requireSerialisable(name, trial);
            collectors.put(name, Statistics.collector(options));
        });
        long runs = trials.values().stream().mapToLong(Trial::runs).sum();
        int size = (int) Math.max(1, Math.min(runs, RUNS_IN_A_JOB) / (BATCHES_FOR_A_CORE * spark.defaultParallelism()));
        LogFolder folder = logs.isEmpty() ? null : LogFolder.create(logs, spark.hadoopConfiguration());
        var batches = new ArrayList<RunBatch>();
        trials.forEach((name, trial) -> IntStream.iterate(1, first -> first <= trial.runs(), first -> first + size)
                .forEach(first -> batches.add(new RunBatch(
                        name,
                        requireNonNull(folders.get(name)),
                        trial,
                        first,
                        Math.min(trial.runs(), first + size - 1),
                        StatisticsSettings.of(options),
                        trials.size()))));
        try {
            for (int done = 0; done < batches.size(); done += RUNS_IN_A_JOB / size) {
                List<RunBatch> job =
                        List.copyOf(batches.subList(done, Math.min(batches.size(), done + RUNS_IN_A_JOB / size)));
                List<List<MeasuredRun>> results = collect(job, folder);
                for (int i = 0; i < job.size(); i++) {
                    results.get(i)
                            .forEach(MeasuredScenario.of(
                                    requireNonNull(collectors.get(job.get(i).scenario())))::add);
                }
            }
        } finally {
            if (folder != null) {
                folder.removeUnfinished();
            }
        }
        var statistics = new LinkedHashMap<String, Statistics>();
        collectors.forEach((name, collector) -> statistics.put(name, collector.result()));
        return statistics;
    }

    private List<List<MeasuredRun>> collect(List<RunBatch> job, @Nullable LogFolder folder) {
        try {
            return spark.parallelize(job, job.size())
                    .map(batch -> batch.run(folder))
                    .collect();
        } catch (Exception failure) { // Scala throws Spark's checked exception without declaring it
            Throwable cause = failure instanceof SparkException ? failure.getCause() : failure;
            if (cause instanceof ModelException || cause instanceof InputException) {
                throw (RuntimeException) cause;
            }
            if (cause instanceof ClassNotFoundException || cause instanceof ObjectStreamException) {
                throw new InputException(
                        RunBatch.prefix(job.get(0).scenario()) + "the executors cannot load the model for run "
                                + job.get(0).first() + ": " + cause + ". Give its jar with --jars.",
                        failure);
            }
            throw new IllegalStateException("Spark gave up: " + failure.getMessage(), failure);
        }
    }

    private static void requireSerialisable(String name, Trial trial) {
        try (var out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            out.writeObject(trial);
        } catch (IOException e) {
            throw new InputException(
                    RunBatch.prefix(name) + "the model cannot be sent to the executors for run 1, because it holds a "
                            + e.getMessage()
                            + ", which is not Serializable. Keep only plain values in its components, and make the rest inside build().",
                    e);
        }
    }
}
