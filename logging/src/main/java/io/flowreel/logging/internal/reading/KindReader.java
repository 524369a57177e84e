package io.flowreel.logging.internal.reading;

import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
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
    private final String defaultType;
    private final Map<String, Seen> byEvent = new HashMap<>();

    KindReader(Sheet sheet, Rows rows, LogColumns columns) {
        this.sheet = sheet;
        this.rows = rows;
        typeColumn = columns.of(Headings.TYPE);
        eventColumn = columns.of(Headings.EVENT);
        resourceColumn = columns.of(Headings.RESOURCE);
        defaultType = columns.of(LogColumns.START) < 0 ? Role.QUEUE.type : Role.USE.type;
    }

    int read() {
        String type = typeColumn < 0 ? defaultType : sheet.cell(typeColumn);
        String event = sheet.cell(eventColumn);
        String resource = sheet.optionalCell(resourceColumn);
        Seen latest = byEvent.get(event);
        int ways = 0;
        for (Seen seen = latest; seen != null; seen = seen.earlier, ways++) {
            if (seen.type.equals(type) && seen.resource.equals(resource)) {
                return seen.number;
            }
        }
        int number = rows.kindNumber(kind(type, event, resource));
        if (number >= MOST_KINDS) {
            throw sheet.error(
                    eventColumn,
                    "there are over 100,000 different events. Check that --event-col names the column of stages.");
        }
        if (ways < 8) {
            byEvent.put(event, new Seen(type, resource, number, latest));
        }
        return number;
    }

    private Kind kind(String written, String event, String resource) {
        if (event.isEmpty() || written.isEmpty()) {
            throw sheet.error(
                    event.isEmpty() ? eventColumn : typeColumn,
                    "it is empty. If this row is a total or a remark, remove it.");
        }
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
