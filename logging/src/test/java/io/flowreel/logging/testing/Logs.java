package io.flowreel.logging.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.ReadOptions;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;

/** Small logs for tests. */
public final class Logs {
    private Logs() {}

    public static EventLog csv(String text) {
        return csv(text, ReadOptions.defaults());
    }

    public static EventLog csv(String text, ReadOptions options) {
        return EventLog.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "log.csv", options);
    }

    /**
     * A log from rows of "id time what [unit]", where what is arrive, depart, or an event after {@code q:} for a queue,
     * {@code u:} for a use, {@code e:} for its end, {@code x:} for giving up or {@code n:} for a note.
     */
    public static EventLog of(String... rows) {
        var text = new StringBuilder("entity_id,time,event_type,event,resource_id,resource\n");
        Map<Character, String> types =
                Map.of('q', "queue", 'u', "resource_use", 'e', "resource_use_end", 'x', "queue_exit", 'n', "note");
        for (String row : rows) {
            String[] parts = (row + " - -").split(" +");
            String kind = parts[2].charAt(1) == ':'
                    ? types.get(parts[2].charAt(0)) + "," + parts[2].substring(2)
                    : "arrival_departure," + (parts[2].equals("arrive") ? "arrival" : "depart");
            text.append(
                    String.join(",", parts[0], parts[1], kind, parts[3].replace("-", ""), parts[4].replace("-", "")));
            text.append('\n');
        }
        return csv(text.toString());
    }

    /** The rows that have an entity, each as "id time event [unit]". */
    public static List<String> moves(EventLog log) {
        return log.stream()
                .filter(row -> !row.entityId().isEmpty())
                .map(row -> String.join(" ", row.entityId(), row.get("time"), row.event(), row.get("resource_id"))
                        .strip())
                .toList();
    }

    /** The rows of CSV text, by heading, read without any of the product's code. */
    public static List<Map<String, String>> records(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }
}
