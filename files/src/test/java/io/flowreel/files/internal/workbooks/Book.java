package io.flowreel.files.internal.workbooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.files.internal.sheets.Read;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Builds a workbook from XML, as no library would let a test do. */
public final class Book {
    private final Map<String, byte[]> parts = new HashMap<>();
    private String main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private String settings = "";
    private String tabs = "";
    private String links = "";

    /** Rows of text cells with no references, from lines with commas. */
    public static String rows(String csv) {
        return csv.lines()
                .map(line -> Arrays.stream(line.split(","))
                        .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
    }

    Book strict() {
        main = "http://purl.oclc.org/ooxml/spreadsheetml/main";
        relations = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        return this;
    }

    Book settings(String xml) {
        settings = xml;
        return this;
    }

    Book part(String name, String xml) {
        parts.put("xl/" + name + ".xml", xml.getBytes(UTF_8));
        return this;
    }

    /** Gives style 1 a format: a code, or the number of one that is built in. */
    Book format(String code) {
        boolean builtIn = code.matches("[1-9]\\d");
        return part(
                "styles",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='"
                        + (builtIn ? code : "164") + "'/></cellXfs></styleSheet>");
    }

    public Book sheet(String name, String rows) {
        return sheet(name, "visible", rows, "");
    }

    Book sheet(String name, String state, String rows, String after) {
        String xml = "<worksheet xmlns='" + main + "'><sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
        return tab(name, state, "worksheet").part(name, xml);
    }

    Book tab(String name, String state, String kind) {
        tabs += "<sheet name='" + name + "' state='" + state + "' r:id='" + name + "'/>";
        links += "<Relationship Id='" + name + "' Type='" + relations + "/" + kind + "' Target='" + name + ".xml'/>";
        return this;
    }

    public byte[] bytes() {
        part(
                "workbook",
                "<workbook xmlns='" + main + "' xmlns:r='" + relations + "'>" + settings + "<sheets>" + tabs
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", ("<Relationships>" + links + "</Relationships>").getBytes(UTF_8));
        return Read.zipped(parts);
    }
}
