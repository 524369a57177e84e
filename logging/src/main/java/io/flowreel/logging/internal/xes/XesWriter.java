package io.flowreel.logging.internal.xes;

import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.io.IOException;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Writes a log as XES: a trace for each entity of each run, with the standard attributes for other tools, and beside
 * them the log's own columns and row order, so that it reads back whole. Facts are attributes of the log.
 */
public final class XesWriter {
    private static final String OURS = "flowreel:";
    static final String FORMAT = OURS + "format";
    static final String FACT = OURS + "fact:";
    static final String ROW = OURS + "row";
    /** Goes before a column whose name XES or this format has a use for. */
    private static final String RENAMED = OURS + "column:";

    private static final Set<String> STANDARD = Set.of("concept:name", "time:timestamp", "lifecycle:transition");
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");
    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'+00:00'", Locale.ROOT);

    private final Writer out;
    private final Rows rows;
    private final TextTable table;
    /** How many rows of the table, which describe the timeline, come before those of the log. */
    private final int lead;

    public XesWriter(Writer out, Rows rows, TextTable table) {
        this.out = out;
        this.rows = rows;
        this.table = table;
        lead = table.size() - rows.size();
    }

    /** The column that an attribute of one of our files holds, if any. */
    static Optional<String> columnOf(String key) {
        if (key.startsWith(RENAMED)) {
            return Optional.of(key.substring(RENAMED.length()));
        }
        return isTaken(key) ? Optional.empty() : Optional.of(key);
    }

    private static boolean isTaken(String key) {
        return STANDARD.contains(key) || key.startsWith(OURS);
    }

    public void write() throws IOException {
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<log xes.version=\"1849-2016\" xes.features=\"nested-attributes\">\n");
        for (String name : List.of("Concept", "Time", "Lifecycle")) {
            String prefix = name.toLowerCase(Locale.ROOT);
            out.write("<extension name=\"" + name + "\" prefix=\"" + prefix + "\" uri=\"http://www.xes-standard.org/"
                    + prefix + ".xesext\"/>\n");
        }
        attribute("int", FORMAT, "1");
        var traces = new LinkedHashMap<List<String>, List<Integer>>();
        for (int row = 0; row < lead; row++) {
            fact(row);
        }
        for (int row : rows.inTimeOrder()) {
            if (rows.entity.code(row) == 0) {
                fact(row + lead);
            } else {
                traces.computeIfAbsent(List.of(rows.runOf(row), rows.entity.get(row)), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        boolean severalRuns =
                traces.keySet().stream().map(key -> key.get(0)).distinct().count() > 1;
        for (Map.Entry<List<String>, List<Integer>> trace : traces.entrySet()) {
            out.write("\n<trace>");
            attribute(
                    "string",
                    "concept:name",
                    severalRuns
                            ? String.join("/", trace.getKey())
                            : trace.getKey().get(1));
            for (int row : trace.getValue()) {
                event(row);
            }
            out.write("\n</trace>");
        }
        out.write("\n</log>\n");
    }

    private void fact(int row) throws IOException {
        out.write("\n<string key=\"" + FACT + row + "\" value=\"\">");
        columns(row);
        out.write("</string>");
    }

    private void event(int row) throws IOException {
        out.write("\n<event>");
        attribute("string", "concept:name", rows.kind(row).event());
        attribute("date", "time:timestamp", TIMESTAMP.format(rows.timeline.moment(rows.time.get(row))));
        attribute("string", "lifecycle:transition", rows.kind(row).role() == Role.USE ? "start" : "complete");
        columns(row + lead);
        out.write("</event>");
    }

    private void columns(int row) throws IOException {
        attribute("int", ROW, Integer.toString(row));
        for (TextTable.Field field : table.fields()) {
            String text = field.text().apply(row);
            if (!text.isEmpty() || field.name().equals(Headings.ENTITY)) {
                attribute(
                        field.name().equals(Headings.TIME) ? "float" : "string",
                        (isTaken(field.name()) ? RENAMED : "") + field.name(),
                        text);
            }
        }
    }

    private void attribute(String type, String key, String value) throws IOException {
        out.write("<" + type + " key=\"" + escaped(key) + "\" value=\"" + escaped(value) + "\"/>");
    }

    private static String escaped(String text) {
        if (NOT_XML.matcher(text).find()) {
            throw new InputException(
                    Phrases.quoted(text) + " has a control character, which XES cannot hold. Write CSV or JSON.");
        }
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }
}
