package io.flowreel.files.internal.dates;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.text.Phrases;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A user's pattern for dates, in Java's letters or in the percent codes of Python and R. */
public final class DatePatterns {
    private static final Map<String, String> CODES = Map.ofEntries(
            Map.entry("%Y", "yyyy"),
            Map.entry("%y", "yy"),
            Map.entry("%m", "M"),
            Map.entry("%d", "d"),
            Map.entry("%b", "MMM"),
            Map.entry("%B", "MMMM"),
            Map.entry("%a", "EEE"),
            Map.entry("%H", "H"),
            Map.entry("%I", "h"),
            Map.entry("%M", "mm"),
            Map.entry("%S", "ss"),
            Map.entry("%f", "SSSSSS"),
            Map.entry("%p", "a"),
            Map.entry("%z", "[XXX][XX]"));

    private DatePatterns() {}

    public static DateTimeFormatter of(String format) {
        try {
            return new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(format.contains("%") ? fromCodes(format) : format)
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.US)
                    .withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException e) {
            throw new FileException(
                    "--date-format must be dmy, mdy or a pattern such as \"dd.MM.yyyy HH:mm\", but was "
                            + Phrases.quoted(format) + ".",
                    e);
        }
    }

    private static String fromCodes(String format) {
        // Numbers that touch need their full width to be told apart.
        boolean touching = Pattern.compile("%[YymdH]%[YymdHM]").matcher(format).find();
        return Pattern.compile("%.|[A-Za-z]+").matcher(format).replaceAll(found -> {
            String code = found.group();
            if (code.startsWith("%") && !CODES.containsKey(code)) {
                throw new IllegalArgumentException(code);
            }
            String letters = CODES.getOrDefault(code, "'" + code + "'");
            return touching && letters.matches("[MdHh]") ? letters + letters : letters;
        });
    }
}
