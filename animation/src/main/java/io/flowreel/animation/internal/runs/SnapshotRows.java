package io.flowreel.animation.internal.runs;

import io.flowreel.files.internal.sheets.TableSheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Reads a table of snapshots that the user may have edited. */
public final class SnapshotRows {
    public static final String TIME = "snapshot_time";
    public static final String RANK = "rank";
    public static final String ICON = "icon";
    public static final String ADDITIONAL = "additional";
    public static final List<String> OWN = List.of(
            TIME,
            Headings.ENTITY,
            Headings.TYPE,
            Headings.EVENT,
            Headings.TIME,
            RANK,
            Headings.RESOURCE,
            "x",
            "y",
            ICON,
            ADDITIONAL);

    private final Table table;
    private final Map<String, Column<?>> columns = new HashMap<>();

    public SnapshotRows(Table table, String... alsoNeeded) {
        this.table = table;
        table.columns().forEach(column -> columns.put(column.name(), column));
        Stream.concat(Stream.of(TIME, Headings.ENTITY, Headings.TYPE, Headings.EVENT), Arrays.stream(alsoNeeded))
                .filter(name -> !columns.containsKey(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("The table has no column " + Phrases.quoted(name) + ". Pass on what "
                            + (alsoNeeded.length == 0 ? "reshapeForAnimations" : "generateAnimationDf") + " returned.");
                });
    }

    /** A cell as text; empty if it, or its column, is missing. */
    public String text(String name, int row) {
        Column<?> column = columns.get(name);
        return column == null ? "" : TableSheet.text(column, row);
    }

    double number(String name, int row) {
        String text = text(name, row);
        double value = Numbers.parse(text);
        if (Double.isNaN(value) && (!text.isEmpty() || name.equals(TIME))) {
            throw new InputException("The table, row " + (row + 1) + ", column " + Phrases.quoted(name) + ": "
                    + Phrases.quoted(text) + " is not a number.");
        }
        return value;
    }

    public Collection<String> values(String name) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> text(name, row))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** The rows of each snapshot, in time order. An entity's keep the order of the table. */
    public Map<Double, List<Presence>> bySnapshot() {
        var snapshots = new TreeMap<Double, List<Presence>>();
        for (int row = 0; row < table.rowCount(); row++) {
            String event = text(Headings.EVENT, row);
            snapshots
                    .computeIfAbsent(number(TIME, row), unused -> new ArrayList<>())
                    .add(new Presence(
                            text(Headings.ENTITY, row),
                            event,
                            Role.of(text(Headings.TYPE, row), event),
                            number(Headings.TIME, row),
                            (int) number(RANK, row),
                            text(Headings.RESOURCE, row),
                            row));
        }
        return snapshots;
    }

    public Mark mark(Presence presence) {
        int row = presence.row();
        return new Mark(presence, number("x", row), number("y", row), (int) number(ADDITIONAL, row));
    }
}
