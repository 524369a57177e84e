package io.flowreel.files.internal.workbooks;

import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.formats.Zip;
import io.flowreel.files.internal.text.Numbers;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A workbook's list of sheets, and what their cells share: strings, formats and the origin of dates. */
public final class Workbook {
    /**
     * A sheet of any kind.
     *
     * @param path of its cells in the zip; empty if it has none, as with a chart
     * @param size of its cells in bytes
     */
    public record Tab(String name, boolean visible, String path, long size) {
        public boolean hasCells() {
            return !path.isEmpty();
        }
    }

    private record Link(String type, String path) {}

    private static final String USUAL_PATH = "xl/workbook.xml";
    /** The share of the work that is put down to the shared strings. */
    private static final double STRINGS = 0.1;

    private final Zip zip;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    final List<String> strings = new ArrayList<>();
    boolean from1904;

    /** Whether the program that wrote it asks for every formula to be worked out on opening. */
    boolean awaitsCalculation;

    public Workbook(Zip zip) throws IOException {
        this.zip = zip;
        String path = mainPath(zip);
        Map<String, Link> links = links(zip, path);
        readTabs(path, links);
        String styleSheet = pathOf("/styles", links, "xl/styles.xml");
        if (zip.has(styleSheet)) {
            readStyles(styleSheet);
        }
        String shared = pathOf("/sharedStrings", links, "xl/sharedStrings.xml");
        if (zip.has(shared)) {
            readStrings(shared);
        }
    }

    /** Whether a zip is an Office document. Of those that {@code OtherFormats} lets by, all are workbooks. */
    public static boolean isIn(Zip zip) {
        return zip.has(USUAL_PATH) || (zip.has("_rels/.rels") && zip.has("[Content_Types].xml"));
    }

    private static String mainPath(Zip zip) throws IOException {
        return zip.has(USUAL_PATH) ? USUAL_PATH : pathOf("/officeDocument", links(zip, ""), USUAL_PATH);
    }

    private static String pathOf(String type, Map<String, Link> links, String usual) {
        return links.values().stream()
                .filter(link -> link.type.endsWith(type))
                .map(Link::path)
                .findFirst()
                .orElse(usual);
    }

    /** The parts that a part refers to, by their ids. */
    private static Map<String, Link> links(Zip zip, String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        var links = new LinkedHashMap<String, Link>();
        try (var xml = new XmlPart(zip, folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
            while (xml.next()) {
                links.put(
                        xml.attribute("Id"), new Link(xml.attribute("Type"), resolve(folder, xml.attribute("Target"))));
            }
        }
        return links;
    }

    private static String resolve(String folder, String target) {
        var steps = new ArrayDeque<String>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]")) {
            switch (step) {
                case "", "." -> {}
                case ".." -> steps.pollLast();
                default -> steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private void readTabs(String path, Map<String, Link> links) throws IOException {
        try (var xml = new XmlPart(zip, path)) {
            while (xml.next()) {
                switch (xml.name()) {
                    case "workbookPr" -> from1904 |= xml.isTrue("date1904");
                    case "calcPr" -> awaitsCalculation = xml.isTrue("fullCalcOnLoad");
                    case "sheet" -> {
                        Link link = links.get(xml.attribute("id"));
                        String cells = link != null && link.type.endsWith("/worksheet") ? link.path : "";
                        String state = xml.attribute("state");
                        tabs.add(new Tab(
                                XmlPart.unescaped(xml.attribute("name")),
                                state.isEmpty() || state.equals("visible"),
                                cells,
                                zip.file(cells).map(Source::size).orElse(0L)));
                    }
                    default -> {}
                }
            }
            if (tabs.isEmpty()) {
                throw xml.damaged("lists no sheets");
            }
        }
    }

    private void readStyles(String path) throws IOException {
        var own = new HashMap<String, CellFormat>();
        var ids = new ArrayList<String>();
        try (var xml = new XmlPart(zip, path)) {
            String section = "";
            while (xml.next()) {
                section = xml.depth() == 2 ? xml.name() : section;
                if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                    own.put(xml.attribute("numFmtId"), CellFormat.of(xml.attribute("formatCode")));
                } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                    ids.add(xml.attribute("numFmtId"));
                }
            }
        }
        ids.forEach(id -> styles.add(own.getOrDefault(id, CellFormat.builtIn(Numbers.plainWhole(id)))));
    }

    private void readStrings(String path) throws IOException {
        try (var xml = new XmlPart(zip, path, 0, STRINGS)) {
            while (xml.next()) {
                if (xml.name().equals("si")) {
                    strings.add(xml.richText());
                }
            }
        }
    }

    /** The format of a cell with a style, which is a number or is empty for the first. */
    CellFormat format(String style) {
        int index = style.isEmpty() ? 0 : Numbers.plainWhole(style);
        return index >= 0 && index < styles.size() ? styles.get(index) : CellFormat.NUMBER;
    }

    public String name() {
        return zip.name();
    }

    public List<Tab> tabs() {
        return tabs;
    }

    /** The rows of a sheet, for a look at the first few. */
    public Worksheet glance(Tab tab) throws IOException {
        return new Worksheet(this, new XmlPart(zip, tab.path));
    }

    /** The rows of a sheet, whose reading is the rest of the work. */
    public Worksheet read(Tab tab) throws IOException {
        return new Worksheet(this, new XmlPart(zip, tab.path, STRINGS, 1));
    }
}
