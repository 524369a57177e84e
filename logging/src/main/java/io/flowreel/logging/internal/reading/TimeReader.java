package io.flowreel.logging.internal.reading;

import io.flowreel.files.internal.dates.DatePatterns;
import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Ints;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Events;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of a log: all numbers, all times of day, or all date-times. Date-times become numbers only at the
 * end, when the whole column has shown whether days or months come first, and which moment is the earliest.
 */
final class TimeReader {
    private enum Form {
        NUMBER,
        TIME_OF_DAY,
        DATE,
        DATE_WITH_OFFSET
    }

    private record Example(String text, int line, int column) {
        @Override
        public String toString() {
            return Phrases.quoted(text) + " on line " + line;
        }
    }

    /** More changes of offset than this are places in different zones, not a clock that was changed. */
    private static final int MOST_CLOCK_CHANGES = 200;

    private final Sheet sheet;
    private final Rows rows;
    private final String order;
    private final boolean unitIsGiven;
    private final @Nullable DateTimeFormatter pattern;
    private final Ints dayFirst = new Ints();
    private final Ints monthFirst = new Ints();
    private final Ints offsets = new Ints();
    private @Nullable Form form;
    private @Nullable Example first;
    private @Nullable Example onlyDayFirst;
    private @Nullable Example onlyMonthFirst;
    private @Nullable Example eitherWay;

    TimeReader(Sheet sheet, Rows rows, ReadSettings settings) {
        this.sheet = sheet;
        this.rows = rows;
        unitIsGiven = settings.get(Events.TIME_UNIT).isPresent();
        String format = settings.get(ReadSettings.DATE_FORMAT).orElse("");
        order = switch (Spelling.key(format)) {
            case "dmy", "dayfirst" -> "dmy";
            case "mdy", "monthfirst" -> "mdy";
            default -> "";
        };
        pattern = format.isEmpty() || !order.isEmpty() ? null : DatePatterns.of(format);
    }

    /** Reads the current row's cell as the time of a row of the log. A time of day takes its date from the other column. */
    void read(int column, int dateColumn, int row) {
        String text = sheet.optionalCell(column);
        if (text.isEmpty()) {
            throw sheet.error(column, "the time is missing.");
        }
        double number =
                pattern != null || (form != null && form != Form.NUMBER) ? Double.NaN : sheet.numberOrNaN(column);
        if (Double.isNaN(number)) {
            boolean split = dateColumn >= 0 && !Double.isNaN(DateText.timeAlone(text));
            readOther(split ? sheet.cell(dateColumn).replace("T00:00", "") + " " + text : text, column, row);
        } else if (Math.abs(number) > 1e15) {
            throw sheet.error(column, Phrases.quoted(text) + " is too large for a time.");
        } else {
            require(Form.NUMBER, text, column);
            rows.time.set(row, number);
        }
    }

    private void readOther(String text, int column, int row) {
        DateText date = pattern == null ? DateText.parse(text) : DateText.parse(text, pattern);
        if (date == null) {
            double seconds = pattern == null ? DateText.timeAlone(text) : Double.NaN;
            if (Double.isNaN(seconds)) {
                throw unreadable(text, column);
            }
            require(Form.TIME_OF_DAY, text, column);
            rows.time.set(row, seconds);
            return;
        }
        require(date.offset() == DateText.INVALID ? Form.DATE : Form.DATE_WITH_OFFSET, text, column);
        if (date.dayFirst() != date.monthFirst()) {
            noteOrder(date, new Example(text, sheet.line(), column));
        }
        dayFirst.set(row, date.dayFirst());
        monthFirst.set(row, date.monthFirst());
        offsets.set(row, form == Form.DATE ? 0 : date.offset());
        rows.time.set(row, date.seconds());
    }

    private FileException unreadable(String text, int column) {
        String cause = pattern != null
                ? " does not fit --date-format."
                : Double.isNaN(Numbers.parse(text)) ? " is not a number or a date-time." : " is a number.";
        return sheet.error(
                column,
                Phrases.quoted(text)
                        + cause
                        + (first != null
                                ? " Other rows look like " + Phrases.quoted(first.text) + "."
                                : pattern == null
                                        ? " For an unusual form, give a pattern with --date-format, such as \"dd.MM.yyyy HH:mm\"."
                                        : ""));
    }

    private void require(Form found, String text, int column) {
        if (form == null) {
            form = found;
            first = new Example(text, sheet.line(), column);
        } else if (form != found) {
            throw sheet.error(
                    column,
                    Phrases.quoted(text) + " cannot be compared with " + first
                            + ". Times must be all numbers or all date-times, and all with an offset or all without.");
        }
    }

    private void noteOrder(DateText date, Example example) {
        if (date.monthFirst() == DateText.INVALID) {
            onlyDayFirst = onlyDayFirst == null ? example : onlyDayFirst;
        } else if (date.dayFirst() == DateText.INVALID) {
            onlyMonthFirst = onlyMonthFirst == null ? example : onlyMonthFirst;
        } else if (eitherWay == null) {
            eitherWay = example;
        }
    }

    private Ints days() {
        Example against = order.equals("dmy") ? onlyMonthFirst : order.equals("mdy") ? onlyDayFirst : null;
        if (against != null) {
            throw sheet.error(
                    against.line,
                    against.column,
                    Phrases.quoted(against.text) + " does not fit --date-format " + order + ".");
        }
        if (onlyDayFirst != null && onlyMonthFirst != null) {
            throw sheet.error(
                    onlyMonthFirst.line,
                    onlyMonthFirst.column,
                    Phrases.quoted(onlyMonthFirst.text) + " has the month first, but " + onlyDayFirst
                            + " has the day first. Write all dates in one way.");
        }
        if (eitherWay != null && order.isEmpty() && onlyDayFirst == null && onlyMonthFirst == null) {
            throw sheet.error(
                    eitherWay.line,
                    eitherWay.column,
                    Phrases.quoted(eitherWay.text) + " could have the day or the"
                            + " month first, and no other row decides. Give --date-format dmy or --date-format mdy.");
        }
        return order.equals("mdy") || onlyMonthFirst != null ? monthFirst : dayFirst;
    }

    /** Turns what is not yet a number into one, in the log's unit, with the earliest date-time as 0. */
    void finish() {
        double unit = Timeline.seconds(rows.timeline.unit());
        if (form == Form.TIME_OF_DAY) {
            IntStream.range(0, rows.size()).forEach(row -> rows.time.set(row, rows.time.get(row) / unit));
            sheet.notes()
                    .add(sheet.name() + ": times such as " + first
                            + " have no date, and were read as hours and minutes of"
                            + " one day. If the log passes midnight, add the dates.");
        } else if (form == Form.DATE || form == Form.DATE_WITH_OFFSET) {
            finishDates(days(), unit);
        } else if (first != null && !unitIsGiven && rows.timeline.equals(Timeline.DEFAULT)) {
            noteDatesAsNumbers(first);
        }
    }

    /** Spreadsheets and databases export dates as numbers that are not minutes, and that never come near 0. */
    private void noteDatesAsNumbers(Example example) {
        DoubleSummaryStatistics all =
                IntStream.range(0, rows.size()).mapToDouble(rows.time::get).summaryStatistics();
        String hint = all.getMin() > 36_000 && all.getMax() < 55_000
                ? "a spreadsheet's dates. If so, give --time-unit days."
                : all.getMin() > 9e8 && all.getMax() < 3e9
                        ? "seconds since 1970. If so, give --time-unit seconds."
                        : all.getMin() > 9e11 && all.getMax() < 3e12
                                ? "milliseconds since 1970. If so, export them as date-times."
                                : "";
        if (!hint.isEmpty()) {
            sheet.notes()
                    .add(sheet.name() + ": times such as " + example + " were read as minutes, but look like " + hint);
        }
    }

    private void finishDates(Ints days, double unit) {
        int earliest = 0;
        for (int row = 1; row < rows.size(); row++) {
            earliest = secondsBetween(earliest, row, days) < 0 ? row : earliest;
        }
        LocalDateTime start = LocalDate.ofEpochDay(days.get(earliest))
                .atStartOfDay()
                .plusNanos(Math.round(rows.time.get(earliest) * 1e9));
        double[] times = new double[rows.size()];
        for (int row = 0; row < times.length; row++) {
            times[row] = secondsBetween(earliest, row, days) / unit;
        }
        IntStream.range(0, times.length).forEach(row -> rows.time.set(row, times[row]));
        var changes = new ArrayList<Timeline.ClockChange>();
        int offset = offsets.get(earliest);
        for (int row : form == Form.DATE ? new int[0] : rows.inTimeOrder()) {
            if (offsets.get(row) != offset && changes.size() <= MOST_CLOCK_CHANGES) {
                offset = offsets.get(row);
                changes.add(new Timeline.ClockChange(times[row], offset - offsets.get(earliest)));
            }
        }
        rows.timeline =
                new Timeline(rows.timeline.unit(), start, changes.size() > MOST_CLOCK_CHANGES ? List.of() : changes);
    }

    private double secondsBetween(int from, int to, Ints days) {
        long whole = (days.get(to) - (long) days.get(from)) * 86_400 - offsets.get(to) + offsets.get(from);
        return whole + (rows.time.get(to) - rows.time.get(from));
    }
}
