package io.flowreel.core.internal.distributions;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a distribution from text such as {@code lognormal(40, sd=5)}. A number by itself is a constant. */
public final class TermParser {
    private static final int DEEPEST = 8;

    private final String text;
    private int at;

    private TermParser(String text) {
        this.text = text;
    }

    /** Throws {@link IllegalArgumentException} for text that is not in this form. */
    public static Term parse(String text) {
        if (Numbers.mayHaveDecimalCommas(text)) {
            throw new IllegalArgumentException(Phrases.quoted(text)
                    + " may have decimal commas. Write decimal points, and a space after each comma.");
        }
        var parser = new TermParser(text);
        String word = parser.word();
        double constant = Numbers.parse(word);
        Term term = Double.isNaN(constant) ? parser.call(word, 1) : Term.of(Family.CONSTANT, List.of(constant));
        if (!text.substring(parser.at).isBlank()) {
            throw parser.malformed();
        }
        return term;
    }

    /** A number, which may be infinite as a bound may; NaN if the text is none. */
    public static double number(String word) {
        if (word.matches("(?i)[-+]?(\\.?inf|infinity|∞)")) {
            return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Numbers.parse(word);
    }

    private Term call(String name, int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("Mixtures are nested more than " + DEEPEST + " deep.");
        }
        if (name.isEmpty() || !take('(')) {
            throw malformed();
        }
        Family family = Family.named(name);
        var inOrder = new ArrayList<Double>();
        var byName = new ArrayList<Map.Entry<String, Double>>();
        var parts = new ArrayList<Term>();
        do {
            String word = word();
            if (take('=')) {
                byName.add(Map.entry(word, numberOrFail(word())));
            } else if (family == Family.MIXTURE && text.startsWith("(", at)) {
                parts.add(call(word, depth + 1));
            } else if (byName.isEmpty()) {
                inOrder.add(numberOrFail(word));
            } else {
                throw malformed();
            }
        } while (take(','));
        if (!take(')')) {
            throw malformed();
        }
        Term first = Term.of(family, inOrder);
        var numbers = new LinkedHashMap<>(first.numbers());
        for (Map.Entry<String, Double> number : byName) {
            if (numbers.put(first.named(number.getKey()), number.getValue()) != null) {
                throw new IllegalArgumentException(Phrases.quoted(text) + " gives its " + number.getKey() + " twice.");
            }
        }
        return new Term(family, Map.copyOf(numbers), first.values(), List.copyOf(parts));
    }

    private double numberOrFail(String word) {
        double value = number(word);
        if (Double.isNaN(value)) {
            throw word.isEmpty()
                    ? malformed()
                    : new IllegalArgumentException(
                            "In " + Phrases.quoted(text) + ", " + Phrases.quoted(word) + " is not a number.");
        }
        return value;
    }

    private String word() {
        int start = at;
        while (at < text.length() && "(),=".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at).strip();
    }

    private boolean take(char mark) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean there = at < text.length() && text.charAt(at) == mark;
        at += there ? 1 : 0;
        return there;
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException(Phrases.quoted(text)
                + " is not a distribution. Write one like lognormal(40, 5) or lognormal(mean=40, sd=5).");
    }
}
