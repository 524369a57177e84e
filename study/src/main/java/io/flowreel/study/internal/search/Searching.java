package io.flowreel.study.internal.search;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Pilot;
import io.flowreel.study.internal.running.Runner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One search, from its question to its findings. */
public final class Searching {
    /** The runs that the present, and a choice beside the answer, have at least. */
    private static final int RUNS_TO_SHOW = 32;

    public final Question question;
    public final Space space;
    public final Requirements requirements;

    /** Other figures that were asked to be shown. */
    public final List<HeadlineSpec> extras;

    public final Candidate present;
    private final Judge judge;
    private Runnable afterRuns = () -> {};

    /** Checks the question, which takes a few runs. */
    public Searching(Question question) {
        this.question = question;
        space = new Space(question);
        StatisticsSettings settings = StatisticsSettings.of(question.statistics);
        List<HeadlineSpec> given =
                question.requirements.stream().map(Requirements::parse).toList();
        List<HeadlineSpec> shown = HeadlineSpec.parse(settings.wanted().headlines());
        Optional<HeadlineSpec> objective = Optional.of(question.objective)
                .filter(text -> !text.isEmpty())
                .map(text -> new HeadlineSpec(FigureKey.parse(text), "", "", question.maximises ? 1 : -1, Double.NaN));
        if (objective.isEmpty() && question.budget < Double.POSITIVE_INFINITY) {
            throw new InputException(
                    "A budget needs a figure to spend it on. Give --minimise FIGURE or --maximise FIGURE.");
        }
        if (!(space.cost(space.at(0)) <= question.budget)) {
            throw new InputException("The budget is " + Numbers.brief(question.budget)
                    + ", and the cheapest choice costs " + Numbers.brief(space.cost(space.at(0))) + ".");
        }
        if (question.runner.limit < 100) {
            throw new InputException(
                    "A search needs a limit of at least 100 runs, but it was " + question.runner.limit + ".");
        }
        var pilot = new Pilot(
                question.model,
                question.runner,
                settings,
                Stream.of(given, shown, objective.stream().toList())
                        .flatMap(List::stream)
                        .map(HeadlineSpec::figure)
                        .toList(),
                List.of(Map.of(), space.values(space.at(1)), space.values(space.at(0.5)), space.values(space.at(0))));
        if (given.isEmpty() && objective.isEmpty()) {
            given = pilot.figures().headlines.values().stream()
                    .filter(spec -> shown.isEmpty() && !Double.isNaN(spec.target()))
                    .toList();
            if (given.isEmpty()) {
                throw new InputException(
                        "There is no target to meet. Give one, as in --require \"p95_wait:triage <= 15\".");
            }
        }
        UnaryOperator<HeadlineSpec> found = spec -> spec.about(pilot.find(spec.figure()));
        requirements = new Requirements(given.stream().map(found).toList(), objective.map(found));
        extras = shown.stream().map(found).toList();
        List<FigureKey> figures = Stream.concat(
                        requirements.figures().stream(), extras.stream().map(HeadlineSpec::figure))
                .toList();
        judge = new Judge(question, space, requirements, settings.withOnly(figures), () -> afterRuns.run());
        present = judge.present();
    }

    /** Searches, and calls back after each batch of runs. */
    public Conclusion run(Runnable afterEachBatch) {
        afterRuns = afterEachBatch;
        Conclusion conclusion = null;
        try {
            judge.sample(List.of(present), Requirements.FEWEST_TO_TRUST);
            conclusion = requirements.objective.isPresent()
                    ? new WithinBudget(judge, requirements.objective.get(), question.budget).find(present)
                    : new Cheapest(judge).find(present);
            var shown = new ArrayList<>(List.of(present));
            Optional<Candidate> focus =
                    conclusion.answer().or(() -> nearest().stream().findFirst());
            focus.ifPresent(each -> shown.addAll(beside(each)));
            focus.ifPresent(shown::add);
            judge.sample(shown, RUNS_TO_SHOW);
            shown.forEach(each -> judge.decide(each, 8 * RUNS_TO_SHOW));
            return conclusion;
        } catch (Runner.OutOfRuns atTheLimit) {
            return conclusion != null ? conclusion : soFar();
        }
    }

    /** The best that looks as if it meets the requirements, on enough runs to say so. */
    public Conclusion soFar() {
        Comparator<Candidate> order = judge.order(judge.mostRuns);
        return new Conclusion(
                tried().stream()
                        .filter(each -> each.cost <= question.budget && each.runs() >= Requirements.FEWEST_TO_TRUST)
                        .filter(each -> !each.verdict.isOut()
                                && judge.standing(each, judge.mostRuns).shortfall() == 0)
                        .min(
                                requirements.objective.isPresent()
                                        ? order
                                        : Comparator.comparingDouble((Candidate each) -> each.cost)
                                                .thenComparing(order)),
                List.of(),
                false,
                true);
    }

    public List<Candidate> tried() {
        return judge.tried();
    }

    /** Those that ran, the best-looking first. */
    public List<Candidate> nearest() {
        return tried().stream()
                .filter(each -> each.verdict != Verdict.FAILED && each.cost <= question.budget)
                .sorted(judge.order(judge.mostRuns))
                .toList();
    }

    /** The best-looking of each cost, from the cheapest. */
    public List<Candidate> bestOfEachCost() {
        var best = new TreeMap<Double, Candidate>();
        // A few runs may look good by chance, so those that earned more are preferred.
        Comparator<Candidate> order = Comparator.comparing((Candidate each) -> each.verdict != Verdict.MEETS)
                .thenComparing(each -> each.runs() < Requirements.FEWEST_TO_TRUST)
                .thenComparing(judge.order(judge.mostRuns));
        tried().stream()
                .filter(each -> each.verdict != Verdict.FAILED)
                .sorted(order)
                .forEach(each -> best.putIfAbsent(each.cost, each));
        return List.copyOf(best.values());
    }

    /** The choices with one step fewer of something, and then those with one more. */
    public List<Candidate> beside(Candidate candidate) {
        return judge.candidates(Stream.of(-1, 1)
                .flatMap(step -> space.moves(candidate.choice, step).stream())
                .toList());
    }
}
