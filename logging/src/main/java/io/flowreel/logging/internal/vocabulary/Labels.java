package io.flowreel.logging.internal.vocabulary;

import java.util.Locale;
import java.util.regex.Pattern;

/** The names of events, parameters and files as a reader would write them. */
public final class Labels {
    private static final Pattern CAPITAL = Pattern.compile("(?<=[a-z])[A-Z](?=[a-z])");
    private static final Pattern WAIT = Pattern.compile("^(.+?)( queue)? wait begins$");
    private static final Pattern RENEGED = Pattern.compile("^(.+) reneged$");
    private static final Pattern BALKED = Pattern.compile("^(.+) balked$");
    private static final Pattern USE = Pattern.compile("^(.+?) (begins|use start)$");

    private Labels() {}

    /** An event or parameter as words: {@code treatment_wait_begins} gives "Waiting for treatment". */
    public static String inWords(String name) {
        String words = CAPITAL.matcher(name)
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT))
                .replace('_', ' ')
                .strip();
        words = WAIT.matcher(words).replaceFirst("Waiting for $1");
        words = RENEGED.matcher(words).replaceFirst("Gave up on $1");
        words = BALKED.matcher(words).replaceFirst("Did not join $1");
        words = USE.matcher(words).replaceFirst("$1");
        return words.isEmpty() ? name : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A file's name, without its extensions, as a heading: {@code clinic-week} gives "Clinic week". */
    public static String titleOf(String stem) {
        return inWords(stem.replaceAll("(?<=\\D)-", " "));
    }
}
