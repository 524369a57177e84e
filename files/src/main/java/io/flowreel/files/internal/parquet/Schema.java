package io.flowreel.files.internal.parquet;

import io.flowreel.files.internal.disk.ReadLimits;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A file's tree of fields as a flat list of columns. Lists and maps, which have no place in a cell, are left out. */
final class Schema {
    // Fields of the footer.
    private static final int ELEMENTS = 2;
    private static final int PROPERTIES = 5;
    // Fields of a property.
    private static final int KEY = 1;
    private static final int VALUE = 2;
    // Fields of an element.
    private static final int TYPE = 1;
    private static final int LENGTH = 2;
    private static final int REPETITION = 3;
    private static final int NAME = 4;
    private static final int CHILDREN = 5;
    // Repetitions.
    private static final int OPTIONAL = 1;
    private static final int REPEATED = 2;

    final List<Column> columns = new ArrayList<>();
    final Set<String> leftOut = new LinkedHashSet<>();

    private final Iterator<Struct> elements;
    private final Map<String, ChronoUnit> durations;
    private final boolean fromSpark;
    private int leaves;

    Schema(Struct footer) {
        var properties = new HashMap<String, String>();
        footer.structs(PROPERTIES).forEach(property -> properties.put(property.text(KEY), property.text(VALUE)));
        durations = ArrowDurations.in(properties.getOrDefault("ARROW:schema", ""));
        fromSpark = properties.keySet().stream().anyMatch(key -> key.startsWith("org.apache.spark."));
        elements = footer.structs(ELEMENTS).iterator();
        addChildren(nextElement(), List.of(), 0, false);
    }

    private Struct nextElement() {
        Unreadable.unless(elements.hasNext());
        return elements.next();
    }

    private void addChildren(Struct parent, List<String> above, int levelAbove, boolean inList) {
        Unreadable.unless(above.size() < ReadLimits.DEPTH);
        for (long child = parent.number(CHILDREN, 0); child > 0; child--) {
            Struct element = nextElement();
            var path = new ArrayList<>(above);
            path.add(element.text(NAME));
            int level = levelAbove + (element.code(REPETITION) == OPTIONAL ? 1 : 0);
            boolean repeated = inList || element.code(REPETITION) == REPEATED;
            if (element.number(CHILDREN, 0) > 0 || !element.has(TYPE)) {
                addChildren(element, path, level, repeated);
            } else if (repeated) {
                leftOut.add(path.get(0));
                leaves++;
            } else {
                columns.add(column(element, String.join(".", path), level, leaves++));
            }
        }
    }

    private Column column(Struct element, String name, int level, int index) {
        Storage storage = Storage.of(element.code(TYPE));
        int width = switch (storage) {
            case BOOLEAN, BYTES -> 0;
            case INT32, FLOAT -> 4;
            case INT64, DOUBLE -> 8;
            case INT96 -> 12;
            case FIXED_BYTES -> element.code(LENGTH);
        };
        Unreadable.unless(storage != Storage.FIXED_BYTES || (width > 0 && width <= ReadLimits.FIELD));
        // In CSV, too, pandas gives an index with no name no heading.
        String heading = name.matches("__index_level_\\d+__") ? "" : name;
        var text = new ValueText(element, storage, durations.get(name), fromSpark);
        return new Column(heading, index, storage, width, level, text);
    }
}
