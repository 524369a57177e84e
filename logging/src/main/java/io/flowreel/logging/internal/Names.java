package io.flowreel.logging.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Comparing, tidying and suggesting names. */
public final class Names {
    /** Orders digits by their value, so that {@code Sim_2} comes before {@code Sim_10}. */
    public static final Comparator<String> NATURAL = Names::compareNaturally;

    private Names() {}

    private static int compareNaturally(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = digitsEnd(a, i);
            int endB = digitsEnd(b, j);
            if (endA > i && endB > j) {
                while (i < endA && a.charAt(i) == '0') {
                    i++;
                }
                while (j < endB && b.charAt(j) == '0') {
                    j++;
                }
                int order = endA - i != endB - j
                        ? (endA - i) - (endB - j)
                        : a.substring(i, endA).compareTo(b.substring(j, endB));
                if (order != 0) {
                    return order;
                }
                i = endA;
                j = endB;
            } else if (a.charAt(i++) != b.charAt(j++)) {
                return a.charAt(i - 1) - b.charAt(j - 1);
            }
        }
        int rest = (a.length() - i) - (b.length() - j);
        return rest != 0 ? rest : a.compareTo(b);
    }

    private static int digitsEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** A name without case, spaces, dots, hyphens or underscores: {@code nCubicles} and {@code n_cubicles} agree. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\u00a0_.:-]", "");
    }

    /** The candidate that a misspelling most likely meant, if any is close. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        String wanted = key(name);
        int allowed = Math.min(12, Math.max(2, wanted.length() / 3));
        return candidates.stream()
                .filter(candidate -> distance(wanted, key(candidate), allowed) <= allowed)
                .min(Comparator.comparingInt(candidate -> distance(wanted, key(candidate), allowed)));
    }

    /** A sentence, with a space before it, that suggests the nearest candidate; empty if none is close. */
    public static String suggestion(String name, Collection<String> candidates) {
        return nearest(name, candidates)
                .map(near -> " Did you mean " + quoted(near) + "?")
                .orElse("");
    }

    private static int distance(String a, String b, int allowed) {
        if (Math.abs(a.length() - b.length()) > allowed || a.length() > 200) {
            return allowed + 1;
        }
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(change, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }

    /** User's text in quotes for a message, shortened and without control characters. */
    public static String quoted(String text) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", "?") + '"';
    }

    /** The first names, with a count of the rest. */
    public static String listed(Collection<String> names, int most) {
        String first = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
    }

    /** An event or parameter as words: {@code treatment_wait_begins} gives "Waiting for treatment". */
    public static String inWords(String name) {
        String words = Pattern.compile("(?<=[a-z])[A-Z](?=[a-z])")
                .matcher(name)
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT))
                .replace('_', ' ')
                .strip();
        words = words.replaceFirst("^(.+?)( queue)? wait begins$", "Waiting for $1")
                .replaceFirst("^(.+) reneged$", "Gave up on $1")
                .replaceFirst("^(.+) balked$", "Did not join $1")
                .replaceFirst("^(.+?) (begins|use start)$", "$1");
        return words.isEmpty() ? name : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A file's name, without its extensions, as a heading: {@code clinic-week} gives "Clinic week". */
    public static String titleOf(String stem) {
        return inWords(stem.replaceAll("(?<=\\D)-", " "));
    }
}
