package io.flowreel.analysis;

import io.flowreel.analysis.internal.maps.MapDot;
import io.flowreel.analysis.internal.maps.MapPicture;
import io.flowreel.analysis.internal.maps.MapSvg;
import io.flowreel.analysis.internal.maps.Transitions;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/**
 * A directly-follows graph. Every row that has an entity counts, each pair of consecutive rows of one entity in one
 * run is a transition, and times are in the log's unit. In a log that was read from a table of steps, each step counts once, at its start. Methods throw {@link InputException} for input that cannot be used.
 */
public final class ProcessMap {
    private final Transitions graph;
    private final ChronoUnit unit;
    private final List<LeftOut> leftOut;

    private ProcessMap(EventLog log) {
        graph = Transitions.of(Rows.of(log));
        unit = log.timeUnit();
        leftOut = Rows.of(log).origin.leftOut();
    }

    /** The map of a log. */
    public static ProcessMap discoverDfg(EventLog log) {
        return new ProcessMap(log);
    }

    /** The map of a table, whose case, activity and time columns and whose unit the options name. Times may be date-times. */
    public static ProcessMap discoverDfg(Table table, ReadOptions options) {
        return new ProcessMap(EventLog.from(table, options));
    }

    /** The log as a table with a {@code timestamp} column, from the log's own unit and start, or from 2000-01-01 00:00. */
    public static Table addSimTimestamp(EventLog log) {
        return withTimestamp(log.toTable(), Headings.TIME, Rows.of(log).timeline);
    }

    /** A copy of a table with a {@code timestamp} column, in place of any that it has, from a column of simulated times. */
    public static Table addSimTimestamp(Table table, String timeColumn, ChronoUnit unit, LocalDateTime start) {
        return withTimestamp(
                table.copy(), timeColumn, Timeline.DEFAULT.withUnit(unit).withStart(start));
    }

    private static Table withTimestamp(Table table, String timeColumn, Timeline timeline) {
        if (!table.containsColumn(timeColumn) || !(table.column(timeColumn) instanceof NumericColumn<?> times)) {
            throw new InputException("The table has no column of numbers called " + Phrases.quoted(timeColumn) + "."
                    + Spelling.suggestion(
                            timeColumn,
                            table.numericColumns().stream()
                                    .map(column -> column.name())
                                    .toList()));
        }
        var stamps = DateTimeColumn.create("timestamp");
        for (int row = 0; row < table.rowCount(); row++) {
            if (times.isMissing(row)) {
                stamps.appendMissing();
            } else {
                stamps.append(
                        timeline.moment(times.getDouble(row)).plusSeconds(timeline.clockShift(times.getDouble(row))));
            }
        }
        return table.containsColumn(stamps.name())
                ? table.replaceColumn(stamps.name(), stamps)
                : table.addColumns(stamps);
    }

    /** {@code activity, count}. */
    public Table nodes() {
        return graph.nodeTable().toTable();
    }

    /**
     * {@code source, target, frequency, mean_time, median_time, max_time, min_time, standard_deviation_time,
     * probability}. The probability is of all the transitions from that source.
     */
    public Table edges() {
        return graph.edgeTable().toTable();
    }

    /** The picture as SVG. */
    public String toSvg(MapOptions options) {
        return MapSvg.of(new MapPicture(graph, unit, options.style(), name -> name));
    }

    /** The picture in Graphviz's DOT language. */
    public String toDot(MapOptions options) {
        return MapDot.of(new MapPicture(graph, unit, options.style(), name -> name));
    }

    /** Writes {@code nodes.csv}, {@code edges.csv}, {@code map.svg} and {@code map.dot}. It replaces no file that Flowreel did not write. */
    public void write(Path folder, MapOptions options) {
        InputErrors.writing(() -> write(folder, toSvg(options), toDot(options)));
    }

    private void write(Path folder, String svg, String dot) {
        var out = new OutputFolder(folder, "dfg").reserve(List.of("nodes.csv", "edges.csv", "map.svg", "map.dot"));
        if (!leftOut.isEmpty()) {
            LeftOut.write(leftOut, out.file(LeftOut.FILE));
        }
        graph.nodeTable().write(out.file("nodes.csv"));
        graph.edgeTable().write(out.file("edges.csv"));
        AtomicFiles.writeText(out.file("map.svg"), text -> text.write(svg));
        AtomicFiles.writeText(out.file("map.dot"), text -> text.write(dot));
    }
}
