package io.flowreel.files.internal.tables;

import com.fasterxml.jackson.core.JsonGenerator;
import io.flowreel.files.internal.text.Json;
import io.flowreel.files.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;

/** Writes a table as JSON. */
public final class JsonRecords {
    private JsonRecords() {}

    /**
     * Writes a table as one object a line, in an array or as JSON Lines. The first names every column; the rest leave
     * out what is empty.
     */
    public static void write(Writer out, TextTable table, Set<String> alwaysText, boolean inArray) throws IOException {
        try (JsonGenerator json = Json.writer(out)) {
            json.setRootValueSeparator(null);
            json.writeRaw(inArray ? "[" : "");
            for (int row = 0; row < table.size(); row++) {
                json.writeRaw(!inArray ? "" : row == 0 ? "\n" : ",\n");
                json.writeStartObject();
                for (TextTable.Field field : table.fields()) {
                    String text = field.text().apply(row);
                    if (text.isEmpty() && row > 0) {
                        continue;
                    }
                    json.writeFieldName(field.name());
                    if (text.isEmpty()) {
                        json.writeNull();
                    } else if (!alwaysText.contains(field.name()) && Numbers.isCanonical(text)) {
                        json.writeNumber(text);
                    } else {
                        json.writeString(text);
                    }
                }
                json.writeEndObject();
                json.writeRaw(inArray ? "" : "\n");
            }
            json.writeRaw(inArray ? "\n]\n" : "");
        }
    }
}
