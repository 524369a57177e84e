package io.flowreel.study.internal.search;

import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One choice, and what its runs have shown. */
public final class Candidate {
    public final Map<String, Double> values;
    public final double cost;
    public final MeasuredScenario figures;

    /** Its place in the space; empty for present values that are outside the ranges. */
    final List<Integer> choice;

    /** 0 for the runs that all candidates share. Each confirmation has a number of its own, and so other runs. */
    final int round;

    /** Its standing on its first runs, by their number. */
    final Map<Integer, Requirements.Standing> standings = new HashMap<>();

    public Verdict verdict = Verdict.UNDECIDED;
    public String failure = "";

    /** The same choice on fresh random numbers, if it has come to that. */
    public @Nullable Candidate confirmation;

    Candidate(List<Integer> choice, Map<String, Double> values, double cost, StatisticsSettings settings, int round) {
        this.choice = choice;
        this.values = values;
        this.cost = cost;
        this.round = round;
        figures = new MeasuredScenario(settings);
    }

    public int runs() {
        return figures.runs.size();
    }

    /** The figures to show. Those that it was picked by flatter it, so the fresh ones are used if there are any. */
    public MeasuredScenario shown() {
        return confirmation != null && confirmation.verdict != Verdict.UNDECIDED && confirmation.runs() > 0
                ? confirmation.figures
                : figures;
    }
}
