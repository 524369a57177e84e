package io.flowreel.logging.internal.xes;

import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.StoredSheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The events of an XES file as rows. A trace's attributes become columns that start with {@code case:}. */
public final class XesReader {
    private static final Pattern START = Pattern.compile("<(\\?xml|!|(\\w+:)?log[\\s>/])");

    private static final String TRACE = "case:concept:name";

    private record Event(int line, Map<String, String> attributes) {}

    private final XMLStreamReader xml;
    private final StoredSheet sheet;
    /** The format's number if the file is from {@link XesWriter}, and so has a log's own columns and order. */
    private String version = "";

    private int traces;
    private final Map<String, Integer> traceNames = new HashMap<>();
    private final List<String> namedTwice = new ArrayList<>();

    private XesReader(XMLStreamReader xml, String name) {
        this.xml = xml;
        sheet = new StoredSheet(name, "XES");
    }

    /** Options under which the standard's attributes win over any others, where a sheet is another tool's XES. */
    public static ReadSettings standardColumns(Sheet sheet, ReadSettings given) {
        if (!sheet.format().equals("XES") || sheet.headings().indexOf(TRACE) != 0) {
            return given;
        }
        ReadSettings settings = given.orElse(ReadOption.ENTITY_COL, TRACE)
                .orElse(ReadOption.RUN_COL, ReadOption.NONE)
                .orElse(ReadOption.TYPE_COL, ReadOption.NONE);
        if (sheet.headings().contains("concept:name")) {
            settings = settings.orElse(ReadOption.EVENT_COL, "concept:name");
        }
        if (sheet.headings().contains("lifecycle:transition")) {
            return withTimes(sheet, settings);
        }
        return sheet.headings().stream()
                        .anyMatch(heading -> Spelling.key(heading).equals("starttimestamp"))
                ? settings
                : withTimes(sheet, settings.orElse(ReadOption.LIFECYCLE_COL, ReadOption.NONE));
    }

    private static ReadSettings withTimes(Sheet sheet, ReadSettings settings) {
        boolean named = Stream.of(ReadOption.START_COL, ReadOption.STEP_COLS).anyMatch(settings::has);
        return named || !sheet.headings().contains("time:timestamp")
                ? settings
                : settings.orElse(ReadOption.TIME_COL, "time:timestamp");
    }

    /** The events of a text, if it is XML. */
    public static Optional<Sheet> open(TextSource text) throws IOException {
        return START.matcher(text.sample().strip()).lookingAt() ? Optional.of(read(text)) : Optional.empty();
    }

    private static Sheet read(TextSource text) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count every &amp; against these limits. With no DTD there is nothing for them to guard.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        if (text.sample().contains("<!DOCTYPE")) {
            throw new InputException(
                    text.name() + " has a DOCTYPE, which XES does not use and which is not read. Remove it.");
        }
        try (Reader in = ReadLimits.shortTags(text.open(), text.name())) {
            return new XesReader(factory.createXMLStreamReader(in), text.name()).readLog();
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            Location at = e.getLocation();
            throw new InputException(
                    text.name()
                            + (at == null ? "" : ", line " + at.getLineNumber() + ", column " + at.getColumnNumber())
                            + ": this is not valid XML: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    e);
        }
    }

    private Sheet readLog() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("log")) {
            throw new InputException(sheet.name() + " is XML, but not an XES log.");
        }
        while (nextChild()) {
            String key = attribute("key");
            if (xml.getLocalName().equals("trace")) {
                readTrace();
            } else if (xml.getLocalName().equals("event") || key.startsWith(XesWriter.FACT)) {
                add(readEvent(), Map.of());
            } else {
                version = key.equals(XesWriter.FORMAT) ? attribute("value") : version;
                skip(2);
            }
        }
        if (!namedTwice.isEmpty()) {
            sheet.notes()
                    .add(sheet.name() + ": " + Numbers.count(namedTwice.size(), "trace has", "traces have")
                            + " the name of an earlier one (" + Phrases.listed(namedTwice, 3)
                            + "). Each is an entity of its own, with a number after its name.");
        }
        return sheet.finish();
    }

    private void readTrace() throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        var attributes = new LinkedHashMap<>(Map.of(TRACE, "trace " + ++traces));
        var events = new ArrayList<Event>();
        while (nextChild()) {
            if (xml.getLocalName().equals("event")) {
                events.add(readEvent());
            } else {
                readAttribute("case:", attributes);
            }
        }
        int count = traceNames.merge(attributes.getOrDefault(TRACE, ""), 1, Integer::sum);
        if (count > 1 && version.isEmpty()) {
            attributes.merge(TRACE, " (" + count + ")", String::concat);
            namedTwice.add("trace " + traces + " on line " + line);
        }
        events.forEach(event -> add(event, attributes));
    }

    private Event readEvent() throws XMLStreamException {
        var event = new Event(xml.getLocation().getLineNumber(), new LinkedHashMap<>());
        while (nextChild()) {
            readAttribute("", event.attributes);
        }
        return event;
    }

    private void readAttribute(String prefix, Map<String, String> into) throws XMLStreamException {
        if (attribute("value").length() > ReadLimits.FIELD) {
            throw ReadLimits.exceeded(place(), "the length of a value", ReadLimits.FIELD);
        }
        into.put(prefix + attribute("key"), attribute("value"));
        skip(4);
    }

    private void add(Event event, Map<String, String> ofTrace) {
        var row = new LinkedHashMap<String, String>();
        double order = 0;
        if (!version.isEmpty()) {
            if (event.attributes.containsKey(XesWriter.ADDED)) {
                return;
            }
            order = Numbers.parse(event.attributes.getOrDefault(XesWriter.ROW, ""));
            event.attributes.forEach(
                    (key, value) -> XesWriter.columnOf(key, version).ifPresent(column -> row.put(column, value)));
        } else {
            row.putAll(ofTrace);
            event.attributes.forEach(row::putIfAbsent);
        }
        sheet.add(event.line, order, row);
    }

    private String attribute(String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    private String place() {
        return sheet.name() + ", line " + xml.getLocation().getLineNumber();
    }

    /** Moves to the next element inside the current one, or to the current one's end. */
    private boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT || xml.isEndElement()) {
                return xml.isStartElement();
            }
        }
        return false;
    }

    private void skip(int depth) throws XMLStreamException {
        if (depth > ReadLimits.DEPTH) {
            throw ReadLimits.exceeded(place(), "the depth of the XML", ReadLimits.DEPTH);
        }
        while (nextChild()) {
            skip(depth + 1);
        }
    }
}
