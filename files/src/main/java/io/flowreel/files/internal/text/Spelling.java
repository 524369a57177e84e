package io.flowreel.files.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Matches names however they are spelt, and suggests what a misspelt one meant. */
public final class Spelling {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\u00a0_.:-]");

    private Spelling() {}

    /** A name without case, spaces, dots, hyphens or underscores: {@code nCubicles} and {@code n_cubicles} agree. */
    public static String key(String name) {
        return SEPARATOR.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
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
                .map(near -> " Did you mean " + Phrases.quoted(near) + "?")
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
}
