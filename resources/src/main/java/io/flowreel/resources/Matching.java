package io.flowreel.resources;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each need a different unit, the earliest among its candidates that still leaves one for every other. */
final class Matching {
    private final List<List<CustomResource>> candidates;
    private final CustomResource[] chosen;

    private Matching(List<List<CustomResource>> candidates) {
        this.candidates = candidates;
        chosen = new CustomResource[candidates.size()];
    }

    /** A unit for each list of candidates, or null if they cannot all have one. */
    static CustomResource @Nullable [] of(List<List<CustomResource>> candidates) {
        var matching = new Matching(candidates);
        for (int need = 0; need < candidates.size(); need++) {
            if (!matching.assign(need, new HashSet<>())) {
                return null;
            }
        }
        return matching.chosen;
    }

    private boolean assign(int need, Set<CustomResource> tried) {
        List<CustomResource> taken = Arrays.asList(chosen);
        for (CustomResource unit : candidates.get(need)) {
            if (!taken.contains(unit)) {
                chosen[need] = unit;
                return true;
            }
        }
        for (CustomResource unit : candidates.get(need)) {
            if (tried.add(unit) && assign(taken.indexOf(unit), tried)) {
                chosen[need] = unit;
                return true;
            }
        }
        return false;
    }
}
