package io.flowreel.logging.internal.xes;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes a log as XES: a trace for each entity of each run, with the standard attributes for other tools, and beside
 * them the log's own columns and row order, so that it reads back whole. Rows that are no event, such as facts, are attributes of the log.
 */
public final class XesWriter {
    private static final String OURS = "flowreel:";
    static final String FORMAT = OURS + "format";
    static final String FACT = OURS + "fact:";
    /** Marks an event that only other tools need. */
    static final String ADDED = OURS + "added";

    static final String ROW = OURS + "row";
    /** Goes before a column whose name XES or this format has a use for. */
    private static final String RENAMED = OURS + "column:";

    private static final Set<String> STANDARD = Set.of("concept:name", "time:timestamp", "lifecycle:transition");

    /** Standard from format 2 on. Format 1 has a log's own columns under these names. */
    private static final Set<String> PAIRING = Set.of("concept:instance", "org:resource");

    private static final String VERSION = "2";
    private static final int MOST_OFFSET = 18 * 3600;
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");
    private static final DateTimeFormatter TIMESTAMP = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 3, 6, true)
            .appendPattern("xxx")
            .toFormatter(Locale.ROOT);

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
    static Optional<String> columnOf(String key, String version) {
        if (key.startsWith(RENAMED)) {
            return Optional.of(key.substring(RENAMED.length()));
        }
        return isTaken(key, version) ? Optional.empty() : Optional.of(key);
    }

    private static boolean isTaken(String key, String version) {
        return STANDARD.contains(key) || (PAIRING.contains(key) && !version.equals("1")) || key.startsWith(OURS);
    }

    public void write() throws IOException {
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<log xes.version=\"1849-2016\" xes.features=\"nested-attributes\">\n");
        for (String name : List.of("Concept", "Time", "Lifecycle", "Organizational")) {
            String prefix = name.startsWith("Org") ? "org" : name.toLowerCase(Locale.ROOT);
            out.write("<extension name=\"" + name + "\" prefix=\"" + prefix + "\" uri=\"http://www.xes-standard.org/"
                    + prefix + ".xesext\"/>\n");
        }
        attribute("int", FORMAT, VERSION);
        var notEvents = new ArrayList<Integer>();
        var traces = new LinkedHashMap<List<String>, List<Integer>>();
        for (int row = 0; row < lead; row++) {
            fact(row);
        }
        IntStream.range(0, rows.size())
                .filter(row -> rows.repeated.get(row) != 0)
                .forEach(notEvents::add);
        for (int row : rows.inTimeOrder()) {
            if (rows.entity.code(row) == 0) {
                notEvents.add(row);
            } else {
                traces.computeIfAbsent(List.of(rows.runOf(row), rows.entity.get(row)), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        var events = new LinkedHashMap<List<String>, List<StandardEvents.Standard>>();
        traces.forEach((key, own) -> {
            var trace = new StandardEvents(rows, own);
            events.put(key, trace.events());
            notEvents.addAll(trace.others());
        });
        for (int row : notEvents) {
            fact(row + lead);
        }
        boolean severalRuns =
                traces.keySet().stream().map(key -> key.get(0)).distinct().count() > 1;
        for (Map.Entry<List<String>, List<StandardEvents.Standard>> trace : events.entrySet()) {
            out.write("\n<trace>");
            attribute(
                    "string",
                    "concept:name",
                    severalRuns
                            ? String.join("/", trace.getKey())
                            : trace.getKey().get(1));
            for (StandardEvents.Standard event : trace.getValue()) {
                event(event);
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

    private void event(StandardEvents.Standard event) throws IOException {
        out.write("\n<event>");
        attribute("string", "concept:name", event.name());
        attribute("date", "time:timestamp", timestamp(rows.time.get(event.row())));
        attribute("string", "lifecycle:transition", event.transition());
        if (!event.instance().isEmpty()) {
            attribute("string", "concept:instance", event.instance());
        }
        if (!event.resource().isEmpty()) {
            attribute("string", "org:resource", event.resource());
        }
        if (event.added()) {
            attribute("boolean", ADDED, "true");
        } else {
            columns(event.row() + lead);
        }
        out.write("</event>");
    }

    /** The time on the log's own clock. One with no offset is written as UTC, since XES must have some zone. */
    private String timestamp(double time) {
        Timeline timeline = rows.timeline;
        int shift = timeline.clockShift(time);
        int offset = Math.max(-MOST_OFFSET, Math.min(MOST_OFFSET, requireNonNullElse(timeline.offset(), 0) + shift));
        return TIMESTAMP.format(timeline.moment(time).plusSeconds(shift).atOffset(ZoneOffset.ofTotalSeconds(offset)));
    }

    private void columns(int row) throws IOException {
        attribute("int", ROW, Integer.toString(row));
        for (TextTable.Field field : table.fields()) {
            String text = field.text().apply(row);
            if (!text.isEmpty() || field.name().equals(Headings.ENTITY)) {
                attribute(
                        field.name().equals(Headings.TIME) ? "float" : "string",
                        (isTaken(field.name(), VERSION) ? RENAMED : "") + field.name(),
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
