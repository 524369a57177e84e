package io.flowreel.logging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.logging.testing.FileForms;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The target that {@code .ci/fuzz} gives to Jazzer. Anything but a log or a refusal is a fault. */
public final class ReadingFuzzer {
    /** Starts an input that is the files of a zip, each as this, its path, a line feed and its content. */
    private static final String FILE = "\f";

    private static final List<String> TABLES = List.of("""
            entity_id,event_type,event,time,resource_id,run_number
            1,arrival_departure,arrival,0,,1
            1,queue,scan_wait_begins,0,,1
            1,resource_use,scan_begins,4.5,1,1
            1,resource_use_end,scan_complete,30,1,1
            1,arrival_departure,depart,30,,1
            """, """
            patient,activity,start,end,resource
            a,Scan,2031-05-06 08:00,2031-05-06 08:30,Room 1
            b,Scan,2031-05-06T08:10:00+01:00,,Room 2
            """, """
            Visit No,Date,Arrived,Seen,Left,Minutes
            1,26/05/2031,0950,10:15,11:00,70
            2,27/05/2031,2350,NaT,00:30,40
            """, """
            case,activity,lifecycle:transition,timestamp
            a,Scan,schedule,6 May 2031 8:00 am
            a,Scan,start,6 May 2031 8:10 am
            a,Scan,complete,6 May 2031 1:00 pm
            """);

    private static final String XES = """
            <?xml version="1.0"?><log><trace><string key="concept:name" value="a"/>
            <event><string key="concept:name" value="Scan"/><string key="lifecycle:transition" value="start"/>
            <date key="time:timestamp" value="2031-05-06T08:00:00.000+01:00"/></event>
            <event><string key="concept:name" value="Scan"/><int key="cost" value="3"/>
            <date key="time:timestamp" value="2031-05-06T08:30:00Z"/></event></trace></log>
            """;

    private static final String WORKBOOK = """
            \fxl/workbook.xml
            <workbook><workbookPr date1904="0"/><sheets><sheet name="A" id="a"/></sheets></workbook>
            \fxl/_rels/workbook.xml.rels
            <Relationships><Relationship Id="a" Type="/worksheet" Target="a.xml"/></Relationships>
            \fxl/styles.xml
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs></styleSheet>
            \fxl/sharedStrings.xml
            <sst><si><t>patient</t></si><si><r><t>event</t></r></si><si><t>time_x0020_</t></si></sst>
            \fxl/a.xml
            <worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>
            <row><c><v>1</v></c><c t="inlineStr"><is><t>Scan</t></is></c><c s="1"><v>47974.5</v></c><c s="2"><v>1.5</v></c></row>
            <row><c t="b"><v>1</v></c><c t="str"><f>A1</f><v>Home</v></c><c s="1" t="d"><v>2031-05-06T13:00:00</v></c>
            <c t="e"><v>#REF!</v></c></row></sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells></worksheet>
            """;

    private ReadingFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String text = new String(input, ISO_8859_1);
        byte[] file = text.startsWith(FILE) ? zipped(text) : input;
        try {
            LogCheck.of(EventLog.read(new ByteArrayInputStream(file), "fuzzed", ReadOptions.defaults()));
        } catch (InputException refused) {
            // as it should be
        }
    }

    /** A change to a zip's own bytes fails its checksum, and so would never reach the reader of what is inside. */
    private static byte[] zipped(String files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var paths = new ArrayList<String>();
        try (var zip = new ZipOutputStream(bytes)) {
            for (String file : files.split(FILE)) {
                String[] parts = file.split("\n", 2);
                if (parts.length == 2 && parts[0].length() < 100 && !paths.contains(parts[0])) {
                    paths.add(parts[0]);
                    zip.putNextEntry(new ZipEntry(parts[0]));
                    zip.write(parts[1].getBytes(ISO_8859_1));
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Writes the first inputs to a folder. */
    public static void main(String[] args) throws IOException {
        var seeds = new ArrayList<byte[]>();
        for (String table : TABLES) {
            seeds.addAll(FileForms.of(table).values());
        }
        String zip = FILE + "folder/log.csv\n" + TABLES.get(0);
        seeds.addAll(List.of(XES.getBytes(UTF_8), WORKBOOK.getBytes(UTF_8), zip.getBytes(UTF_8), zipped(zip)));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(args[0], "seed-" + i), seeds.get(i));
        }
    }
}
