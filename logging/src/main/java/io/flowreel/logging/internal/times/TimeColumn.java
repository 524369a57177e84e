package io.flowreel.logging.internal.times;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Doubles;
import io.flowreel.logging.internal.columns.Ints;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One time of each row. Dates are kept as they are written until a {@link Clock} has seen them all. */
public final class TimeColumn {
    public final TimeCells cells;

    /** A number as it is, or seconds; NaN where there is none. */
    final Doubles values = new Doubles();

    final Ints dayFirst = new Ints();
    final Ints monthFirst = new Ints();
    final Ints offsets = new Ints();
    final DayOrder order;
    private final Map<Integer, String> faults = new HashMap<>();
    private final Map<Integer, Integer> placeholders = new HashMap<>();
    private final Sheet sheet;
    private final @Nullable DateTimeFormatter pattern;
    private final boolean needsTimeOfDay;
    private final TimeCells like;

    /** Makes a column whose times must be comparable with those of another. */
    TimeColumn(Sheet sheet, TimeCells cells, TimeCells like, DayOrder order, ReadSettings settings) {
        this.sheet = sheet;
        this.cells = cells;
        this.like = like;
        this.order = order;
        pattern = DayOrder.pattern(settings);
        needsTimeOfDay = settings.has(ReadOption.DATE_ONLY)
                ? settings.is(ReadOption.DATE_ONLY, "leave-out") && like.timed()
                : cells.timed();
    }

    /** Reads the sheet's current row. */
    public void read(int row) {
        int column = cells.column();
        String text = sheet.cell(column);
        String fault = sheet.fault(column);
        if (!fault.isEmpty()) {
            faults.put(row, fault);
        } else if (cells.date() != null) {
            readApart(row, text, cells.date());
        } else if (cells.notation().isDated()) {
            readDate(row, text, cells.notation().date(text, pattern), column);
        } else {
            double value = cells.notation() == Notation.NUMBER
                    ? sheet.numberOrNaN(column)
                    : cells.notation().timeOfDay(text);
            if (Math.abs(value) <= 1e15) {
                values.set(row, value);
            } else if (Double.isNaN(value)) {
                unreadable(row, text);
            } else {
                faults.put(row, Phrases.quoted(text) + " is too large for a time.");
            }
        }
    }

    private void readApart(int row, String time, TimeCells.DateColumn dates) {
        String text = sheet.cell(dates.column());
        boolean noTime = Notation.meansMissing(time);
        if (noTime && (dates.shared() || Notation.meansMissing(text))) {
            return;
        }
        DateText date = dates.notation().date(text, pattern);
        double seconds = noTime ? 0 : cells.notation().timeOfDay(time);
        if (date == null) {
            faults.put(
                    row,
                    "its date, " + Phrases.quoted(text) + " under "
                            + Phrases.quoted(sheet.headings().get(dates.column())) + ", cannot be read.");
        } else if (Double.isNaN(seconds)) {
            unreadable(row, time);
        } else {
            readDate(
                    row,
                    text,
                    new DateText(date.dayFirst(), date.monthFirst(), seconds, DateText.INVALID, !noTime),
                    dates.column());
        }
    }

    private void readDate(int row, String text, @Nullable DateText date, int column) {
        if (date == null) {
            unreadable(row, text);
            return;
        }
        boolean zoned = date.offset() != DateText.INVALID;
        boolean real = !Placeholders.isUsual(date.dayFirst());
        if (real && needsTimeOfDay && !date.timed()) {
            faults.put(
                    row,
                    Phrases.quoted(text)
                            + " has no time of day, and others do. To take it as 00:00, give --date-only midnight.");
        } else if (real && date.timed() && zoned != like.zoned()) {
            faults.put(
                    row,
                    Phrases.quoted(text) + " cannot be compared with " + Phrases.quoted(like.example())
                            + ". Times must be all with an offset or all without.");
        } else {
            order.note(date, text, sheet.line(), column);
            dayFirst.set(row, date.dayFirst());
            monthFirst.set(row, date.monthFirst());
            offsets.set(row, zoned ? date.offset() : row == 0 ? 0 : offsets.get(row - 1));
            values.set(row, date.seconds());
        }
    }

    private void unreadable(int row, String text) {
        if (Notation.meansMissing(text)) {
            return;
        }
        String cause = pattern != null && cells.notation() == Notation.DATE
                ? " does not fit --date-format."
                : !Double.isNaN(Numbers.parse(text))
                        ? " is a number."
                        : DateText.parse(text) != null
                                ? " is a date."
                                : !Double.isNaN(DateText.timeAlone(text))
                                        ? " is a time of day."
                                        : " is not a number or a date-time.";
        String help = !cells.example().isEmpty()
                ? " Other rows look like " + Phrases.quoted(cells.example()) + "."
                : pattern == null
                        ? " For an unusual form, give a pattern with --date-format, such as \"dd.MM.yyyy HH:mm\"."
                        : "";
        faults.put(row, Phrases.quoted(text) + cause + help);
    }

    void refuse(int row, String cause) {
        values.set(row, Double.NaN);
        faults.put(row, cause);
    }

    void setPlaceholder(int row, int day) {
        values.set(row, Double.NaN);
        placeholders.put(row, day);
    }

    int placeholders() {
        return placeholders.size();
    }

    /** The time of a row in the clock's ticks; NaN if it is missing or has a fault. */
    public double get(int row) {
        return values.get(row);
    }

    /** Whether a row has something here that is not a time. A blank and a placeholder are only missing. */
    public boolean hasFault(int row) {
        return !faults.isEmpty() && faults.containsKey(row);
    }

    /** Why a row has no time here. */
    public String whyNone(int row) {
        Integer day = placeholders.get(row);
        return faults.getOrDefault(
                row,
                day == null
                        ? "the time is missing."
                        : LocalDate.ofEpochDay(day) + " is a placeholder for a date that is not known.");
    }
}
