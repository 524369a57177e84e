package io.flowreel.logging.internal.writing;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.tables.CsvOutput;
import io.flowreel.files.internal.tables.JsonRecords;
import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Fields;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.xes.XesWriter;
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
    private static final Set<String> TEXT = Set.of(
            Headings.ENTITY, Headings.TYPE, Headings.EVENT, Headings.PATHWAY, Headings.RESOURCE, Headings.OUTCOME);

    private LogWriter() {}

    public static void write(Rows rows, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String plain = name.replaceFirst("\\.gz$", "");
        AtomicFiles.Bytes bytes = AtomicFiles.utf8(
                switch (plain.substring(plain.lastIndexOf('.') + 1)) {
                    case "csv" -> out -> csv(rows, out);
                    case "json" -> out -> JsonRecords.write(out, table(rows), TEXT, true);
                    case "jsonl", "ndjson" -> out -> JsonRecords.write(out, table(rows), TEXT, rows.size() == 0);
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

    /** The rows, after a row for each thing that describes them all, such as a time unit that is not the usual one. */
    private static TextTable table(Rows rows) {
        var facts = new ArrayList<Map<String, String>>();
        if (rows.timeline.unit() != Timeline.DEFAULT.unit()) {
            facts.add(fact(rows, Events.TIME_UNIT, Timeline.name(rows.timeline.unit())));
        }
        if (rows.timeline.start() != null) {
            facts.add(fact(rows, Events.START, rows.timeline.start().toString()));
        }
        if (rows.timeline.offset() != null) {
            facts.add(fact(rows, Events.UTC_OFFSET, rows.timeline.offset().toString()));
        }
        if (rows.ofSteps) {
            facts.add(fact(rows, Events.STEPS, "true"));
        }
        for (Timeline.ClockChange change : rows.timeline.clockChanges()) {
            var fact = new HashMap<>(fact(rows, Events.CLOCK_CHANGE, Integer.toString(change.seconds())));
            fact.put(Headings.TIME, Numbers.text(change.time()));
            facts.add(fact);
        }
        List<TextTable.Field> fields = Fields.of(rows);
        if (facts.isEmpty()) {
            return new TextTable(fields, rows.size());
        }
        if (!rows.extras().containsKey(Headings.VALUE)) {
            fields.add(new TextTable.Field(Headings.VALUE, row -> ""));
        }
        fields.replaceAll(field -> new TextTable.Field(
                field.name(),
                row -> row < facts.size()
                        ? facts.get(row).getOrDefault(field.name(), "")
                        : field.text().apply(row - facts.size()),
                field.ofNumbers()));
        return new TextTable(fields, rows.size() + facts.size());
    }

    private static Map<String, String> fact(Rows rows, String event, String value) {
        String run = rows.size() == 0 ? "" : rows.runOf(0);
        return Map.of(
                Headings.TYPE,
                Role.RUN.type,
                Headings.EVENT,
                event,
                Headings.TIME,
                "0",
                Headings.RUN,
                run,
                Headings.VALUE,
                value);
    }
}
