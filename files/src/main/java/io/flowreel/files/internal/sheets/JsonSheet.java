package io.flowreel.files.internal.sheets;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.text.Json;
import io.flowreel.files.internal.text.Phrases;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** JSON records: an array of objects, or one object after another as in JSON Lines. */
final class JsonSheet extends Sheet {
    private static final Pattern START = Pattern.compile("(\\[\\s*)?\\{\\s*[\"}]|\\[\\s*[\\[\\]]");

    private final JsonFactory factory = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes a missing value as NaN
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(ReadLimits.DEPTH)
                    .maxStringLength(ReadLimits.FIELD)
                    .build())
            .build();
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private JsonParser parser;

    JsonSheet(TextSource text) throws IOException {
        super(text.name(), "JSON");
        parser = factory.createParser(text.open(0, 0.4));
        try {
            while (readRow()) { // records leave out what they lack, so only all of them together give the headings
                cells.clear(0);
            }
        } finally {
            parser.close();
        }
        headings = List.copyOf(columns.keySet());
        parser = factory.createParser(text.open(0.4, 1));
    }

    static boolean looksLike(String start) {
        return START.matcher(start).lookingAt();
    }

    @Override
    boolean readRow() throws IOException {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    readRecord();
                    if (cells.width() > 0) {
                        return true;
                    }
                } else if (!token.isStructStart() && !token.isStructEnd()) {
                    throw at(parser.currentTokenLocation(), "each record must be an object such as {\"event\": ...}.");
                }
            }
            return false;
        } catch (StreamConstraintsException e) {
            throw at(
                    parser.currentLocation(),
                    "this is past a limit: " + ReadLimits.DEPTH
                            + " levels of nesting, or a million characters in a value.");
        } catch (JsonProcessingException e) {
            throw at(parser.currentLocation(), "this is not valid JSON: " + Json.reason(e));
        }
    }

    private void readRecord() throws IOException {
        cells.clear(parser.currentTokenLocation().getLineNr());
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            int column = columns.computeIfAbsent(key, unused -> columns.size());
            if (column >= ReadLimits.COLUMNS) {
                throw ReadLimits.exceeded(
                        name + ", line " + line(), "the number of different keys", ReadLimits.COLUMNS);
            }
            if (!cells.get(column).isEmpty()) {
                throw at(parser.currentTokenLocation(), Phrases.quoted(key) + " is given twice in one record.");
            }
            JsonToken value = parser.nextToken();
            if (value.isStructStart()) {
                var nested = new StringWriter();
                try (JsonGenerator out = factory.createGenerator(nested)) {
                    out.copyCurrentStructure(parser);
                }
                cells.set(column, nested.toString(), true);
            } else if (value != JsonToken.VALUE_NULL) {
                cells.set(column, parser.getText(), value == JsonToken.VALUE_STRING);
            }
        }
    }

    private FileException at(JsonLocation place, String cause) {
        return new FileException(
                name + ", line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
