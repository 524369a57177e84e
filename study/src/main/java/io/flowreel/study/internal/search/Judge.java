package io.flowreel.study.internal.search;

import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Case;
import io.flowreel.study.internal.running.Runner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives choices runs until it can tell whether they meet the requirements.
 *
 * <p>It uses the repeated confidence intervals of Jennison and Turnbull (1989). It looks after 4, 8, 16 runs and so on, and the
 * chance of error is shared equally between those looks, so it may stop at any. Of that chance, a quarter is for wrongly ruling the
 * best choice out in the search, and a quarter for doing so in its confirmation. Half is for confirming a wrong one, of which the
 * n-th confirmation has 1/(n(n + 1)).
 */
final class Judge {
    static final int FIRST_LOOK = 4;

    /** Each confirmation's runs are numbered from a multiple of this. */
    private static final int RUNS_IN_A_ROUND = 1_000_000;

    final Space space;
    final Requirements requirements;
    final int mostRuns;

    /** The chance of error for each look. */
    final double risk;

    private final Question question;
    private final StatisticsSettings settings;
    private final Runnable afterRuns;
    private final Map<List<Integer>, Candidate> candidates = new LinkedHashMap<>();
    private final int fewestRuns;
    private int confirmations;

    Judge(Question question, Space space, Requirements requirements, StatisticsSettings settings, Runnable afterRuns) {
        this.question = question;
        this.space = space;
        this.requirements = requirements;
        this.settings = settings;
        this.afterRuns = afterRuns;
        mostRuns = question.mostRuns();
        fewestRuns = question.model.trial().runs();
        if (mostRuns < Math.max(fewestRuns, Requirements.FEWEST_TO_TRUST) || mostRuns > RUNS_IN_A_ROUND) {
            throw new InputException("The most runs of a choice (--max-runs) must be from "
                    + Math.max(fewestRuns, Requirements.FEWEST_TO_TRUST) + " to a million, but was " + mostRuns + ".");
        }
        long looks = 1
                + IntStream.iterate(FIRST_LOOK, runs -> runs < mostRuns, runs -> 2 * runs)
                        .count();
        risk = (1 - settings.wanted().confidence()) / looks;
    }

    Candidate candidate(List<Integer> choice) {
        return candidates.computeIfAbsent(
                choice, unused -> new Candidate(choice, space.values(choice), space.cost(choice), settings, 0));
    }

    List<Candidate> candidates(List<List<Integer>> choices) {
        return choices.stream().map(this::candidate).toList();
    }

    /** The model as it is. */
    Candidate present() {
        return space.choiceOf(space.present())
                .map(this::candidate)
                .orElseGet(() -> new Candidate(List.of(), space.present(), space.cost(space.present()), settings, 0));
    }

    /** Those that have been run, or could not be. */
    List<Candidate> tried() {
        return candidates.values().stream()
                .filter(each -> each.runs() > 0 || each.verdict == Verdict.FAILED)
                .toList();
    }

    /** Makes each one's runs up to a look, and judges it there. Every candidate has the same random numbers. */
    void sample(List<Candidate> some, int look) {
        var jobs = new ArrayList<Runner.Job>();
        var owners = new ArrayList<Candidate>();
        for (Candidate candidate : some.stream()
                .distinct()
                .filter(each -> each.verdict != Verdict.FAILED && each.runs() < Math.min(look, mostRuns))
                .toList()) {
            try {
                Case version = question.model.caseWith(candidate.choice.isEmpty() ? Map.of() : candidate.values);
                for (int run = candidate.runs() + 1; run <= Math.min(look, mostRuns); run++) {
                    jobs.add(new Runner.Job(version, candidate.round * RUNS_IN_A_ROUND + run));
                    owners.add(candidate);
                }
            } catch (InputException refused) {
                fail(candidate, String.valueOf(refused.getMessage()));
            }
        }
        question.runner.run(jobs, settings, (outcome, index) -> {
            if (outcome.figures() == null) {
                fail(owners.get(index), outcome.failure());
            } else if (owners.get(index).verdict != Verdict.FAILED) {
                owners.get(index).figures.add(outcome.figures());
            }
        });
        owners.stream()
                .distinct()
                .filter(each -> each.verdict == Verdict.UNDECIDED)
                .forEach(this::judge);
        if (!jobs.isEmpty()) {
            afterRuns.run();
        }
    }

    private static void fail(Candidate candidate, String why) {
        candidate.verdict = Verdict.FAILED;
        candidate.failure = candidate.failure.isEmpty() ? why : candidate.failure;
    }

    private void judge(Candidate candidate) {
        double round = Math.max(1, candidate.round);
        Verdict verdict = requirements.verdict(candidate.figures, risk / 4, risk / 2 / (round * (round + 1)));
        candidate.verdict = verdict == Verdict.MEETS && candidate.runs() < fewestRuns
                ? Verdict.UNDECIDED
                : verdict == Verdict.UNDECIDED && candidate.runs() == mostRuns ? Verdict.TOO_CLOSE : verdict;
    }

    static int nextLook(Candidate candidate) {
        return Math.max(FIRST_LOOK, 2 * candidate.runs());
    }

    /** Goes on until there is a verdict, or it has had some runs. */
    void decide(Candidate candidate, int most) {
        while (candidate.verdict == Verdict.UNDECIDED && candidate.runs() < most) {
            sample(List.of(candidate), nextLook(candidate));
        }
    }

    /** Whether a choice that meets the requirements does so on fresh random numbers too. If not, that is now its verdict. */
    boolean confirm(Candidate candidate) {
        if (candidate.confirmation == null) {
            var fresh = new Candidate(candidate.choice, candidate.values, candidate.cost, settings, ++confirmations);
            candidate.confirmation = fresh;
            sample(List.of(fresh), Requirements.FEWEST_TO_TRUST);
            decide(fresh, mostRuns);
            candidate.verdict = fresh.verdict;
            candidate.failure = fresh.failure;
        }
        return candidate.verdict == Verdict.MEETS;
    }

    /** The best-looking first, on at most some runs of each. Of those that look alike, the cheaper is first. */
    Comparator<Candidate> order(int runs) {
        return Comparator.comparing((Candidate each) -> standing(each, runs), Requirements.Standing.BEST_FIRST)
                .thenComparingDouble(each -> each.cost);
    }

    Requirements.Standing standing(Candidate candidate, int runs) {
        return candidate.verdict == Verdict.FAILED || candidate.runs() == 0
                ? new Requirements.Standing(Double.POSITIVE_INFINITY, 0)
                : candidate.standings.computeIfAbsent(
                        Math.min(runs, candidate.runs()), count -> requirements.standing(candidate.figures, count));
    }
}
