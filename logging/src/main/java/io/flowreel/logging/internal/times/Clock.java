package io.flowreel.logging.internal.times;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Puts all of a file's times on one line, in ticks: its own numbers, or else seconds. They become times in the log's unit
 * only at the end, so that time 0 is the earliest that is used.
 */
public final class Clock {
    /** More changes of offset than this are places in different zones, not a clock that was changed. */
    private static final int MOST_CLOCK_CHANGES = 200;

    private static final int DAY = 86_400;

    private final Sheet sheet;
    private final ReadSettings settings;
    private final List<TimeColumn> columns;
    private final DayOrder dayOrder = new DayOrder();

    /** The column that the others must be comparable with: the first that has times of day, if any has. */
    private final TimeCells like;

    private final boolean wholeDays;
    private Timeline timeline = Timeline.DEFAULT;
    private String order = "";
    private long firstDay;
    private int size;

    public Clock(Sheet sheet, List<TimeCells> all, ReadSettings settings) {
        this.sheet = sheet;
        this.settings = settings;
        like = all.stream()
                .filter(cells -> cells.timed() && !cells.example().isEmpty())
                .findFirst()
                .orElse(all.get(0));
        for (TimeCells cells : all) {
            if (cells.isDated() != like.isDated()
                    || (cells.notation() == Notation.NUMBER) != (like.notation() == Notation.NUMBER)) {
                throw new FileException(sheet.name() + ": " + Phrases.quoted(cells.example()) + " under "
                        + Phrases.quoted(cells.heading()) + " cannot be compared with " + Phrases.quoted(like.example())
                        + " under " + Phrases.quoted(like.heading())
                        + ". Times must be all numbers or all date-times.");
            }
        }
        wholeDays = like.isDated()
                && like.timed()
                && !settings.has(ReadOption.DATE_ONLY)
                && all.stream().anyMatch(cells -> !cells.timed());
        columns = all.stream()
                .map(cells -> new TimeColumn(sheet, cells, like, dayOrder, settings))
                .toList();
    }

    public List<TimeColumn> columns() {
        return columns;
    }

    /** Turns the dates of all rows into ticks, and says what was assumed: plainly, or as a warning. */
    public void settle(Rows rows, Consumer<String> say, Consumer<String> warn) {
        size = rows.size();
        timeline = rows.timeline;
        if (like.isDated()) {
            order = dayOrder.settle(sheet, settings);
            findPlaceholders();
            columns.forEach(this::addDays);
        }
        if (!order.isEmpty()) {
            say.accept("Dates have the " + (order.equals("dmy") ? "day" : "month") + " first.");
        }
        for (TimeColumn column : columns) {
            TimeCells cells = column.cells;
            String such =
                    "times such as " + Phrases.quoted(cells.example()) + " under " + Phrases.quoted(cells.heading());
            if (cells.notation() == Notation.COMPACT_DATE || cells.notation() == Notation.COMPACT_TIME) {
                say.accept("The " + such + " are " + cells.notation().guess + ".");
            } else if (!cells.notation().guess.isEmpty() && cells.equals(like)) {
                warn.accept(such + " were read as " + cells.notation().guess
                        + ". To keep them as numbers, give --time-unit "
                        + (cells.notation() == Notation.SERIAL ? "days" : "seconds")
                        + ", or the unit that they are in.");
            }
            if (column.placeholders() > 0) {
                say.accept(Phrases.quoted(cells.heading()) + " has "
                        + Numbers.count(column.placeholders(), "placeholder", "placeholders")
                        + " for no date, such as 1900-01-01 or 9999-12-31, read as blank.");
            }
        }
        warnOfWholeFile(warn);
    }

    private void warnOfWholeFile(Consumer<String> warn) {
        if (wholeDays) {
            warn.accept(
                    "one column has dates with no time of day, so all times were cut to their dates, and lengths are whole days. To take those dates as 00:00 instead, give --date-only midnight.");
        } else if (like.notation().isTimeOfDay() && !like.isDated()) {
            warn.accept(
                    "times such as " + Phrases.quoted(like.example())
                            + " have no date, and were read as hours and minutes of one day. If the log covers several days, add the dates.");
        } else if (like.notation() == Notation.NUMBER
                && size > 0
                && !settings.has(ReadOption.TIME_UNIT)
                && timeline.equals(Timeline.DEFAULT)) {
            DoubleSummaryStatistics all = IntStream.range(0, size)
                    .mapToDouble(columns.get(0)::get)
                    .filter(time -> !Double.isNaN(time))
                    .summaryStatistics();
            lookalike(all)
                    .ifPresent(notation -> warn.accept("times such as " + Phrases.quoted(like.example())
                            + " were read as minutes, but look like " + notation.guess + ". If so, "
                            + (notation == Notation.UNIX_MILLIS
                                    ? "export them as date-times."
                                    : "give --time-unit " + (notation == Notation.SERIAL ? "days." : "seconds."))));
        }
    }

    /** Spreadsheets and databases export dates as numbers that are not minutes, and that never come near 0. */
    public static Optional<Notation> lookalike(DoubleSummaryStatistics all) {
        return Optional.ofNullable(
                all.getCount() == 0
                        ? null
                        : all.getMin() > 36_000 && all.getMax() < 55_000
                                ? Notation.SERIAL
                                : all.getMin() > 9e8 && all.getMax() < 3e9
                                        ? Notation.UNIX_SECONDS
                                        : all.getMin() > 9e11 && all.getMax() < 3e12 ? Notation.UNIX_MILLIS : null);
    }

    private int day(TimeColumn column, int row) {
        return (order.equals("mdy") ? column.monthFirst : column.dayFirst).get(row);
    }

    private void forEachTime(ObjIntConsumer<TimeColumn> action) {
        for (TimeColumn column : columns) {
            for (int row = 0; row < size; row++) {
                if (!Double.isNaN(column.get(row))) {
                    action.accept(column, row);
                }
            }
        }
    }

    private void findPlaceholders() {
        var real = new IntSummaryStatistics();
        forEachTime((column, row) -> {
            int day = day(column, row);
            if (day == DateText.INVALID) {
                column.refuse(
                        row,
                        "this date has the " + (order.equals("mdy") ? "day" : "month")
                                + " first, and the others do not.");
            } else if (!Placeholders.isUsual(day)) {
                real.accept(day);
            }
        });
        forEachTime((column, row) -> {
            int day = day(column, row);
            if (real.getCount() == 0
                    ? Placeholders.isNever(day)
                    : day < real.getMin() - 366 || day > real.getMax() + 366) {
                column.setPlaceholder(row, day);
            }
        });
        firstDay = real.getCount() == 0 ? 0 : real.getMin();
    }

    private void addDays(TimeColumn column) {
        for (int row = 0; row < size; row++) {
            if (!Double.isNaN(column.get(row))) {
                long midnight = (day(column, row) - firstDay) * DAY;
                column.values.set(
                        row, wholeDays ? (double) midnight : midnight - column.offsets.get(row) + column.get(row));
            }
        }
    }

    /** The order of day and month that was settled: dmy, mdy or empty. */
    public String order() {
        return order;
    }

    /** Whether the ticks are the file's own numbers. */
    public boolean isNumeric() {
        return like.notation() == Notation.NUMBER;
    }

    /** The ticks in one of a unit. */
    public double ticks(ChronoUnit unit) {
        return Timeline.seconds(unit) / (isNumeric() ? Timeline.seconds(timeline.unit()) : 1);
    }

    /** Turns a log's ticks into its own unit, with the earliest date-time as 0. */
    public void finish(Rows log) {
        if (isNumeric() || log.size() == 0) {
            return;
        }
        double unit = ticks(timeline.unit());
        DoubleSummaryStatistics used =
                IntStream.range(0, log.size()).mapToDouble(log.time::get).summaryStatistics();
        double zero = like.isDated() ? used.getMin() : 0;
        for (int row = 0; row < log.size(); row++) {
            log.time.set(row, (log.time.get(row) - zero) / unit);
        }
        if (!like.isDated()) {
            return;
        }
        var offsets = new TreeMap<Double, Integer>();
        if (like.zoned() && !wholeDays) {
            forEachTime((column, row) -> offsets.put(column.get(row), column.offsets.get(row)));
        }
        int first = offsets.isEmpty()
                ? 0
                : requireNonNullElse(offsets.floorEntry(zero), offsets.firstEntry())
                        .getValue();
        var changes = new ArrayList<Timeline.ClockChange>();
        offsets.subMap(zero, false, used.getMax(), true).forEach((ticks, offset) -> {
            if (offset - first
                    != (changes.isEmpty() ? 0 : changes.get(changes.size() - 1).seconds())) {
                changes.add(new Timeline.ClockChange((ticks - zero) / unit, offset - first));
            }
        });
        LocalDateTime start =
                LocalDate.ofEpochDay(firstDay).atStartOfDay().plus(Math.round((zero + first) * 1e6), ChronoUnit.MICROS);
        log.timeline = new Timeline(
                timeline.unit(),
                start,
                offsets.isEmpty() ? null : first,
                changes.size() > MOST_CLOCK_CHANGES ? List.of() : changes);
    }
}
