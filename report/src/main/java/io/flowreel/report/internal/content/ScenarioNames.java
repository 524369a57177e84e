package io.flowreel.report.internal.content;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of parameters, and of the scenarios that set them, as words. */
public final class ScenarioNames {
    private static final String PARAMETER = "\\p{L}[\\p{L}\\d_.\\[\\]]*";
    private static final Pattern NUMBER_OF = Pattern.compile("(?:n|num|number_?[oO]f)(?:_|(?=\\p{Lu}))(.+)");

    private ScenarioNames() {}

    /** {@code nCubicles=7, ward.meanStay=4} gives "7 cubicles, ward mean stay 4". Any other name stays as it is. */
    static String inWords(String name) {
        return settings(name).isEmpty() ? name : StayNames.capital(inASentence(name));
    }

    static String inASentence(String name) {
        Map<String, String> settings = settings(name);
        return settings.isEmpty()
                ? Phrases.quoted(name)
                : settings.entrySet().stream()
                        .map(each -> setting(each.getKey(), each.getValue()))
                        .collect(joining(", "));
    }

    /** What a name sets, if it is a list of settings. */
    static Map<String, String> settings(String name) {
        var settings = new LinkedHashMap<String, String>();
        for (String part : name.split(",\\s*(?=" + PARAMETER + "=)")) {
            if (!part.matches(PARAMETER + "=.+")) {
                return Map.of();
            }
            settings.put(part.substring(0, part.indexOf('=')), part.substring(part.indexOf('=') + 1));
        }
        return settings;
    }

    /** One setting, to stand inside a sentence. */
    public static String setting(String parameter, String value) {
        return setting(parameter, parameter(parameter), value);
    }

    /** The same, where the parameter has a heading of its own. */
    public static String setting(String parameter, String heading, String value) {
        String words = heading.matches("\\p{Lu}\\p{Lu}.*")
                ? heading
                : heading.substring(0, 1).toLowerCase(Locale.ROOT) + heading.substring(1);
        boolean counts = NUMBER_OF.matcher(parameter).matches()
                || words.matches(".*[^su]s(?<!days|hours|minutes|mins|weeks|los)");
        if (counts && value.matches("\\d+")) {
            return value + " " + (value.equals("1") ? words.replaceFirst("s$", "") : words);
        }
        return value.equals("true") ? words : value.equals("false") ? "no " + words : words + " " + value;
    }

    /** A parameter's name as a heading. */
    public static String parameter(String name) {
        Matcher counted = NUMBER_OF.matcher(name);
        String words = counted.matches() ? counted.group(1) : name.replaceFirst("^units\\.(\\D.*)", "$1 units");
        return Labels.inWords(words.replace('.', ' '));
    }
}
