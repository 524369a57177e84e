package io.flowreel.logging.internal.times;

import io.flowreel.files.internal.dates.DatePatterns;
import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import java.time.format.DateTimeFormatter;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a file's dates have the day or the month first. Only a date that cannot be the other way is evidence. */
public final class DayOrder {
    /** Dates that go against this many times as many are slips, not a second convention. */
    private static final int OVERWHELMING = 20;

    private static final class Seen {
        int count;
        String text = "";
        int line;
        int column;
    }

    private final Seen onlyDayFirst = new Seen();
    private final Seen onlyMonthFirst = new Seen();
    private final Seen eitherWay = new Seen();
    private final IntSummaryStatistics ifDayFirst = new IntSummaryStatistics();
    private final IntSummaryStatistics ifMonthFirst = new IntSummaryStatistics();

    /** The order that the options give: dmy, mdy or empty. */
    public static String given(ReadSettings settings) {
        return switch (Spelling.key(settings.get(ReadOption.DATE_FORMAT).orElse(""))) {
            case "dmy", "dayfirst" -> "dmy";
            case "mdy", "monthfirst" -> "mdy";
            default -> "";
        };
    }

    /** The pattern that the options give, if any. */
    public static @Nullable DateTimeFormatter pattern(ReadSettings settings) {
        String format = settings.get(ReadOption.DATE_FORMAT).orElse("");
        return format.isEmpty() || format.equals("number") || !given(settings).isEmpty()
                ? null
                : DatePatterns.of(format);
    }

    void note(DateText date, String text, int line, int column) {
        if (date.dayFirst() == date.monthFirst()) {
            return;
        }
        Seen seen = date.monthFirst() == DateText.INVALID
                ? onlyDayFirst
                : date.dayFirst() == DateText.INVALID ? onlyMonthFirst : eitherWay;
        if (seen.count++ == 0) {
            seen.text = Phrases.quoted(text);
            seen.line = line;
            seen.column = column;
        }
        ifDayFirst.accept(date.dayFirst());
        ifMonthFirst.accept(date.monthFirst());
    }

    /** The order, once all dates are seen: dmy, mdy, or empty if it makes no difference. */
    String settle(Sheet sheet, ReadSettings settings) {
        String given = given(settings);
        if (!given.isEmpty()) {
            Seen fitting = given.equals("dmy") ? onlyDayFirst : onlyMonthFirst;
            Seen against = given.equals("dmy") ? onlyMonthFirst : onlyDayFirst;
            if (against.count * OVERWHELMING > fitting.count + eitherWay.count) {
                throw sheet.error(
                        against.line, against.column, against.text + " does not fit --date-format " + given + ".");
            }
            return given;
        }
        if (Math.min(onlyDayFirst.count, onlyMonthFirst.count) * OVERWHELMING
                > Math.max(onlyDayFirst.count, onlyMonthFirst.count)) {
            throw sheet.error(
                    onlyMonthFirst.line,
                    onlyMonthFirst.column,
                    onlyMonthFirst.text + " has the month first, but " + onlyDayFirst.text + " on line "
                            + onlyDayFirst.line + " has the day first. Write all dates in one way.");
        }
        if (onlyDayFirst.count != onlyMonthFirst.count) {
            return onlyDayFirst.count > onlyMonthFirst.count ? "dmy" : "mdy";
        }
        if (eitherWay.count > 0) {
            FileException doubt = sheet.error(
                    eitherWay.line,
                    eitherWay.column,
                    eitherWay.text
                            + " could have the day or the month first, and no other row decides. Give --date-format dmy or --date-format mdy.");
            String likelier = span(ifMonthFirst) < span(ifDayFirst) ? "mdy" : "dmy";
            throw new FileException(
                    String.valueOf(doubt.getMessage()), List.of(ReadOption.DATE_FORMAT.flag(), likelier));
        }
        return "";
    }

    private static long span(IntSummaryStatistics days) {
        return (long) days.getMax() - days.getMin();
    }
}
