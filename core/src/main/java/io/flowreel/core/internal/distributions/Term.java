package io.flowreel.core.internal.distributions;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A distribution as it is written. Its numbers are not checked until its {@link #law} is asked for, so they can be
 * changed one at a time.
 *
 * @param numbers by name: the family's arguments, a shift, and a weight if it is part of a mixture
 * @param values of an empirical distribution
 * @param parts of a mixture
 */
public record Term(Family family, Map<String, Double> numbers, List<Double> values, List<Term> parts)
        implements Serializable {
    public static final String SHIFT = "shift";
    public static final String WEIGHT = "weight";

    /** A family with its first arguments, or with its observed values. */
    public static Term of(Family family, List<Double> arguments) {
        if (family == Family.EMPIRICAL) {
            return new Term(family, Map.of(), List.copyOf(arguments), List.of());
        }
        List<String> names = family.arguments();
        if (arguments.size() > names.size()) {
            throw new IllegalArgumentException(family + " takes " + (names.isEmpty() ? "distributions" : listed(names))
                    + ", but was given " + Numbers.count(arguments.size(), "number", "numbers") + ".");
        }
        var numbers = new HashMap<String, Double>();
        for (int i = 0; i < arguments.size(); i++) {
            numbers.put(names.get(i), arguments.get(i));
        }
        return new Term(family, Map.copyOf(numbers), List.of(), List.of());
    }

    /** The name of one of its numbers, however it is spelt. */
    public String named(String name) {
        String key = Spelling.key(name);
        if (!names().contains(key)) {
            throw new IllegalArgumentException(family + " has no " + Phrases.quoted(name) + "."
                    + Spelling.suggestion(name, names()) + " It takes "
                    + listed(names().subList(0, names().size() - 1)) + ".");
        }
        return key;
    }

    public Term with(String name, double number) {
        var changed = new HashMap<>(numbers);
        changed.put(named(name), number);
        return new Term(family, Map.copyOf(changed), values, parts);
    }

    /** A copy with a part in place of the one at an index, or after the last. */
    public Term withPart(int index, Term part) {
        var changed = new ArrayList<>(parts);
        if (index == parts.size()) {
            changed.add(part);
        } else {
            changed.set(index, part);
        }
        return new Term(family, numbers, values, List.copyOf(changed));
    }

    /** Checks the numbers, and throws {@link IllegalArgumentException} if they describe no distribution. */
    public Law law() {
        if (numbers.containsKey(WEIGHT)) {
            throw new IllegalArgumentException("Only a part of a mixture has a weight.");
        }
        return shifted();
    }

    private Law shifted() {
        return numbers.containsKey(SHIFT) ? unshifted().moved(Checks.finite("A shift", get(SHIFT)), 1) : unshifted();
    }

    private Law unshifted() {
        List<String> lacking = family.required().stream()
                .filter(name -> !numbers.containsKey(name))
                .toList();
        if (!lacking.isEmpty()) {
            throw new IllegalArgumentException(this + " needs its " + listed(lacking) + ".");
        }
        return switch (family) {
            case CONSTANT -> Laws.constant(get("value"));
            case EXPONENTIAL -> Laws.exponential(get("mean"));
            case LOGNORMAL -> Laws.lognormal(get("mean"), get("sd"));
            case NORMAL ->
                numbers.containsKey("min") || numbers.containsKey("max")
                        ? Laws.normal(
                                get("mean"),
                                get("sd"),
                                numbers.getOrDefault("min", Double.NEGATIVE_INFINITY),
                                numbers.getOrDefault("max", Double.POSITIVE_INFINITY))
                        : Laws.normal(get("mean"), get("sd"));
            case UNIFORM -> Laws.uniform(get("min"), get("max"));
            case TRIANGULAR -> Laws.triangular(get("min"), get("mode"), get("max"));
            case PERT -> Laws.pert(get("min"), get("mode"), get("max"));
            case BETA ->
                Laws.beta(
                        get("alpha"), get("beta"), numbers.getOrDefault("min", 0.0), numbers.getOrDefault("max", 1.0));
            case GAMMA -> Laws.gamma(get("shape"), get("scale"));
            case ERLANG -> Laws.erlang(get("phases"), get("mean"));
            case WEIBULL -> Laws.weibull(get("shape"), get("scale"));
            case LOG_LOGISTIC -> Laws.logLogistic(get("shape"), get("scale"));
            case EMPIRICAL ->
                Laws.empirical(values.stream().mapToDouble(Double::doubleValue).toArray());
            case MIXTURE -> mixture();
        };
    }

    private Law mixture() {
        if (parts.isEmpty() || !parts.stream().allMatch(part -> part.numbers.containsKey(WEIGHT))) {
            throw new IllegalArgumentException("A mixture needs parts that each have a weight, as in"
                    + " mixture(exponential(5, weight=0.7), lognormal(40, 10, weight=0.3)).");
        }
        double[] weights = parts.stream().mapToDouble(part -> part.get(WEIGHT)).toArray();
        return new Mixture(parts.stream().map(Term::shifted).toList(), new Weights(weights.length, weights)).law();
    }

    private double get(String name) {
        return requireNonNull(numbers.get(name));
    }

    private List<String> names() {
        return Stream.concat(family.arguments().stream(), Stream.of(SHIFT, WEIGHT))
                .toList();
    }

    private static String listed(List<String> names) {
        return String.join(", ", names).replaceFirst(", (\\w+)$", " and $1");
    }

    /** Text that {@link TermParser} reads back. */
    @Override
    public String toString() {
        if (family == Family.CONSTANT && numbers.size() == 1 && numbers.containsKey("value")) {
            return Numbers.text(get("value"));
        }
        return Stream.of(
                        values.stream().map(Numbers::text),
                        parts.stream().map(Term::toString),
                        names().stream().filter(numbers::containsKey).map(name -> name + "=" + Numbers.text(get(name))))
                .flatMap(texts -> texts)
                .collect(joining(", ", family + "(", ")"));
    }
}
