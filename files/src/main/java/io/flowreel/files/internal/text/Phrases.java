package io.flowreel.files.internal.text;

import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Users' names and text as parts of a message. */
public final class Phrases {
    private Phrases() {}

    /** User's text in quotes for a message, shortened and without control characters. */
    public static String quoted(String text) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", "?") + '"';
    }

    /** Words as they would be typed at a command line, each in quotes if it needs them. */
    public static String asArguments(List<String> words) {
        return asArguments(words, File.separatorChar == '\\');
    }

    static String asArguments(List<String> words, boolean windows) {
        return words.stream()
                .map(word -> windows ? forWindows(word) : forUnix(word))
                .collect(Collectors.joining(" "));
    }

    private static String forUnix(String word) {
        if (word.matches("[\\p{L}\\p{N}_@%+=:,./-]+")) {
            return word;
        }
        return word.matches("[^\"$`\\\\!\\p{Cntrl}]*") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }

    /** The command prompt knows only double quotes. Java takes backslashes before a quote to come in pairs. */
    private static String forWindows(String word) {
        return word.matches("[\\p{L}\\p{N}_%+=:./\\\\-]+")
                ? word
                : '"' + word.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"';
    }

    /** The first names, with a count of the rest. */
    public static String listed(Collection<String> names, int most) {
        String first = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
    }

    /** Lines for a terminal, in which a user's text can start no new line and give no command. */
    public static String asLines(Collection<String> lines) {
        return lines.stream().map(line -> line.replaceAll("\\p{Cntrl}", "?")).collect(Collectors.joining("\n"));
    }
}
