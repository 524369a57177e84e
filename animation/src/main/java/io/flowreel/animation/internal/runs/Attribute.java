package io.flowreel.animation.internal.runs;

import io.flowreel.logging.internal.columns.Fields;
import io.flowreel.logging.internal.columns.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** One column's value for each entity over time: the latest that its rows have given, or before that the first. */
public final class Attribute {
    public record Change(int entity, double time, int value) {}

    /** The distinct values. Elsewhere a value is its index here plus one, and 0 is none. */
    public final List<String> values = new ArrayList<>();

    public final int[] first;
    public final List<Change> changes = new ArrayList<>();
    private final Map<Integer, List<Change>> byEntity = new HashMap<>();

    public Attribute(RunView run, String column) {
        Rows rows = run.rows();
        first = new int[run.stays.entities().size()];
        int[] latest = new int[first.length];
        var numbers = new HashMap<String, Integer>();
        IntFunction<String> text = Fields.column(rows, column);
        for (int row : rows.inTimeOrder()) {
            String value = text.apply(row);
            int entity = value.isEmpty() ? -1 : run.stays.entities().at(row);
            if (entity < 0) {
                continue;
            }
            int number = numbers.computeIfAbsent(value, unused -> {
                values.add(value);
                return values.size();
            });
            if (first[entity] == 0) {
                first[entity] = number;
            } else if (latest[entity] != number) {
                var change = new Change(entity, rows.time.get(row), number);
                changes.add(change);
                byEntity.computeIfAbsent(entity, unused -> new ArrayList<>()).add(change);
            }
            latest[entity] = number;
        }
    }

    public String at(int entity, double time) {
        int value = first[entity];
        for (Change change : byEntity.getOrDefault(entity, List.of())) {
            if (change.time > time) {
                break;
            }
            value = change.value;
        }
        return value == 0 ? "" : values.get(value - 1);
    }
}
