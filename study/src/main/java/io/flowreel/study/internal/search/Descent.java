package io.flowreel.study.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a good choice quickly, by local search on a few shared runs: in long strides at first, then in single steps. It proves
 * nothing, and only says where the {@link Judge} should look.
 */
final class Descent {
    private final Judge judge;
    private final Space space;

    /** The runs on which a move is accepted. */
    private final int runs;

    Descent(Judge judge, int runs) {
        this.judge = judge;
        this.runs = Math.min(runs, judge.mostRuns);
        space = judge.space;
    }

    /** The cheapest that was seen to meet the requirements, if any was. */
    Optional<Candidate> cheapest(Candidate present) {
        Candidate at = best(Stream.of(judge.candidate(space.at(1)), judge.candidate(space.at(0.5)), present)
                .filter(each -> !each.choice.isEmpty())
                .toList());
        Candidate best = null;
        for (int stride = firstStride(); stride > 0; stride /= 2) {
            at = climb(best == null ? at : best, stride, choice -> true, true);
            while (seemsEnough(at)) {
                best = at;
                double bound = best.cost;
                Predicate<List<Integer>> cheaper = choice -> space.cost(choice) < bound;
                List<List<Integer>> fewer =
                        space.moves(at.choice, -stride).stream().filter(cheaper).toList();
                if (fewer.isEmpty()) {
                    break;
                }
                at = climb(best(judge.candidates(fewer)), stride, cheaper, true);
            }
        }
        return Optional.ofNullable(best);
    }

    /** Tries choices within a budget, moving to better ones. */
    void improve(Candidate present, double budget) {
        List<Integer> even = IntStream.rangeClosed(0, 100)
                .mapToObj(i -> space.at(1 - i / 100.0))
                .filter(choice -> space.cost(choice) <= budget)
                .findFirst()
                .orElseThrow();
        Candidate at = best(Stream.of(judge.candidate(even), present)
                .filter(each -> !each.choice.isEmpty() && each.cost <= budget)
                .toList());
        for (int stride = firstStride(); stride > 0; stride /= 2) {
            at = climb(at, stride, choice -> space.cost(choice) <= budget, false);
        }
    }

    private int firstStride() {
        return Math.max(1, Integer.highestOneBit(space.longestAxis() / 4));
    }

    private boolean seemsEnough(Candidate candidate) {
        return candidate.verdict == Verdict.MEETS
                || (!candidate.verdict.isOut()
                        && judge.standing(candidate, runs).shortfall() == 0);
    }

    /** Moves to the best neighbour while that is better. */
    private Candidate climb(Candidate from, int stride, Predicate<List<Integer>> allowed, boolean untilEnough) {
        Candidate at = from;
        while (!(untilEnough && seemsEnough(at))) {
            List<List<Integer>> around =
                    space.around(at.choice, stride).stream().filter(allowed).toList();
            Candidate next = around.isEmpty() ? at : best(judge.candidates(around));
            if (judge.order(runs).compare(next, at) >= 0) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** Keeps the best third after each doubling of the runs, until one is left. */
    private Candidate best(List<Candidate> all) {
        List<Candidate> left = all;
        for (int look = Math.max(Judge.FIRST_LOOK, Integer.highestOneBit(runs / 8));
                left.size() > 1;
                look = Math.min(runs, 2 * look)) {
            judge.sample(left, look);
            left = left.stream()
                    .sorted(judge.order(look))
                    .limit((left.size() + 2) / 3)
                    .toList();
        }
        judge.sample(left, runs);
        return left.get(0);
    }
}
