package io.flowreel.fitting.internal.models;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses arrivals, steps and routes that cannot be, or that would be passed over in silence. */
record RouteChecks(Set<String> stores, Map<String, StepSpec> steps) {
    private static final int MOST_OF_EACH = 500;
    private static final double MOST_IN_A_DAY = 1e6;

    void check(Map<String, Patients> arrivals) {
        Mistake.unless(steps.size() <= MOST_OF_EACH, "has over 500.", "steps");
        Mistake.unless(arrivals.size() <= MOST_OF_EACH, "has over 500.", "arrivals");
        Mistake.unless(!steps.isEmpty() || arrivals.isEmpty(), "needs at least one step.", "steps");
        var reached = new HashSet<String>();
        steps.forEach((name, step) -> checkStep(name, step, reached));
        arrivals.forEach((name, kind) -> {
            List<String> path = List.of("arrivals", name);
            checkArrivals(kind, path);
            checkChances(kind.first(), Mistake.inside(path, "first"));
            Mistake.unless(
                    kind.first().isEmpty() || total(kind.first()) > 1 - 1e-6,
                    "must have chances that add up to 1.",
                    Mistake.inside(path, "first"));
            reached.addAll(
                    kind.first().isEmpty()
                            ? List.of(steps.keySet().iterator().next())
                            : kind.first().keySet());
            kind.steps().forEach((step, terms) -> {
                Mistake.unlessAmong(step, steps.keySet(), "step", Mistake.inside(path, "steps", step));
                checkTerms(step, terms, Mistake.inside(path, "steps", step), reached);
            });
        });
        steps.keySet()
                .forEach(name -> Mistake.unless(
                        arrivals.isEmpty() || reached.contains(name),
                        "is never reached. Name it in another step's next, or as a first step.",
                        "steps",
                        name));
    }

    private void checkStep(String name, StepSpec step, Set<String> reached) {
        List<String> path = List.of("steps", name);
        Mistake.unless(!name.isBlank() && name.equals(name.strip()), "needs a name, with no spaces around it.", path);
        Mistake.unless(step.time() != null, "needs a time, such as lognormal(40, 5), or 0.", path);
        checkTerms(name, step.terms(), path, reached);
        step.after().forEach((before, terms) -> {
            StepSpec.stepsIn(before, steps.keySet())
                    .forEach(each ->
                            Mistake.unlessAmong(each, steps.keySet(), "step", Mistake.inside(path, "after", before)));
            checkTerms(name, terms, Mistake.inside(path, "after", before), reached);
        });
        Mistake.unless(
                step.delay() != null
                        || requireNonNull(step.time()).mean() > 0
                        || !step.after().isEmpty()
                        || !Map.of(name, 1.0).equals(step.next()),
                "leads back to itself in no time, so nobody could ever leave.",
                Mistake.inside(path, "next"));
        step.keeps()
                .forEach(later -> Mistake.unlessAmong(later, steps.keySet(), "step", Mistake.inside(path, "keeps")));
        if (!step.otherwise().isEmpty()) {
            Mistake.unlessAmong(step.otherwise(), steps.keySet(), "step", Mistake.inside(path, "otherwise"));
            reached.add(step.otherwise());
        }
        requireStore(name, !step.with().isEmpty(), Mistake.inside(path, "with"));
        requireStore(name, step.blocks(), Mistake.inside(path, "blocks"));
        requireStore(name, !step.keeps().isEmpty(), Mistake.inside(path, "keeps"));
        requireStore(name, step.order() != StepSpec.Order.FIRST_COME, Mistake.inside(path, "order"));
    }

    private void requireStore(String step, boolean needed, List<String> path) {
        String store = requireNonNull(steps.get(step)).storeOr(step);
        Mistake.unless(
                !needed || stores.contains(store),
                "needs the step to have a store. Give " + Phrases.quoted(store) + " a number in units.",
                path);
    }

    private void checkTerms(String step, StepTerms terms, List<String> path, Set<String> reached) {
        Mistake.unlessATime(terms.time(), Mistake.inside(path, "time"));
        Mistake.unlessATime(terms.delay(), Mistake.inside(path, "delay"));
        Mistake.unlessATime(terms.patience(), Mistake.inside(path, "patience"));
        Mistake.unless(
                terms.priority() == null || Double.isFinite(terms.priority()),
                "must be a number.",
                Mistake.inside(path, "priority"));
        Mistake.unless(
                terms.balkAt() == null || terms.balkAt() >= 0, "must be 0 or more.", Mistake.inside(path, "balkAt"));
        requireStore(step, terms.balkAt() != null, Mistake.inside(path, "balkAt"));
        Mistake.unless(
                terms.overlap() == null || (terms.overlap() >= 0 && terms.overlap() <= 1),
                "must be a chance from 0 to 1.",
                Mistake.inside(path, "overlap"));
        if (terms.next() != null) {
            checkChances(terms.next(), Mistake.inside(path, "next"));
            terms.next().keySet().stream().filter(next -> !next.equals(step)).forEach(reached::add);
        }
    }

    private void checkChances(Map<String, Double> chances, List<String> path) {
        chances.forEach((step, chance) -> {
            Mistake.unlessAmong(step, steps.keySet(), "step", Mistake.inside(path, step));
            Mistake.unless(chance >= 0 && chance <= 1, "must be a chance from 0 to 1.", Mistake.inside(path, step));
        });
        Mistake.unless(
                total(chances) < 1 + 1e-6,
                "has chances that add up to " + Numbers.brief(total(chances)) + ", which is over 1.",
                path);
    }

    private static double total(Map<String, Double> numbers) {
        return numbers.values().stream().mapToDouble(each -> each).sum();
    }

    private static void checkArrivals(Patients kind, List<String> path) {
        boolean booked = !kind.booked().isEmpty();
        Mistake.unless(
                Stream.of(kind.gap() != null, kind.perDay() != null, booked)
                                .filter(given -> given)
                                .count()
                        == 1,
                "needs just one of gap, perDay and booked.",
                path);
        Mistake.unlessATime(kind.gap(), Mistake.inside(path, "gap"));
        Mistake.unlessATime(kind.lateness(), Mistake.inside(path, "lateness"));
        Mistake.unless(booked || kind.lateness() == null, "goes only with booked.", Mistake.inside(path, "lateness"));
        Mistake.unless(
                kind.gap() == null || kind.gap().mean() > 0, "must have a mean above 0.", Mistake.inside(path, "gap"));
        Mistake.unless(
                kind.perDay() == null || (kind.perDay() >= 0 && kind.perDay() <= MOST_IN_A_DAY),
                "must be from 0 to 1,000,000.",
                Mistake.inside(path, "perDay"));
        checkWeights(
                kind.byHour(),
                Set.of(24, 168),
                "24 numbers, or 168 for a week from Monday",
                kind.perDay() != null,
                Mistake.inside(path, "byHour"));
        checkWeights(
                kind.byWeekday(),
                Set.of(7),
                "7 numbers, from Monday",
                kind.gap() == null && kind.byHour().size() != 168,
                Mistake.inside(path, "byWeekday"));
        Mistake.unless(
                kind.variation() == 0 || (kind.variation() > 0 && kind.variation() <= 10 && kind.gap() == null),
                "must be from 0 to 10, and cannot go with gap.",
                Mistake.inside(path, "variation"));
        kind.booked().forEach((time, number) -> {
            Mistake.unless(
                    DateText.timeAlone(time) < 86_400,
                    "is not a time of day such as 08:30.",
                    Mistake.inside(path, "booked", time));
            Mistake.unless(
                    number >= 0 && number <= MOST_IN_A_DAY,
                    "must be from 0 to 1,000,000.",
                    Mistake.inside(path, "booked", time));
        });
    }

    private static void checkWeights(
            List<Double> weights, Set<Integer> sizes, String wanted, boolean applies, List<String> path) {
        if (!weights.isEmpty()) {
            Mistake.unless(
                    applies,
                    "does not apply here. byHour goes with perDay, and byWeekday with booked or 24 hours of perDay. In place of gap, give perDay.",
                    path);
            Mistake.unless(
                    sizes.contains(weights.size()), "needs " + wanted + ", but has " + weights.size() + ".", path);
            Mistake.unless(
                    weights.stream().allMatch(each -> each >= 0 && Double.isFinite(each))
                            && Collections.max(weights) > 0,
                    "needs numbers of 0 or more, and one above 0.",
                    path);
        }
    }
}
