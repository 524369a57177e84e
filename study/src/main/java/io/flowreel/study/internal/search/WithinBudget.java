package io.flowreel.study.internal.search;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the choice within a budget that has the best figure. Each rival has runs until paired differences show that it does not beat the leader. */
public final class WithinBudget {
    /** A rival that is better by less than this share of the figure is not worth finding. */
    public static final double INDIFFERENCE = 0.02;

    private static final int FINALISTS = 20;

    private final Judge judge;
    private final HeadlineSpec objective;
    private final double budget;

    WithinBudget(Judge judge, HeadlineSpec objective, double budget) {
        this.judge = judge;
        this.objective = objective;
        this.budget = budget;
    }

    Conclusion find(Candidate present) {
        List<Candidate> field = affordable(judge.candidates(judge.space.cheapest(Cheapest.MOST_LISTED + 1)));
        boolean complete = field.size() <= Cheapest.MOST_LISTED;
        new Descent(judge, complete ? 16 : 64).improve(present, budget);
        if (!complete) {
            field = affordable(judge.tried()).stream()
                    .sorted(judge.order(judge.mostRuns))
                    .limit(FINALISTS)
                    .toList();
        }
        judge.sample(field, Judge.FIRST_LOOK);
        while (true) {
            Optional<Candidate> leader =
                    field.stream().filter(each -> !each.verdict.isOut()).min(judge.order(judge.mostRuns));
            if (leader.isEmpty()) {
                return new Conclusion(
                        leader,
                        field.stream()
                                .filter(each -> each.verdict == Verdict.TOO_CLOSE)
                                .toList(),
                        complete,
                        false);
            }
            judge.decide(leader.get(), judge.mostRuns);
            if (leader.get().verdict != Verdict.MEETS) {
                continue;
            }
            List<Candidate> rivals = rivals(leader.get(), field);
            int look = rivals.stream()
                    .filter(each -> Math.min(each.runs(), leader.get().runs()) < judge.mostRuns)
                    .mapToInt(each -> 2 * Math.min(each.runs(), leader.get().runs()))
                    .min()
                    .orElse(0);
            if (look > 0) {
                judge.sample(Stream.concat(rivals.stream(), leader.stream()).toList(), look);
            } else if (judge.confirm(leader.get())) {
                return new Conclusion(leader, rivals, complete, false);
            }
        }
    }

    private List<Candidate> affordable(List<Candidate> some) {
        return some.stream().filter(each -> each.cost <= budget).toList();
    }

    private List<Candidate> rivals(Candidate leader, List<Candidate> field) {
        double[] led = leader.figures.sample(objective.figure());
        double worthFinding = INDIFFERENCE * Requirements.scale(objective.figure(), Samples.mean(Samples.present(led)));
        return field.stream()
                .filter(each -> !each.equals(leader) && (!each.verdict.isOut() || each.verdict == Verdict.TOO_CLOSE))
                .filter(each -> {
                    double[] own = each.figures.sample(objective.figure());
                    double[] gains = IntStream.range(0, Math.min(own.length, led.length))
                            .mapToDouble(run -> (own[run] - led[run]) * objective.better())
                            .toArray();
                    Estimate gain = Samples.estimate(gains, 1 - judge.risk / 2 / field.size());
                    return !(gain.high() <= worthFinding
                            && (gains.length >= Requirements.FEWEST_TO_TRUST || gain.low() < gain.high()));
                })
                .toList();
    }
}
