package io.flowreel.resources.internal.units;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each need a different unit, the earliest among its candidates that still leaves one for every other. */
final class Matching {
    private final List<List<Unit>> candidates;
    private final Unit[] chosen;

    private Matching(List<List<Unit>> candidates) {
        this.candidates = candidates;
        chosen = new Unit[candidates.size()];
    }

    /** A unit for each list of candidates, or null if they cannot all have one. */
    static Unit @Nullable [] of(List<List<Unit>> candidates) {
        var matching = new Matching(candidates);
        for (int need = 0; need < candidates.size(); need++) {
            if (!matching.assign(need, new HashSet<>())) {
                return null;
            }
        }
        return matching.chosen;
    }

    private boolean assign(int need, Set<Unit> tried) {
        List<Unit> taken = Arrays.asList(chosen);
        for (Unit unit : candidates.get(need)) {
            if (!taken.contains(unit)) {
                chosen[need] = unit;
                return true;
            }
        }
        for (Unit unit : candidates.get(need)) {
            if (tried.add(unit) && assign(taken.indexOf(unit), tried)) {
                chosen[need] = unit;
                return true;
            }
        }
        return false;
    }
}
