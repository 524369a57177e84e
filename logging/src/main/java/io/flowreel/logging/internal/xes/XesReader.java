package io.flowreel.logging.internal.xes;

import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.StoredSheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The events of an XES file as rows. A trace's attributes become columns that start with {@code case:}. */
public final class XesReader {
    private static final Pattern START = Pattern.compile("<(\\?xml|!|(\\w+:)?log[\\s>/])");

    private record Event(int line, Map<String, String> attributes) {}

    private final XMLStreamReader xml;
    private final StoredSheet sheet;
    /** Whether the file is from {@link XesWriter}, and so has a log's own columns and order. */
    private boolean ours;

    private int traces;

    private XesReader(XMLStreamReader xml, String name) {
        this.xml = xml;
        sheet = new StoredSheet(name, "XES");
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
                ours |= key.equals(XesWriter.FORMAT);
                skip(2);
            }
        }
        return sheet.finish();
    }

    private void readTrace() throws XMLStreamException {
        var attributes = new LinkedHashMap<>(Map.of("case:concept:name", "trace " + ++traces));
        var events = new ArrayList<Event>();
        while (nextChild()) {
            if (xml.getLocalName().equals("event")) {
                events.add(readEvent());
            } else {
                readAttribute("case:", attributes);
            }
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
        if (ours) {
            order = Numbers.parse(event.attributes.getOrDefault(XesWriter.ROW, ""));
            event.attributes.forEach(
                    (key, value) -> XesWriter.columnOf(key).ifPresent(column -> row.put(column, value)));
        } else {
            row.putAll(ofTrace);
            row.putAll(event.attributes);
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
