package io.flowreel.files.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the columns that are lengths of time. Parquet has no such type, so pandas, R and Polars store a bare count, of
 * nanoseconds as likely as not, and give its unit only in an Arrow schema: a FlatBuffer, in base 64, in the footer.
 */
final class ArrowDurations {
    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MILLIS, ChronoUnit.MICROS, ChronoUnit.NANOS);
    private static final int DURATION = 18;
    // Slots in the tables of Arrow's Message.fbs and Schema.fbs.
    private static final int MESSAGE_HEADER = 2;
    private static final int SCHEMA_FIELDS = 1;
    private static final int FIELD_NAME = 0;
    private static final int FIELD_KIND = 2;
    private static final int FIELD_TYPE = 3;
    private static final int DURATION_UNIT = 0;

    private final ByteBuffer bytes;

    private ArrowDurations(byte[] message) {
        bytes = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The unit of each such column, by its name. */
    static Map<String, ChronoUnit> in(String schema) {
        try {
            return schema.isEmpty()
                    ? Map.of()
                    : new ArrowDurations(Base64.getMimeDecoder().decode(schema)).units();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Unreadable.damaged();
        }
    }

    private Map<String, ChronoUnit> units() {
        int message = follow(bytes.getInt(0) == -1 ? 8 : 4); // after a length, and in newer files a marker before it
        int fields = follow(slot(follow(slot(message, MESSAGE_HEADER)), SCHEMA_FIELDS));
        var units = new HashMap<String, ChronoUnit>();
        for (int i = 1; i <= bytes.getInt(fields); i++) {
            int field = follow(fields + 4 * i);
            int kind = slot(field, FIELD_KIND);
            if (kind >= 0 && bytes.get(kind) == DURATION) {
                int name = follow(slot(field, FIELD_NAME));
                int unit = slot(follow(slot(field, FIELD_TYPE)), DURATION_UNIT);
                units.put(
                        new String(bytes.array(), name + 4, bytes.getInt(name), UTF_8),
                        unit < 0 ? ChronoUnit.MILLIS : UNITS.get(bytes.getShort(unit)));
            }
        }
        return units;
    }

    private int follow(int pointer) {
        return pointer + bytes.getInt(pointer);
    }

    /** Where a table keeps a value; -1 if it has the default. */
    private int slot(int table, int slot) {
        int layout = table - bytes.getInt(table);
        int entry = 4 + 2 * slot;
        int offset = entry < bytes.getChar(layout) ? bytes.getChar(layout + entry) : 0;
        return offset == 0 ? -1 : table + offset;
    }
}
