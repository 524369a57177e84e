package io.flowreel.fitting;

import io.flowreel.core.Model;
import io.flowreel.core.Variate;
import io.flowreel.fitting.internal.checking.Checking;
import io.flowreel.fitting.internal.columns.ColumnFiles;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.models.ModelReader;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.study.internal.running.Experiment;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Makes a model from a log, and checks a model against one. Each method returns a changed copy, and whatever cannot be
 * used gives an {@link InputException}.
 *
 * <pre>{@code
 * Fitting.of(EventLog.read(Path.of("visits.csv"))).write(Path.of("fitted"));
 * Model model = Parameters.of(Fitting.readModel(Path.of("fitted/model.yaml"))).set("units.doctor", 4).model();
 * }</pre>
 */
public final class Fitting {
    /** What was found and how far to trust it, in words, and what may make it wrong. */
    public record Result(String summary, List<String> warnings) {
        private static Result of(Experiment.Result told) {
            return new Result(told.summary(), told.warnings());
        }
    }

    private final EventLog log;
    private final Optional<String> kinds;
    private final Map<String, Integer> capacities;

    private Fitting(EventLog log, Optional<String> kinds, Map<String, Integer> capacities) {
        this.log = log;
        this.kinds = kinds;
        this.capacities = capacities;
    }

    /** Starts from a log of any shape. Of several runs, the first is used. */
    public static Fitting of(EventLog log) {
        return new Fitting(log, Optional.empty(), Map.of());
    }

    /** Reads a model file, in YAML or JSON. Each of its keys is a parameter of the model. */
    public static Model readModel(Path file) {
        return InputErrors.reading(() -> ModelReader.read(file));
    }

    /**
     * The distribution for some lengths of time: the likeliest family that fits, or else their own.
     *
     * @param unfinished how long each had lasted that was not yet over
     */
    public static Variate distribution(double[] finished, double... unfinished) {
        return ranking(finished, unfinished).best();
    }

    /** Each family at its likeliest, the best first by the Bayesian information criterion. */
    public static List<Variate> ranked(double[] finished, double... unfinished) {
        return ranking(finished, unfinished).candidates.stream()
                .map(Ranking.Candidate::variate)
                .toList();
    }

    private static Ranking ranking(double[] finished, double[] unfinished) {
        if (finished.length < 5
                || !DoubleStream.concat(DoubleStream.of(finished), DoubleStream.of(unfinished))
                        .allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw new InputException(
                    "A fit needs at least 5 finished values, and every value must be a number of 0 or more.");
        }
        return ColumnFiles.ranking(finished, unfinished);
    }

    /** Takes the kinds of patient from a column. Otherwise they are from the pathway, or a column with a heading such as "acuity". */
    public Fitting by(String column) {
        return new Fitting(log, Optional.of(column), capacities);
    }

    /** Gives the size of a store, by its name or its step's, in place of what the log shows. */
    public Fitting capacity(String store, int units) {
        var more = new LinkedHashMap<>(capacities);
        more.put(store, units);
        return new Fitting(log, kinds, more);
    }

    /** The model, with no check of it. */
    public Model model() {
        return new Checking(log, kinds).discover(capacities).model;
    }

    /** Writes {@code model.yaml}, and {@code index.html} on how far to trust it. */
    public Result write(Path folder) {
        return Result.of(InputErrors.reading(() -> new Checking(log, kinds).fit(capacities, folder)));
    }

    /** Writes the same page for any model. */
    public Result validate(Model model, Path folder) {
        return Result.of(InputErrors.reading(() -> new Checking(log, kinds).validate(model, folder)));
    }
}
