package io.flowreel.animation.internal.snapshots;

import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.panels.Looks;
import io.flowreel.animation.internal.runs.Attribute;
import io.flowreel.animation.internal.runs.Mark;
import io.flowreel.animation.internal.runs.Presence;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.SnapshotRows;
import io.flowreel.animation.internal.runs.Span;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The first two of the three steps on tables. */
public final class SnapshotTables {
    private SnapshotTables() {}

    public static Table reshape(RunView run, Settings settings) {
        Table table = Table.create(
                "snapshots",
                DoubleColumn.create(SnapshotRows.TIME),
                StringColumn.create(Headings.ENTITY),
                StringColumn.create(Headings.TYPE),
                StringColumn.create(Headings.EVENT),
                DoubleColumn.create(Headings.TIME),
                IntColumn.create(SnapshotRows.RANK),
                StringColumn.create(Headings.RESOURCE));
        var attributes = new LinkedHashMap<StringColumn, Attribute>();
        for (String name : Stream.concat(Stream.of(Headings.PATHWAY), run.rows().extras().keySet().stream())
                .toList()) {
            var attribute = new Attribute(run, name);
            String heading = SnapshotRows.OWN.contains(name.toLowerCase(Locale.ROOT)) || table.containsColumn(name)
                    ? "log_" + name
                    : name;
            if (!attribute.values.isEmpty() && !table.containsColumn(heading)) {
                table.addColumns(StringColumn.create(heading));
                attributes.put(table.stringColumn(heading), attribute);
            }
        }
        new Snapshots(run.fitted(new Capacities(settings, Map.of())), Span.forTables(run, settings))
                .limitedTo(Snapshots.MOST_ROWS)
                .forEach((time, present) -> {
                    for (Presence presence : present) {
                        table.doubleColumn(0).append(time);
                        table.stringColumn(1).append(presence.entity());
                        table.stringColumn(2).append(presence.role().type);
                        table.stringColumn(3).append(presence.event());
                        table.doubleColumn(4).append(presence.since());
                        table.intColumn(5).append(presence.rank() == 0 ? null : Integer.valueOf(presence.rank()));
                        table.stringColumn(6).append(presence.pool());
                        attributes.forEach((column, attribute) -> column.append(
                                presence.row() < 0
                                        ? ""
                                        : attribute.at(run.stays.entities().at(presence.row()), time)));
                    }
                });
        return table;
    }

    public static Table place(Table reshaped, Map<String, Place> places, Settings settings) {
        var rows = new SnapshotRows(reshaped);
        Looks.requireColumns(settings, reshaped.columnNames(), "The table: ");
        var looks = new Looks(settings, rows::values);
        var placer = new Placer(places, settings);
        List<Mark> marks = rows.bySnapshot().values().stream()
                .flatMap(present -> placer.place(present).stream())
                .toList();

        Table placed = reshaped.emptyCopy();
        marks.forEach(mark -> placed.addRow(mark.presence().row(), reshaped));
        Stream.of("x", "y", SnapshotRows.ICON, SnapshotRows.ADDITIONAL)
                .filter(placed::containsColumn)
                .forEach(placed::removeColumns);
        var icons = StringColumn.create(SnapshotRows.ICON);
        var additional = IntColumn.create(SnapshotRows.ADDITIONAL);
        for (int row = 0; row < marks.size(); row++) {
            Mark mark = marks.get(row);
            boolean isEntity = mark.isDrawn() && mark.additional() == 0;
            icons.append(
                    isEntity
                            ? looks.icon(
                                    mark.entity(),
                                    rows.text(
                                            settings.look().iconBy(),
                                            mark.presence().row()))
                            : "");
            additional.append(mark.additional() == 0 ? null : Integer.valueOf(mark.additional()));
            for (int column = 0; mark.additional() > 0 && column < placed.columnCount(); column++) {
                if (!List.of(SnapshotRows.TIME, Headings.TYPE, Headings.EVENT, SnapshotRows.RANK)
                        .contains(placed.column(column).name())) {
                    placed.column(column).setMissing(row);
                }
            }
        }
        return placed.addColumns(
                DoubleColumn.create("x", marks.stream().mapToDouble(Mark::x)),
                DoubleColumn.create("y", marks.stream().mapToDouble(Mark::y)),
                icons,
                additional);
    }
}
