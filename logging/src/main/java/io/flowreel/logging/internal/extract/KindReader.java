package io.flowreel.logging.internal.extract;

import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the type, event and resource of each row as the number of a kind. */
final class KindReader {
    private static final int MOST_KINDS = 100_000;
    private static final Map<String, String> DOORS = Map.of(
            "arrival", Events.ARRIVAL, "arrive", Events.ARRIVAL, "depart", Events.DEPART, "departure", Events.DEPART);

    /** One way in which an event has been written, and the way before it. */
    private record Seen(
            String type,
            String resource,
            int number,
            @Nullable Seen earlier) {}

    private final Sheet sheet;
    private final Rows rows;
    private final int typeColumn;
    private final int eventColumn;
    private final int resourceColumn;
    private final String onlyEvent;
    private final UnaryOperator<String> renaming;
    private final Map<String, Seen> byEvent = new HashMap<>();

    KindReader(Extract extract, UnaryOperator<String> renaming) {
        this.renaming = renaming;
        sheet = extract.sheet;
        rows = extract.rows;
        Mapping mapping = extract.mapping;
        typeColumn = mapping.column(ReadOption.TYPE_COL);
        eventColumn = mapping.column(ReadOption.EVENT_COL);
        resourceColumn = mapping.form == Mapping.Form.EVENT ? mapping.column(ReadOption.RESOURCE_COL) : -1;
        onlyEvent = mapping.step;
    }

    /** The kind of the current row. Its event or its type is empty if that cell is. */
    int read() {
        String type = typeColumn < 0 ? Role.QUEUE.type : sheet.cell(typeColumn);
        String event = eventColumn < 0 ? onlyEvent : sheet.cell(eventColumn);
        String resource = sheet.optionalCell(resourceColumn);
        Seen latest = byEvent.get(event);
        int ways = 0;
        for (Seen seen = latest; seen != null; seen = seen.earlier, ways++) {
            if (seen.type.equals(type) && seen.resource.equals(resource)) {
                return seen.number;
            }
        }
        int number = rows.kindNumber(kind(type, renaming.apply(event), renaming.apply(resource)));
        if (number >= MOST_KINDS) {
            throw sheet.error(
                    Math.max(0, eventColumn),
                    "there are over 100,000 different events. Check that --event-col names the column of stages.");
        }
        if (ways < 8) {
            byEvent.put(event, new Seen(type, resource, number, latest));
        }
        return number;
    }

    private static Kind kind(String written, String event, String resource) {
        String key = Spelling.key(written);
        String type = Arrays.stream(Role.values())
                .map(role -> role.type)
                .filter(known -> known.replace("_", "").equals(key))
                .findFirst()
                .orElse(written);
        return new Kind(
                type,
                type.equals(Role.ARRIVAL.type) ? DOORS.getOrDefault(Spelling.key(event), event) : event,
                resource);
    }
}
