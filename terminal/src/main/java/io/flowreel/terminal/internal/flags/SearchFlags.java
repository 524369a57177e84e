package io.flowreel.terminal.internal.flags;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.study.Search;
import io.flowreel.study.internal.answers.SearchFiles;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.search.Question;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code search}. */
public final class SearchFlags extends DecisionFlags {
    @Option(
            names = "--choose",
            paramLabel = "NAME=LO..HI",
            order = -9,
            description = "Choose a parameter from a range; of a list or a rota, each number")
    List<String> choices = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "NAME=PRICE",
            order = -8,
            description = "What each unit of a parameter costs (1)")
    List<String> prices = new ArrayList<>();

    @Option(
            names = "--require",
            paramLabel = "FIGURE<=V",
            order = -7,
            description =
                    "A target for a figure, with <= or >=, such as \"p95_wait <= 15\". With --by, it must hold in every group")
    List<String> requirements = new ArrayList<>();

    @Option(
            names = {"--minimise", "--minimize"},
            paramLabel = "FIGURE",
            order = -6,
            description = "Make this figure as low as the budget allows")
    String lowest = "";

    @Option(
            names = {"--maximise", "--maximize"},
            paramLabel = "FIGURE",
            order = -5,
            description = "Make this figure as high as the budget allows")
    String highest = "";

    @Option(
            names = "--budget",
            paramLabel = "COST",
            order = -4,
            description = "The most that a choice may cost, with one of those two")
    @Nullable
    Double budget;

    @Option(
            names = "--max-runs",
            paramLabel = "N",
            order = -3,
            description = "Runs after which one choice is too close to call (1,000; 5,000 with --by)")
    @Nullable
    Integer mostRuns;

    @Override
    public Prepared prepare(Terminal terminal) {
        if (!lowest.isEmpty() && !highest.isEmpty()) {
            throw new InputException(
                    "Give --minimise or --maximise, not both. The other figure can have a target, with --require.");
        }
        var question = new Question(trial.plan(terminal).tunable());
        question.choices.addAll(TrialFlags.pairs("--choose", choices).entrySet());
        TrialFlags.pairs("--cost", prices)
                .forEach((name, price) -> question.prices.add(Map.entry(name, Numbers.parse(price))));
        question.requirements.addAll(requirements);
        question.spend(budget == null ? Double.POSITIVE_INFINITY : budget, lowest + highest, !highest.isEmpty());
        question.mostRunsOfAChoice = mostRuns;
        question.statistics = statistics.options();
        var files = new SearchFiles(question, out);
        files.watcher = terminal.watcher();
        return new Prepared(question.model, (place, pictures) -> {
            setUp(question.runner, place);
            files.pictures = pictures;
            Search.Result result = files.run();
            return new Experiment.Result(result.summary(), out.resolve(ReportFiles.PAGE), result.warnings());
        });
    }
}
