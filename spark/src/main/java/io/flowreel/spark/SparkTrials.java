package io.flowreel.spark;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.ModelException;
import io.flowreel.core.Sweep;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.study.Search;
import io.flowreel.study.Sensitivity;
import io.flowreel.study.internal.answers.SearchFiles;
import io.flowreel.study.internal.effects.EffectFiles;
import io.flowreel.study.internal.effects.Inputs;
import io.flowreel.study.internal.running.Case;
import io.flowreel.study.internal.running.Trials;
import io.flowreel.study.internal.search.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs trials on Spark's executors, which send back only each run's figures. The results equal those of the same trial
 * on one machine. Each setting returns a changed copy.
 */
public final class SparkTrials {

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

    /** As {@link Search#run(Path)}, into a folder on the driver. */
    public Search.Result run(Search search, Path folder) {
        Question question = Question.IN_SEARCH.open(search);
        Cluster.requireSerialisable(question.model.caseWith(Map.of()));
        question.runner.place = new Cluster(spark);
        return InputErrors.reading(() -> new SearchFiles(question, folder).run());
    }

    /** As {@link Sensitivity#run(Path)}, into a folder on the driver. */
    public Sensitivity.Result run(Sensitivity sensitivity, Path folder) {
        Inputs inputs = Inputs.IN_SENSITIVITY.open(sensitivity);
        Cluster.requireSerialisable(inputs.model.caseWith(Map.of()));
        inputs.runner.place = new Cluster(spark);
        return InputErrors.reading(() -> new EffectFiles(inputs, folder).run());
    }

    /** The figures of trials by name, in order. A lone trial may have the name "". */
    private Map<String, Statistics> statistics(Map<String, Trial> byName, StatisticsOptions options) {
        Map<String, String> folders = FileNames.of(byName.keySet());
        var cases = new ArrayList<Case>();
        byName.forEach(
                (name, trial) -> cases.add(new Case(name, name.isEmpty() ? "" : folders.get(name) + "/", trial, null)));
        cases.forEach(Cluster::requireSerialisable);
        var trials = new Trials(cases, options);
        return LogFolder.writingTo(logs, spark, files -> {
            trials.run(new Cluster(spark), 1, scenario -> scenario.trial().runs(), files, () -> {});
            return trials.results("");
        });
    }
}
