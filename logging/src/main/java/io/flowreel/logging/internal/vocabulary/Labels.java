package io.flowreel.logging.internal.vocabulary;

import java.util.Locale;
import java.util.regex.Pattern;

/** The names of events, parameters and files as a reader would write them. */
public final class Labels {
    private Labels() {}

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
