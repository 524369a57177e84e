package io.flowreel.fitting.internal.models;

import io.flowreel.core.Variate;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.resources.Shifts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses stores that cannot be, or that no step uses: a misspelt one would leave its step with no limit. */
record StoreChecks(Set<String> stores, Map<String, StepSpec> steps) {
    private static final int MOST_UNITS = 100_000;

    void check(
            Map<String, Integer> units,
            Map<String, String> hours,
            Map<String, Shifts> rotas,
            Map<String, Variate> cleaning) {
        var used = new LinkedHashSet<String>();
        var known = new LinkedHashSet<>(stores);
        known.addAll(hours.keySet());
        steps.forEach((name, step) -> {
            List<String> path = List.of("steps", name);
            if (!step.store().isEmpty()) {
                Mistake.unlessAmong(
                        step.store(), known, "store in units, rotas or hours", Mistake.inside(path, "store"));
            }
            step.with().forEach(other -> Mistake.unlessAmong(other, stores, "store", Mistake.inside(path, "with")));
            used.add(step.storeOr(name));
            used.addAll(step.with());
        });
        Map.of("units", units, "hours", hours, "rotas", rotas)
                .forEach((key, named) -> named.keySet()
                        .forEach(name -> Mistake.unless(
                                used.contains(name),
                                "is used by no step." + Spelling.suggestion(name, used)
                                        + " Name it after its step, or give it as a step's store.",
                                key,
                                name)));
        units.forEach((name, count) ->
                Mistake.unless(count >= 0 && count <= MOST_UNITS, "must be from 0 to 100,000.", "units", name));
        rotas.keySet()
                .forEach(name -> Mistake.unless(
                        !units.containsKey(name) && !hours.containsKey(name),
                        "also has units or hours. A rota gives both, so keep one or the other.",
                        "rotas",
                        name));
        hours.forEach((name, text) -> checkHours(name, text, units.containsKey(name)));
        cleaning.forEach((name, time) -> {
            Mistake.unlessAmong(name, stores, "store", List.of("cleaning", name));
            Mistake.unlessATime(time, List.of("cleaning", name));
        });
        steps.forEach((name, step) -> Mistake.unless(
                !step.pauses() || hours.containsKey(step.storeOr(name)),
                "needs its store to have hours.",
                "steps",
                name,
                "pauses"));
    }

    private static void checkHours(String name, String text, boolean hasUnits) {
        Hours hours;
        try {
            hours = Hours.parse(text);
        } catch (IllegalArgumentException e) {
            throw new Mistake("cannot be read: " + e.getMessage(), List.of("hours", name));
        }
        Mistake.unless(
                hasUnits || !hours.hasFewer(),
                "has fewer units at some times, so it needs a number in units.",
                "hours",
                name);
    }
}
