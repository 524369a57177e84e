package io.flowreel.core.internal.arrivals;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.files.internal.dates.DateOrder;
import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Timeline;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/** Turns a column of numbers or dates into the delay before each row's arrival. */
final class ReplayTimes {
    private ReplayTimes() {}

    /** Checks the column now. What a date means is known only when a run starts the arrivals. */
    static Function<Simulation, double[]> of(Column<?> column) {
        if (column instanceof NumericColumn<?> numbers) {
            double[] times = IntStream.range(0, column.size())
                    .mapToDouble(row -> Checks.finite(
                            "The time in row " + (row + 1),
                            numbers.isMissing(row) ? Double.NaN : numbers.getDouble(row)))
                    .toArray();
            return sim -> times;
        }
        List<LocalDateTime> dates = dates(column);
        return sim -> dates.isEmpty() ? new double[0] : delays(dates, sim);
    }

    private static List<LocalDateTime> dates(Column<?> column) {
        for (int row = 0; row < column.size(); row++) {
            if (column.isMissing(row)) {
                throw refuse(column.name(), row, "the date is missing.");
            }
        }
        if (column instanceof DateTimeColumn dates) {
            return dates.asList();
        } else if (column instanceof DateColumn days) {
            return days.asList().stream().map(day -> day.atStartOfDay()).toList();
        } else if (column instanceof InstantColumn instants) {
            return instants.asLocalDateTimeColumn(ZoneOffset.UTC).asList();
        } else if (column instanceof StringColumn texts) {
            return read(texts);
        }
        throw new IllegalArgumentException(
                "Column " + Phrases.quoted(column.name()) + " must hold dates, or numbers that are simulated times.");
    }

    /** Dates with offsets are put on the clock of the earliest, so that the gaps between them are the true ones. */
    private static List<LocalDateTime> read(StringColumn texts) {
        record Written(LocalDateTime local, int offset) {}
        var order = new DateOrder();
        texts.forEach(order::see);
        var written = new ArrayList<Written>();
        for (int row = 0; row < texts.size(); row++) {
            DateText date = DateText.parse(texts.get(row));
            int offset = date == null ? DateText.INVALID : date.offset();
            try {
                written.add(new Written(order.read(texts.get(row)), offset));
            } catch (IllegalArgumentException e) {
                throw refuse(texts.name(), row, String.valueOf(e.getMessage()));
            }
            if ((offset == DateText.INVALID) != (written.get(0).offset == DateText.INVALID)) {
                throw refuse(texts.name(), row, "dates must be all with an offset or all without.");
            }
        }
        int clock = written.stream()
                .min(Comparator.comparing(Written::local))
                .map(Written::offset)
                .orElse(0);
        return written.stream()
                .map(date -> date.local.plusSeconds(clock - date.offset))
                .toList();
    }

    private static double[] delays(List<LocalDateTime> dates, Simulation sim) {
        Kernel kernel = Kernel.of(sim);
        LocalDateTime given = kernel.rows.timeline.start();
        LocalDateTime start =
                given != null ? given : Collections.min(dates).toLocalDate().atStartOfDay();
        if (given == null && sim.now() > 0) {
            throw new IllegalStateException("To replay dates after time 0, first call sim.logger().startsAt(...).");
        }
        sim.logger().startsAt(start);
        Timeline timeline = kernel.rows.timeline;
        sim.schedule(0, () -> {
            if (!timeline.equals(kernel.rows.timeline)) {
                throw new IllegalStateException("Set the logger's timeUnit and startsAt before replaying dates.");
            }
        });
        double[] delays = new double[dates.size()];
        for (int row = 0; row < delays.length; row++) {
            Duration since = Duration.between(start, dates.get(row));
            delays[row] = (since.getSeconds() + since.getNano() / 1e9) / Timeline.seconds(timeline.unit()) - sim.now();
        }
        return delays;
    }

    private static IllegalArgumentException refuse(String column, int row, String cause) {
        return new IllegalArgumentException("Row " + (row + 1) + ", column " + Phrases.quoted(column) + ": " + cause);
    }
}
