package io.flowreel.study;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.ModelException;
import io.flowreel.core.Trial;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.study.internal.answers.SearchFiles;
import io.flowreel.study.internal.running.Tunable;
import io.flowreel.study.internal.running.Workplace;
import io.flowreel.study.internal.search.Question;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Finds the cheapest choice of parameters that meets some requirements, or the best within a budget. It decides how many runs each
 * choice needs. Each setting returns a changed copy, and the result does not depend on the number of threads.
 *
 * <pre>{@code
 * Search.of(Trial.of(new Clinic())).choose("nCubicles", 1, 20).require("p95_wait:treatment<=15").run(Path.of("out"));
 * }</pre>
 */
public final class Search {
    static {
        Question.IN_SEARCH.fit(Search::question);
    }

    /** How a search ended. */
    public enum Finding {
        /** Every choice that could be better was ruled out. */
        BEST,
        /** There were too many choices to try them all. */
        BEST_FOUND,
        /** Some choice that may be better could be neither confirmed nor ruled out. There may still be an answer that is sure. */
        TOO_CLOSE,
        /** Nothing that was tried meets the requirements. */
        NOT_ENOUGH,
        /** The limit on runs came first, so any answer is only the best so far. */
        STOPPED
    }

    /**
     * What a search found.
     *
     * @param choice each parameter's value, as {@link Parameters#set(Map)} takes them; empty if there is no answer
     * @param cost NaN if there is no answer
     * @param summary the answer, its figures and how sure it is, in words
     */
    public record Result(
            Finding finding,
            Map<String, Double> choice,
            double cost,
            long runs,
            String summary,
            List<String> warnings) {}

    private final Trial trial;
    private final Consumer<Question> setUp;

    private Search(Trial trial, Consumer<Question> setUp) {
        this.trial = trial;
        this.setUp = setUp;
    }

    /** A search of a trial's model, with its duration, seed, threads and limits. Its runs are the fewest that an answer may rest on. */
    public static Search of(Trial trial) {
        return new Search(requireNonNull(trial, "trial"), question -> {});
    }

    private Search with(Consumer<Question> more) {
        return new Search(trial, setUp.andThen(more));
    }

    /** Chooses a parameter from a range of whole numbers. Of a list, a map or a rota, each number is chosen. */
    public Search choose(String parameter, int low, int high) {
        return choose(parameter, low + ".." + high);
    }

    /** Chooses from values that are written as on the command line: {@code "0.5..2:0.25"} or {@code "20,24,30"}. */
    public Search choose(String parameter, String values) {
        return with(question -> question.choices.add(Map.entry(parameter, values)));
    }

    /** Sets what each unit of a parameter costs, in place of 1. A negative cost prefers more. */
    public Search cost(String parameter, double price) {
        return with(question -> question.prices.add(Map.entry(parameter, price)));
    }

    /** Adds a requirement on the mean of a figure, such as {@code "mean_wait:triage<=15"} or {@code "share_within_target>=90%"}. */
    public Search require(String requirement) {
        return with(question -> question.requirements.add(requirement));
    }

    /** Makes a figure as low as a budget allows, in place of finding the cheapest choice. */
    public Search minimise(String figure, double budget) {
        return with(question -> question.spend(budget, figure, false));
    }

    /** Makes a figure as high as a budget allows. */
    public Search maximise(String figure, double budget) {
        return with(question -> question.spend(budget, figure, true));
    }

    /** Sets the warm-up, any time between events, and the confidence. With {@code by}, each requirement must hold in every group. */
    public Search statistics(StatisticsOptions options) {
        return with(question -> question.statistics = options);
    }

    /** Sets the runs after which one choice is too close to call, in place of 1,000, or 5,000 where figures are split into groups. */
    public Search maxRuns(int runs) {
        return with(question -> question.mostRunsOfAChoice = runs);
    }

    /** Limits the runs of the whole search. */
    public Search totalRuns(long runs) {
        return with(question -> question.runner.limit = runs);
    }

    private Question question() {
        var question = new Question(Tunable.of(trial));
        question.runner.place = Workplace.threads(trial.threads());
        setUp.accept(question);
        return question;
    }

    /**
     * Searches. A choice for which the model fails is passed over, with a warning.
     *
     * @throws InputException if a parameter, a range or a figure cannot be used
     * @throws ModelException if the model fails as it is, and at the ends and the middle of the ranges
     */
    public Result run() {
        return SearchFiles.answer(question());
    }

    /** As {@link #run()}, and writes {@code index.html}, {@code answer.csv} and {@code candidates.csv}, as it goes and at the end. */
    public Result run(Path folder) {
        return InputErrors.reading(() -> new SearchFiles(question(), folder).run());
    }
}
