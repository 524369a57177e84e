package io.flowreel.animation.internal.options;

import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of value that options take, and how each is checked. */
public enum SettingType {
    NUMBER("N", "a number"),
    POSITIVE("N", "a number above 0"),
    NOT_NEGATIVE("N", "a number from 0 up"),
    FRACTION("0..1", "a number from 0 to 1"),
    COUNT("N", "a whole number from 0 to 1,000,000"),
    FLAG("", "true or false"),
    TEXT("TEXT", "text"),
    IMAGE("IMAGE", "a file or a URL"),
    COLOUR("COLOUR", "a colour such as navy, #1a2b3c or rgb(26, 43, 60)"),
    DIRECTION("left|right", "left or right"),
    WAIT_START("queue|arrival", "queue or arrival"),
    SIZE("WxH", "a width and a height such as 1280x720, each from 100 to 3840"),
    DATE_TIME("DATE-TIME", "a date and time such as 2024-03-04T08:00"),
    CLOCK("FORMAT", "one of " + ClockFormat.NAMES + ", or a pattern such as \"%a %H:%M\""),
    LIST("A,B", "a list"),
    COUNTS("NAME=N", "NAME=N"),
    TEXTS("VALUE=TEXT", "VALUE=TEXT"),
    COLOURS("VALUE=COLOUR", "VALUE=COLOUR");

    private static final Pattern CSS_COLOUR = Pattern.compile(
            "[a-zA-Z]{3,20}|#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})|(rgb|hsl)a?\\([\\d\\s.,%/]+\\)");

    /** What stands for the value in help. */
    public final String label;

    private final String rule;

    SettingType(String label, String rule) {
        this.label = label;
        this.rule = rule;
    }

    /** Whether giving the option again adds to it. */
    public boolean isMap() {
        return this == COUNTS || this == TEXTS || this == COLOURS;
    }

    /** The value that says nothing. Only flags, lists, maps and text have one. */
    Object empty() {
        return this == FLAG ? false : this == LIST ? List.of() : isMap() ? Map.of() : "";
    }

    /** The value that is stored for what was given: text, or a number, boolean, list or map. */
    Object convert(String setting, Object given) {
        if (isMap()) {
            return convertMap(setting, given);
        }
        if (this == LIST) {
            Collection<?> items = given instanceof Collection<?> list
                    ? list
                    : List.of(given.toString().split(","));
            return items.stream()
                    .map(item -> Numbers.textOf(item).strip())
                    .filter(item -> !item.isEmpty())
                    .toList();
        }
        String text = Numbers.textOf(given);
        Object value = given instanceof Map || given instanceof Collection ? null : parse(text);
        if (value == null) {
            throw refuse(setting, text);
        }
        return value;
    }

    private @Nullable Object parse(String text) {
        double number = Numbers.parse(text.strip());
        String word = text.strip().toLowerCase(Locale.ROOT);
        return switch (this) {
            case NUMBER -> Double.isNaN(number) ? null : number;
            case POSITIVE -> number > 0 ? number : null;
            case NOT_NEGATIVE -> number >= 0 ? number : null;
            case FRACTION -> number >= 0 && number <= 1 ? number : null;
            case COUNT -> number >= 0 && number <= 1e6 && number == (int) number ? (int) number : null;
            case FLAG -> word.matches("true|false") ? Boolean.valueOf(word) : null;
            case COLOUR -> CSS_COLOUR.matcher(word).matches() ? word : null;
            case DIRECTION -> word.equals("left") || word.equals("right") ? word : null;
            case WAIT_START -> word.equals("queue") || word.equals("arrival") ? word : null;
            case SIZE -> isSize(word) ? word : null;
            case CLOCK -> ClockFormat.isValid(text) ? text : null;
            case DATE_TIME -> dateTime(text.strip());
            default -> text;
        };
    }

    private static boolean isSize(String text) {
        return text.matches("\\d{3,4}x\\d{3,4}")
                && Pattern.compile("x")
                        .splitAsStream(text)
                        .mapToInt(Integer::parseInt)
                        .allMatch(side -> side >= 100 && side <= 3840);
    }

    private static @Nullable String dateTime(String text) {
        try {
            return LocalDateTime.parse(text.length() == 10 ? text + "T00:00" : text.replace(' ', 'T'))
                    .toString();
        } catch (DateTimeParseException invalid) {
            return null;
        }
    }

    private Map<String, Object> convertMap(String setting, Object given) {
        SettingType of = this == COUNTS ? COUNT : this == COLOURS ? COLOUR : TEXT;
        var converted = new LinkedHashMap<String, Object>();
        if (given instanceof Map<?, ?> map) {
            map.forEach((key, value) -> converted.put(key.toString(), of.convert(setting, value)));
        } else {
            String text = given.toString();
            int equals = text.lastIndexOf('=');
            if (equals < 1) {
                throw refuse(setting, text);
            }
            converted.put(text.substring(0, equals).strip(), of.convert(setting, text.substring(equals + 1)));
        }
        return converted;
    }

    private InputException refuse(String setting, String text) {
        return new InputException("Option " + setting + " must be " + rule + ", but was " + Phrases.quoted(text) + ".");
    }
}
