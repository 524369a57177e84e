package io.flowreel.study.internal.given;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.text.Json;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads JSON or YAML as text, lists and names. It makes no object that the file asks for. */
public final class Document {
    private static final int MOST_CHARACTERS = 20_000_000;
    /** An alias counts as all the values that it stands for, so a small file cannot unfold into a huge one. */
    private static final int MOST_VALUES = 1_000_000;

    private record Anchored(Given value, int size) {}

    private final Path file;
    private final JsonParser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private Document(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Whether a file is named as YAML or JSON. */
    public static boolean is(Path file) {
        return isYaml(file) || file.toString().matches("(?is).*\\.json");
    }

    public static boolean isYaml(Path file) {
        return file.toString().matches("(?is).*\\.ya?ml");
    }

    public static Given read(Path file) {
        try {
            String text = text(file);
            try (JsonParser parser = isYaml(file)
                    ? YamlEvents.open(text)
                    : JsonFactory.builder()
                            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                            .build()
                            .createParser(text)) {
                return new Document(file, parser).whole();
            }
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }

    private static String text(Path file) throws IOException {
        var text = new StringBuilder();
        char[] buffer = new char[8192];
        try (Reader in = TextSource.of(Source.of(file)).open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
                    throw ReadLimits.exceeded(file.toString(), "the number of characters", MOST_CHARACTERS);
                }
            }
        }
        return text.toString();
    }

    private Given whole() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw Given.refuse("", file + " is empty.");
            }
            Given value = value(1);
            if (parser.nextToken() != null) {
                throw Given.refuse(place(), "there is more after the end of the document.");
            }
            return value;
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
                throw Given.refuse(
                        place(
                                yaml.getProblemMark().getLine() + 1,
                                yaml.getProblemMark().getColumn() + 1),
                        "this is not valid YAML: " + yaml.getProblem() + ".");
            }
            JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw Given.refuse(
                    place(at.getLineNr(), at.getColumnNr()),
                    "this is not valid " + (isYaml(file) ? "YAML" : "JSON") + ": " + Json.reason(e));
        }
    }

    private Given value(int depth) throws IOException {
        if (depth > ReadLimits.DEPTH) {
            throw ReadLimits.exceeded(place(), "the depth of nesting", ReadLimits.DEPTH);
        }
        if (!(parser instanceof YamlEvents yaml)) {
            return written(depth);
        }
        String anchor = yaml.anchor();
        if (yaml.isCurrentAlias()) {
            Anchored anchored = anchors.get(anchor);
            if (anchored == null) {
                throw Given.refuse(
                        place(),
                        "no earlier value has the anchor " + Phrases.quoted(yaml.getText()) + "."
                                + Spelling.suggestion(yaml.getText(), anchors.keySet()));
            }
            count(anchored.size);
            return anchored.value;
        }
        if (yaml.getTypeId() != null) {
            throw Given.refuse(place(), "a tag, which starts with !, is not read. If this is text, put it in quotes.");
        }
        int before = values;
        Given value = written(depth);
        if (anchor != null) {
            anchors.put(anchor, new Anchored(value, values - before));
        }
        return value;
    }

    private Given written(int depth) throws IOException {
        count(1);
        String place = place();
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            var items = new ArrayList<Given>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
            }
            return new Given.Items(place, items);
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            return new Given.Entries(place, entries(depth));
        }
        String text = parser.getText();
        return parser.currentToken() == JsonToken.VALUE_NULL && !text.isEmpty()
                ? new Given.Null(place)
                : new Given.Text(place, text);
    }

    private List<Given.Entry> entries(int depth) throws IOException {
        var own = new LinkedHashMap<String, Given.Entry>();
        var all = new LinkedHashMap<String, Given.Entry>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String place = place();
            String name = parser.currentName();
            parser.nextToken();
            Given value = value(depth + 1);
            if (own.put(name, new Given.Entry(place, name, value)) != null) {
                throw Given.refuse(place, Phrases.quoted(name) + " is given twice.");
            }
            if (name.equals("<<") && value instanceof Given.Entries merged) { // YAML's "as that one, but for these"
                merged.entries().forEach(entry -> all.putIfAbsent(entry.name(), entry));
            } else {
                all.put(name, own.get(name));
            }
        }
        return List.copyOf(all.values());
    }

    private void count(int more) {
        values += more;
        if (values > MOST_VALUES) {
            throw ReadLimits.exceeded(place(), "the number of values, with those that aliases repeat,", MOST_VALUES);
        }
    }

    private String place() {
        JsonLocation at = parser.currentTokenLocation();
        return place(at.getLineNr(), at.getColumnNr());
    }

    private String place(int line, int column) {
        return file + ", line " + line + ", column " + column;
    }
}
