package io.flowreel.study.internal.search;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.editing.Numeric;
import io.flowreel.study.internal.given.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The choices that there are. A choice is a step along each axis, from its cheapest value. */
public final class Space {
    private static final int MOST_VALUES = 100_000;
    private static final int MOST_SWAPS = 60;

    /** One number that is chosen, with its values from the cheapest on. */
    public record Axis(Numeric number, List<Double> values, double price) {}

    public final List<Axis> axes = new ArrayList<>();

    Space(Question question) {
        var numbers = new LinkedHashMap<Numeric, List<Double>>();
        question.choices.forEach(choice -> question.model
                .numbers(choice.getKey())
                .forEach(number -> numbers.put(number, values(number, choice.getValue()))));
        if (numbers.isEmpty()) {
            throw new InputException(
                    "There is nothing to choose. Give a parameter and its range, as in --choose beds=20..30.");
        }
        var prices = new HashMap<Numeric, Double>();
        for (Map.Entry<String, Double> price : question.prices) {
            List<Numeric> priced = question.model.numbers(price.getKey());
            if (Collections.disjoint(priced, numbers.keySet()) || !Double.isFinite(price.getValue())) {
                throw new InputException("The cost of " + price.getKey()
                        + (Double.isFinite(price.getValue())
                                ? " is given, but it is not being chosen."
                                : " must be a number."));
            }
            priced.forEach(number -> prices.put(number, price.getValue()));
        }
        numbers.forEach((number, values) -> {
            double price = prices.getOrDefault(number, 1.0);
            axes.add(new Axis(
                    number,
                    values.stream()
                            .sorted(price < 0 ? Comparator.reverseOrder() : Comparator.naturalOrder())
                            .toList(),
                    price));
        });
    }

    private static List<Double> values(Numeric number, String text) {
        var values = new ArrayList<Double>();
        for (String part : Lists.split(text)) {
            List<Double> range =
                    Lists.range(part, MOST_VALUES).stream().map(Numbers::parse).toList();
            if (!range.stream().allMatch(Double::isFinite) || range.get(0) > range.get(range.size() - 1)) {
                throw new InputException("The range of " + number.name()
                        + " must run from low to high, as in 2..9 or 0.5..2:0.25, but was " + Phrases.quoted(text)
                        + ".");
            }
            range.forEach(value -> number.require(value, text));
            values.addAll(range);
        }
        return values.stream().distinct().toList();
    }

    /** The number of choices, which may be too many for a long. */
    public double size() {
        return axes.stream().mapToDouble(axis -> axis.values.size()).reduce(1, (a, b) -> a * b);
    }

    int longestAxis() {
        return axes.stream().mapToInt(axis -> axis.values.size()).max().orElseThrow();
    }

    Map<String, Double> values(List<Integer> choice) {
        var values = new LinkedHashMap<String, Double>();
        for (int i = 0; i < axes.size(); i++) {
            values.put(axes.get(i).number.name(), axes.get(i).values.get(choice.get(i)));
        }
        return values;
    }

    /** The model's own values, which may be outside the ranges. */
    Map<String, Double> present() {
        var values = new LinkedHashMap<String, Double>();
        axes.forEach(axis -> values.put(axis.number.name(), axis.number.now()));
        return values;
    }

    Optional<List<Integer>> choiceOf(Map<String, Double> values) {
        return Optional.of(axes.stream()
                        .map(axis -> axis.values.indexOf(values.get(axis.number.name())))
                        .toList())
                .filter(choice -> !choice.contains(-1));
    }

    double cost(List<Integer> choice) {
        return cost(values(choice));
    }

    /** Rounded, so that costs that are equal on paper are equal here. */
    double cost(Map<String, Double> values) {
        double cost = axes.stream()
                .mapToDouble(axis -> axis.price * requireNonNull(values.get(axis.number.name())))
                .sum();
        return Double.isFinite(cost)
                ? new BigDecimal(cost).round(new MathContext(12)).doubleValue()
                : cost;
    }

    /** The choice that is the same share of the way along every axis. */
    List<Integer> at(double share) {
        return axes.stream()
                .map(axis -> (int) (share * (axis.values.size() - 1)))
                .toList();
    }

    /** Up to some number of choices, in order of cost from the cheapest. */
    List<List<Integer>> cheapest(int most) {
        record Priced(List<Integer> choice, double cost, int found) {}
        var next = new PriorityQueue<>(Comparator.comparingDouble(Priced::cost).thenComparingInt(Priced::found));
        var seen = new HashSet<List<Integer>>();
        var all = new ArrayList<List<Integer>>();
        next.add(new Priced(at(0), cost(at(0)), 0));
        while (!next.isEmpty() && all.size() < most) {
            all.add(next.remove().choice());
            moves(all.get(all.size() - 1), 1).stream()
                    .filter(seen::add)
                    .forEach(choice -> next.add(new Priced(choice, cost(choice), seen.size())));
        }
        return all;
    }

    /** The choices that are some steps up or down one axis, or at its end. */
    List<List<Integer>> moves(List<Integer> from, int steps) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> moved(from, axis, steps))
                .filter(choice -> !choice.equals(from))
                .toList();
    }

    /** Those moves, and the swaps from one axis to another. Where there are many, neighbouring axes come first, as shifts that overlap do. */
    List<List<Integer>> around(List<Integer> from, int steps) {
        int size = axes.size();
        Stream<List<Integer>> swaps = IntStream.rangeClosed(1, size / 2)
                .boxed()
                .flatMap(apart -> IntStream.range(0, size)
                        .boxed()
                        .flatMap(axis -> Stream.of(steps, -steps)
                                .map(way -> moved(moved(from, axis, -way), (axis + apart) % size, way))))
                .limit(Math.max(MOST_SWAPS, 2L * size));
        return Stream.of(moves(from, -steps).stream(), moves(from, steps).stream(), swaps)
                .flatMap(choices -> choices)
                .distinct()
                .filter(choice -> !choice.equals(from))
                .toList();
    }

    private List<Integer> moved(List<Integer> from, int axis, int steps) {
        var choice = new ArrayList<>(from);
        choice.set(axis, Math.max(0, Math.min(axes.get(axis).values.size() - 1, from.get(axis) + steps)));
        return choice;
    }
}
