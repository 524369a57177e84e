package io.flowreel.logging.internal.guessing;

import java.text.Normalizer;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A heading as words: {@code InRoomTS} is in, room and ts, and {@code DISCHTIME} is disch and time. */
record Heading(String text, List<String> words) {
    private static final Pattern BREAK = Pattern.compile(
            "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\p{N})|[^\\p{L}\\p{N}]+");
    private static final List<Pattern> RUN_TOGETHER = Stream.of(
                    "(?!update$|candidate$|datetime$)(.{2,}?)(datetime|timestamp|dttm|time|date|datum|zeit|tijd)",
                    "(?!datetime$|timestamp$)(date|time)(.{2,})",
                    "(patient|pat|subject|person|visit|spell|encounter|attendance|admission|case|stay|episode|room|bed)(id|no|nr|number|nummer|key)",
                    "(wheels|sign|room|ward|theatre|ed|or|icu)(in|out|start|end|reg)",
                    "(in|out)(room|or|theatre)",
                    "(fecha)(.{3,})",
                    "(ingreso?|ingre|alta)((?!so$).{2,})",
                    "(op|case|proc|procedure|surgery|visit|spell|epi|service|activity|anes|scan)(start|end)")
            .map(Pattern::compile)
            .toList();

    static Heading of(String text) {
        String plain = Normalizer.normalize(text.substring(0, Math.min(text.length(), 200)), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?i)check(?:ed)?[-_ ]?in", "Checkin")
                .replaceAll("(?i)check(?:ed)?[-_ ]?out", "Checkout");
        return new Heading(
                text,
                BREAK.splitAsStream(plain)
                        .filter(word -> !word.isEmpty())
                        .flatMap(word -> parts(word.toLowerCase(Locale.ROOT)))
                        .toList());
    }

    private static Stream<String> parts(String word) {
        for (Pattern pattern : RUN_TOGETHER) {
            Matcher two = pattern.matcher(word);
            if (two.matches()) {
                return Stream.concat(parts(two.group(1)), parts(two.group(2)));
            }
        }
        return Stream.of(word);
    }

    /** Whether any word gives any of the cues. */
    boolean has(Cue... cues) {
        return words.stream().anyMatch(word -> gives(word, cues));
    }

    /** The words that give none of the cues. */
    List<String> without(Cue... cues) {
        return words.stream().filter(word -> !gives(word, cues)).toList();
    }

    /** Whether there is no word but those that give the cues. */
    boolean isOnly(Cue... cues) {
        return !words.isEmpty() && without(cues).isEmpty();
    }

    private static boolean gives(String word, Cue... cues) {
        return Arrays.stream(cues).anyMatch(cue -> cue.matches(word));
    }

    boolean begins() {
        return has(Cue.START, Cue.ARRIVE) && !has(Cue.END, Cue.LEAVE);
    }

    boolean ends() {
        return has(Cue.END, Cue.LEAVE) && !has(Cue.START);
    }

    /** The unit of time that the heading names, if any. */
    Optional<ChronoUnit> unit() {
        return Stream.of(Cue.SECONDS, Cue.MINUTES, Cue.HOURS, Cue.DAYS, Cue.WEEKS)
                .filter(this::has)
                .findFirst()
                .map(cue -> ChronoUnit.valueOf(cue.name()));
    }

    /** Whether this is more likely an amount of time than a time. */
    boolean isAmount() {
        return has(Cue.LENGTH)
                || unit().isPresent()
                || (has(Cue.WAIT) && !has(Cue.START, Cue.END))
                || words.contains("total")
                || String.join(" ", words).matches(".*\\btime (in|to) \\w.*");
    }
}
