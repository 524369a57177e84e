package io.flowreel.logging.internal.io;

import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.Fields;
import io.flowreel.logging.internal.Numbers;
import io.flowreel.logging.internal.Role;
import io.flowreel.logging.internal.Rows;
import io.flowreel.logging.internal.Timeline;
import io.flowreel.logging.internal.Words;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/** Writes a log in the format that a file's name asks for. */
public final class LogWriter {
    private static final Set<String> TEXT =
            Set.of(Words.ENTITY, Words.TYPE, Words.EVENT, Words.PATHWAY, Words.RESOURCE, Words.OUTCOME);

    private LogWriter() {}

    public static void write(Rows rows, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String plain = name.replaceFirst("\\.gz$", "");
        AtomicFiles.Bytes bytes = AtomicFiles.utf8(
                switch (plain.substring(plain.lastIndexOf('.') + 1)) {
                    case "csv" -> out -> csv(rows, out);
                    case "json" -> out -> Json.writeRecords(out, table(rows), TEXT, true);
                    case "jsonl", "ndjson" -> out -> Json.writeRecords(out, table(rows), TEXT, rows.size() == 0);
                    case "xes" -> out -> new XesWriter(out, rows, table(rows)).write();
                    default ->
                        throw new InputException(
                                file + ": the name must end in .csv, .json, .jsonl or .xes, with or without .gz.");
                });
        AtomicFiles.write(
                file,
                plain.equals(name)
                        ? bytes
                        : out -> {
                            try (var packed = new GZIPOutputStream(out, 1 << 16)) {
                                bytes.writeTo(packed);
                            }
                        });
    }

    public static void csv(Rows rows, Writer out) throws IOException {
        CsvOutput.write(out, table(rows));
    }

    public static String csv(Rows rows) {
        var out = new StringWriter();
        try {
            csv(rows, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    /** The rows, after a row each for the time unit and the start, where those are not the usual ones. */
    private static TextTable table(Rows rows) {
        var facts = new ArrayList<Map<String, String>>();
        if (rows.timeline.unit() != Timeline.DEFAULT.unit()) {
            facts.add(fact(rows, Words.TIME_UNIT, Timeline.name(rows.timeline.unit())));
        }
        if (rows.timeline.start() != null) {
            facts.add(fact(rows, Words.START, rows.timeline.start().toString()));
        }
        for (Timeline.ClockChange change : rows.timeline.clockChanges()) {
            var fact = new HashMap<>(fact(rows, Words.CLOCK_CHANGE, Integer.toString(change.seconds())));
            fact.put(Words.TIME, Numbers.text(change.time()));
            facts.add(fact);
        }
        List<Fields.Field> fields = Fields.of(rows);
        if (facts.isEmpty()) {
            return new TextTable(fields, rows.size());
        }
        if (!rows.extras().containsKey(Words.VALUE)) {
            fields.add(new Fields.Field(Words.VALUE, row -> ""));
        }
        fields.replaceAll(field -> new Fields.Field(
                field.name(),
                row -> row < facts.size()
                        ? facts.get(row).getOrDefault(field.name(), "")
                        : field.text().apply(row - facts.size())));
        return new TextTable(fields, rows.size() + facts.size());
    }

    private static Map<String, String> fact(Rows rows, String event, String value) {
        String run = rows.size() == 0 ? "" : rows.runOf(0);
        return Map.of(
                Words.TYPE, Role.RUN.type, Words.EVENT, event, Words.TIME, "0", Words.RUN, run, Words.VALUE, value);
    }
}
