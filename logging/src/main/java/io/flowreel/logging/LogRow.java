package io.flowreel.logging;

import io.flowreel.logging.internal.columns.Fields;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of an {@link EventLog}. Text that is missing is empty. */
public final class LogRow {
    private final Rows rows;
    private final int row;

    LogRow(Rows rows, int row) {
        this.rows = rows;
        this.row = row;
    }

    /** The entity's id; empty for a fact about the run. */
    public String entityId() {
        return rows.entity.get(row);
    }

    /** The {@code event_type}. */
    public String eventType() {
        return rows.kind(row).type();
    }

    /** The event's name. */
    public String event() {
        return rows.kind(row).event();
    }

    /** The time, in the log's unit. */
    public double time() {
        return rows.time.get(row);
    }

    /** The text of any column by its heading, such as {@code pathway}, {@code resource_id} or an extra field. */
    public String get(String column) {
        return Fields.column(rows, column).apply(row);
    }

    /** The fields that have a value, by heading. */
    private Map<String, String> fields() {
        var fields = new LinkedHashMap<String, String>();
        Stream.concat(Headings.COLUMNS.stream(), rows.extras().keySet().stream())
                .forEach(name -> fields.put(name, get(name)));
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LogRow that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return fields().toString();
    }
}
