package io.flowreel.study.internal.given;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Several values in one piece of text: {@code 1, 2}, {@code [1, 2]}, <code>{beds: 2}</code> or {@code 20..30}. */
public final class Lists {
    private static final String NUMBER = "\\s*([-+]?\\d{1,18}(?:\\.\\d{1,18})?)\\s*";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(?::" + NUMBER + ")?");

    private Lists() {}

    /** The parts between commas that are outside brackets and double quotes; between all commas if those do not pair. */
    public static List<String> split(String text) {
        var parts = new ArrayList<String>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            quoted ^= next == '"';
            depth += quoted ? 0 : "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            if (next == ',' && depth == 0 && !quoted) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return depth == 0 && !quoted
                ? parts
                : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }

    /** The items of a list, whose square brackets may be left out. */
    public static List<Given> items(Given.Text list) {
        String text = list.text().strip();
        boolean bracketed =
                text.startsWith("[") && text.endsWith("]") && split(text).size() == 1;
        if (Numbers.mayHaveDecimalCommas(text) || (!list.place().isEmpty() && text.matches("-?\\d+,\\d+"))) {
            throw list.refuse(Phrases.quoted(text)
                    + " may have decimal commas. Write decimal points, and a space after each comma of a list.");
        }
        if (text.isEmpty()) {
            throw list.refuse("A list is blank. For one with nothing in it, write [].");
        }
        String inside = bracketed ? text.substring(1, text.length() - 1) : text;
        return inside.isBlank()
                ? List.of()
                : split(inside).stream()
                        .<Given>map(item -> list.part(unquoted(item)))
                        .toList();
    }

    /** Whether text is in braces, as {@link #entries} needs. */
    public static boolean hasEntries(Given.Text text) {
        return text.text().strip().startsWith("{") && text.text().strip().endsWith("}");
    }

    public static List<Given.Entry> entries(Given.Text braced) {
        String text = braced.text().strip();
        String inside = text.substring(1, text.length() - 1);
        var entries = new ArrayList<Given.Entry>();
        for (String entry : inside.isBlank() ? List.<String>of() : split(inside)) {
            String[] parts = entry.split("[:=]", 2);
            if (parts.length < 2) {
                throw braced.refuse(Phrases.quoted(entry) + " needs a name and a value, as in {beds: 30}.");
            }
            String value = parts[1].strip();
            entries.add(new Given.Entry(
                    braced.place(),
                    unquoted(parts[0].strip()),
                    value.equals("null") ? new Given.Null(braced.place()) : braced.part(unquoted(value))));
        }
        return entries;
    }

    private static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    /** The values of {@code FROM..TO} or {@code FROM..TO:STEP}, in exact decimals; other text stands for itself. */
    public static List<String> range(String text, int most) {
        Matcher parts = RANGE.matcher(text);
        if (!parts.matches()) {
            return List.of(text);
        }
        var from = new BigDecimal(parts.group(1));
        BigDecimal span = new BigDecimal(parts.group(2)).subtract(from);
        var step = new BigDecimal(parts.group(3) == null ? "1" : parts.group(3)).abs();
        if (step.signum() == 0 || span.remainder(step).signum() != 0) {
            throw new InputException("The range " + text.strip() + " does not reach its end in steps of "
                    + step.toPlainString() + ". Give a step that does, as in 0.5..2:0.25.");
        }
        BigDecimal steps = span.abs().divideToIntegralValue(step);
        if (steps.compareTo(BigDecimal.valueOf(most)) >= 0) {
            throw new InputException(
                    "The range " + text.strip() + " has over " + Numbers.count(most, "value", "values") + ".");
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf((long) i * span.signum())))
                        .stripTrailingZeros()
                        .toPlainString())
                .toList();
    }
}
