package io.flowreel.study.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the cheapest choice that meets the requirements. Where it can, it rules out every cheaper one, and so assumes nothing of the model. */
final class Cheapest {
    /** The most choices that are each tried. */
    static final int MOST_LISTED = 600;

    /** How many of the nearest misses of a local search get a full hearing. */
    private static final int RUNNERS_UP = 8;

    private final Judge judge;
    private final Space space;

    Cheapest(Judge judge) {
        this.judge = judge;
        space = judge.space;
    }

    Conclusion find(Candidate present) {
        boolean small = space.size() <= MOST_LISTED;
        Optional<Candidate> lead = new Descent(judge, small ? 16 : 64).cheapest(present);
        List<Candidate> listed = judge.candidates(space.cheapest(MOST_LISTED));
        if (small
                || lead.filter(each -> each.cost <= listed.get(listed.size() - 1).cost)
                        .isPresent()) {
            Optional<Candidate> answer = firstThatMeets(listed);
            if (small || answer.isPresent()) {
                return conclusion(answer, true);
            }
        }
        return conclusion(near(lead), false);
    }

    private Conclusion conclusion(Optional<Candidate> answer, boolean complete) {
        double cost = answer.map(each -> each.cost).orElse(Double.POSITIVE_INFINITY);
        return new Conclusion(
                answer,
                judge.tried().stream()
                        .filter(each -> each.verdict == Verdict.TOO_CLOSE && each.cost < cost)
                        .toList(),
                complete,
                false);
    }

    /** Judges the choices around the end of a local search, and then any with one fewer than the answer. */
    private Optional<Candidate> near(Optional<Candidate> lead) {
        double cost = lead.map(each -> each.cost).orElse(Double.POSITIVE_INFINITY);
        List<Candidate> open =
                judge.tried().stream().filter(each -> !each.verdict.isOut()).toList();
        var heard = new ArrayList<>(open.stream()
                .filter(each -> each.cost < cost)
                .sorted(judge.order(judge.mostRuns))
                .limit(RUNNERS_UP)
                .toList());
        open.stream().filter(each -> each.cost >= cost).forEach(heard::add);
        lead.ifPresent(each -> heard.addAll(judge.candidates(space.moves(each.choice, 1))));
        Optional<Candidate> answer = Optional.empty();
        for (Optional<Candidate> next = firstThatMeets(heard); next.isPresent(); ) {
            answer = next;
            double bound = next.get().cost;
            next = firstThatMeets(judge.candidates(space.around(next.get().choice, 1)).stream()
                    .filter(each -> each.cost < bound)
                    .toList());
        }
        return answer;
    }

    /** Goes up in cost. At each, the runs go to whichever looks best, until one is confirmed or all are out. */
    private Optional<Candidate> firstThatMeets(List<Candidate> some) {
        var byCost = new TreeMap<Double, List<Candidate>>();
        some.forEach(each ->
                byCost.computeIfAbsent(each.cost, unused -> new ArrayList<>()).add(each));
        for (List<Candidate> level : byCost.values()) {
            judge.sample(level, Judge.FIRST_LOOK);
            while (level.stream().anyMatch(each -> !each.verdict.isOut())) {
                Candidate best = level.stream()
                        .filter(each -> !each.verdict.isOut())
                        .min(Comparator.comparing((Candidate each) -> each.verdict != Verdict.MEETS)
                                .thenComparing(judge.order(judge.mostRuns)))
                        .orElseThrow();
                if (best.verdict != Verdict.MEETS) {
                    judge.sample(List.of(best), Judge.nextLook(best));
                } else if (judge.confirm(best)) {
                    return Optional.of(best);
                }
            }
        }
        return Optional.empty();
    }
}
