package io.flowreel.analysis;

import static java.util.stream.Collectors.joining;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import io.flowreel.logging.testing.Logs;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** Logs that are small enough to work out by hand, and tables as lines to compare with the answers. */
final class Tiny {
    static final StatisticsOptions WHOLE = StatisticsOptions.defaults();

    private Tiny() {}

    /** Rows as {@link Logs#of} takes them, between semicolons. */
    static EventLog log(String rows) {
        return Logs.of(rows.strip().split("\\s*;\\s*"));
    }

    /** Some rows for each number from 0, which stands in place of each #. */
    static String repeat(int times, String rows) {
        return IntStream.range(0, times)
                .mapToObj(i -> rows.replace("#", "" + i) + ";")
                .collect(joining());
    }

    /** A run that ends at a time. One patient waits from 0 for so long and leaves; for a negative wait nobody comes. */
    static EventLog run(double wait, double end) {
        double[] now = {0};
        var logger = new EventLogger(() -> now[0]);
        if (wait >= 0) {
            logger.logArrival(1);
            logger.logQueue(1, "wait");
            now[0] = wait;
            logger.logDeparture(1);
        }
        now[0] = end;
        logger.logRunEnd();
        return logger.toLog();
    }

    static Statistics of(EventLog... runs) {
        var collector = Statistics.collector(WHOLE);
        Stream.of(runs).forEach(collector::add);
        return collector.result();
    }

    /** A run of 100 minutes for each wait. */
    static Statistics waits(double... waits) {
        return of(DoubleStream.of(waits).mapToObj(wait -> run(wait, 100)).toArray(EventLog[]::new));
    }

    /** A table's heading, and its rows in which a pattern is found, with numbers to three decimal places. */
    static List<String> lines(Table table, String pattern) {
        Stream<String> rows = IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.columns().stream()
                        .map(column -> column.isMissing(row) ? "" : text(column.get(row)))
                        .collect(joining(",")));
        return Stream.concat(
                        Stream.of(String.join(",", table.columnNames())),
                        rows.filter(Pattern.compile(pattern).asPredicate()))
                .toList();
    }

    /** As {@link #lines}, without the heading. */
    static List<String> rows(Table table, String pattern) {
        return lines(table, pattern).stream().skip(1).toList();
    }

    private static String text(Object cell) {
        return cell instanceof Double number
                ? BigDecimal.valueOf(number)
                        .setScale(3, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : cell.toString();
    }
}
