package io.flowreel.files.internal.workbooks;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.formats.Zip;
import io.flowreel.files.internal.text.Phrases;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook. Names are taken without their namespaces, which is all that makes a workbook strict. */
final class XmlPart implements Closeable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String file;
    private final String path;
    private final Reader text;
    private final XMLStreamReader xml;
    private final StringBuilder gathered = new StringBuilder();
    private int depth;

    /** Opens a part, whose reading takes the work of reading the workbook from one share to another. */
    XmlPart(Zip zip, String path, double from, double to) throws IOException {
        file = zip.name();
        this.path = path;
        var source = zip.file(path).orElseThrow(() -> damaged("is missing"));
        text = ReadLimits.shortTags(TextSource.ofUnicode(source).open(from, to), file);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count every &amp; against these limits. With no DTD there is nothing for them to guard.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            text.close();
            throw damaged("is not valid XML");
        }
    }

    XmlPart(Zip zip, String path) throws IOException {
        this(zip, path, 0, 0);
    }

    /** Moves to the next element at any depth, and says whether there is one. */
    boolean next() {
        return nextWithin(-1);
    }

    /** Moves to the next element inside the one at a depth; or to that one's end, and says that there is none. */
    boolean nextWithin(int outer) {
        while (depth >= outer && xml.getEventType() != XMLStreamReader.END_DOCUMENT) {
            if (advance() == START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int advance() {
        int event;
        try {
            event = xml.next();
        } catch (FileException e) {
            throw e;
        } catch (XMLStreamException | RuntimeException e) { // the JDK lacks the messages for some faults, and says so
            throw damaged("is not valid XML");
        }
        depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
        if (depth > ReadLimits.DEPTH) {
            throw ReadLimits.exceeded(
                    file + ", part " + Phrases.quoted(path), "the depth of the XML", ReadLimits.DEPTH);
        }
        if (event == DTD) {
            throw damaged("has a DOCTYPE");
        }
        return event;
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** An attribute of the current element; empty if it has none of that name. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    boolean isTrue(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    /** Reads to the end of the current element, and gives the text in it. */
    String text() {
        gathered.setLength(0);
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == CHARACTERS || event == CDATA) {
                checkLength(gathered.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength()));
            }
        }
        return gathered.toString();
    }

    /** Reads a string that may be in runs of different fonts, without any guide to how it is pronounced. */
    String richText() {
        var all = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            switch (name()) {
                case "t" -> checkLength(all.append(text()));
                case "rPh" -> text();
                default -> {}
            }
        }
        return unescaped(all.toString());
    }

    private void checkLength(StringBuilder value) {
        if (value.length() > ReadLimits.FIELD) {
            throw ReadLimits.exceeded(
                    file + ", part " + Phrases.quoted(path), "the length of a value", ReadLimits.FIELD);
        }
    }

    /** Excel writes a character that XML cannot hold as {@code _x000D_}. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    FileException damaged(String fault) {
        return new FileException(file + " is a damaged workbook: its part " + Phrases.quoted(path) + " " + fault
                + ". Open it in Excel and save it again, or export it again.");
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
