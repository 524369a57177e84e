package io.flowreel.logging.internal.guessing;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.logging.internal.times.Notation;
import io.flowreel.logging.internal.times.Placeholders;
import io.flowreel.logging.internal.times.TimeCells;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of times among the first rows, with its column of dates if it has one. */
final class TimeSample {
    static final double DAY = 86_400;

    final Sample column;
    final @Nullable Sample dates;
    final TimeCells cells;
    private final @Nullable DateTimeFormatter pattern;
    private double @Nullable [] rough;

    TimeSample(
            Sample column,
            Notation notation,
            @Nullable Sample dates,
            TimeCells.@Nullable DateColumn date,
            @Nullable DateTimeFormatter pattern) {
        this.column = column;
        this.dates = dates;
        this.pattern = pattern;
        List<DateText> read = !notation.isDated()
                ? List.of()
                : column.tried().stream()
                        .map(cell -> notation.date(cell, pattern))
                        .filter(Objects::nonNull)
                        .filter(each -> !Placeholders.isUsual(each.dayFirst()))
                        .toList();
        long timed = read.stream().filter(DateText::timed).count();
        // Databases write a date as its midnight.
        boolean allMidnight = read.size() >= 10 && read.stream().allMatch(each -> each.seconds() == 0);
        boolean zoned = 2
                        * read.stream()
                                .filter(each -> each.offset() != DateText.INVALID)
                                .count()
                > timed;
        String example = column.tried().stream()
                .filter(cell -> notation.isDated()
                        ? isLike(notation.date(cell, pattern), zoned)
                        : !Double.isNaN(notation == Notation.NUMBER ? Sample.number(cell) : notation.timeOfDay(cell)))
                .findFirst()
                .orElse("");
        cells = new TimeCells(
                (dates == null ? "" : dates.name() + "+") + column.name(),
                column.index,
                notation,
                date,
                2 * timed >= read.size() && !allMidnight,
                zoned,
                example);
    }

    private static boolean isLike(@Nullable DateText date, boolean zoned) {
        return date != null && (date.offset() != DateText.INVALID) == zoned;
    }

    Heading heading() {
        return column.heading;
    }

    /** The time of each row, near enough to put columns in order; NaN where there is none. */
    double[] rough(boolean monthFirst) {
        if (rough == null) {
            rough = IntStream.range(0, column.cells.size())
                    .mapToDouble(row -> rough(row, monthFirst))
                    .toArray();
        }
        return rough;
    }

    private double rough(int row, boolean monthFirst) {
        String cell = column.cells.get(row);
        Notation notation = cells.notation();
        if (notation == Notation.NUMBER) {
            return Sample.number(cell);
        }
        DateText date = date(row);
        if (date == null) {
            return cells.isDated() ? Double.NaN : notation.timeOfDay(cell);
        }
        int day = monthFirst ? date.monthFirst() : date.dayFirst();
        return day == DateText.INVALID || Placeholders.isUsual(day)
                ? Double.NaN
                : day * DAY + (notation.isTimeOfDay() ? notation.timeOfDay(cell) : date.seconds());
    }

    @Nullable
    DateText date(int row) {
        TimeCells.DateColumn date = cells.date();
        if (dates != null && date != null) {
            return date.notation().date(dates.cells.get(row), pattern);
        }
        return cells.notation().isDated() ? cells.notation().date(column.cells.get(row), pattern) : null;
    }
}
