package io.flowreel.files.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.disk.TextSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Refuses the formats that are not read, each by its name and with a way to one that is. */
public final class OtherFormats {
    private record Format(Pattern start, String name, String advice) {
        Format(String start, String name, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), name, advice);
        }
    }

    private static final String FROM_EXCEL = "Open it in Excel or LibreOffice, and save it as .xlsx or CSV.";
    private static final String UNPACK =
            "Unpack it, and give the file that is inside. Gzip and zip are read as they are.";
    private static final String COPY_TABLE = "Copy its table into a spreadsheet, and save that as .xlsx or CSV.";

    /** By their first bytes, each as a character. None may match a CSV file, whatever its first heading. */
    private static final List<Format> BINARY = List.of(
            new Format("%PDF-\\d", "a PDF", "Ask for the same extract as CSV or .xlsx."),
            new Format(
                    "\\x00\\x01\\x00\\x00Standard (Jet|ACE) DB",
                    "an Access database",
                    "In Access, export the table with External Data, as Excel or as a text file."),
            new Format(
                    "SQLite format 3\\x00",
                    "an SQLite database",
                    "Export the table: sqlite3 -header -csv FILE \"select * from TABLE\" > log.csv"),
            new Format(
                    ".{8}DUCK.\\x00", "a DuckDB database", "In DuckDB, export the table: COPY name TO 'log.parquet'"),
            new Format(
                    "\\x00{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}LIB",
                    "a SAS data set", "In SAS, save it as CSV with PROC EXPORT and DBMS=CSV."),
            new Format("\\$FL[23]@\\(#\\)", "an SPSS data file", "In SPSS, save it as CSV with File, Export."),
            new Format(
                    "<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01\\x00",
                    "a Stata data set",
                    "In Stata, save it as CSV: export delimited using log.csv"),
            new Format(
                    "RD[ABX][23]\\n[ABX]\\n|[BX]\\n(\\x00{3}[\\x02\\x03]|[\\x02\\x03]\\x00{3})|A\\n[23]\\n\\d{6}\\n\\d{6}\\n",
                    "an R data file (.rds or .RData)",
                    "In R, load it and save the table: write.csv(table, \"log.csv\", row.names = FALSE)"),
            new Format(
                    "ARROW1\\x00\\x00|FEA1.*\\x00|\\xff{4}..\\x00\\x00",
                    "a Feather or Arrow file", "Save it as Parquet, with to_parquet in pandas or write_parquet in R."),
            new Format(
                    "\\x80[\\x04\\x05]\\x95",
                    "a Python pickle",
                    "In pandas, save the table with to_parquet or to_csv."),
            new Format("Obj\\x01", "an Avro file", "Save it as Parquet or CSV."),
            new Format("PARE.*\\x00", "an encrypted Parquet file", "Save a copy with no encryption."),
            new Format("7z\\xbc\\xaf\\x27\\x1c", "a 7z archive", UNPACK),
            new Format("Rar!\\x1a\\x07", "a rar archive", UNPACK),
            new Format("BZh[1-9](1AY&SY|\\x17rE8P)", "a bzip2 (.bz2) file", UNPACK),
            new Format("\\xfd7zXZ\\x00", "an xz file", UNPACK),
            new Format("\\x28\\xb5\\x2f\\xfd", "a Zstandard (.zst) file", UNPACK),
            new Format(".{257}ustar(\\x00|  \\x00)", "a tar archive", UNPACK),
            new Format("\\x89PNG\\r\\n|\\xff\\xd8\\xff", "a picture", "Ask for the same extract as CSV or .xlsx."));

    private static final List<Format> TEXT = List.of(
            new Format(
                    "(?i)((From|Subject|Date|Snapshot-Content-Location):[^\\n]*\\n.{0,1000}?)?MIME-Version:.*multipart/related",
                    "a web archive (MHTML)",
                    FROM_EXCEL),
            new Format(
                    "(?=<).*(<\\?mso-application progid=.Excel|<(\\w+:)?Workbook\\s[^<>]*office:spreadsheet)",
                    "an Excel 2003 XML spreadsheet",
                    FROM_EXCEL),
            new Format("(?=<).*<office:document\\s", "a flat OpenDocument file (.fods)", FROM_EXCEL),
            new Format(
                    "(?i)(<\\?xml[^>]*+>\\s*+)?(<!--.*?-->\\s*+){0,9}+"
                            + "<(!doctype\\s+html|html|head|body|table|meta|style|div|title|link|script|h[1-4]|p|br)[\\s>/]",
                    "a web page (HTML)",
                    FROM_EXCEL),
            new Format("\\{\\\\rtf1", "a rich text (.rtf) document", COPY_TABLE));

    private static final int HEAD = 4096;

    private OtherFormats() {}

    /** Refuses a source whose first bytes show another format. */
    public static void refuse(Source source) throws IOException {
        if (source.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
            throw oldOffice(source);
        }
        refuse(source.name(), new String(source.head(512), ISO_8859_1), BINARY);
    }

    /** Refuses text that is the markup of a page or a spreadsheet. */
    public static void refuse(TextSource text) {
        String start = text.sample().stripLeading();
        refuse(text.name(), start.substring(0, Math.min(start.length(), HEAD)), TEXT);
    }

    /** Refuses a zip that is another program's document. */
    public static void refuse(Zip zip) throws IOException {
        if (zip.has("xl/workbook.bin")) {
            throw refusal(zip.name(), "a binary Excel workbook (.xlsb)", FROM_EXCEL);
        }
        if (zip.has("word/document.xml")) {
            throw refusal(zip.name(), "a Word document (.docx)", COPY_TABLE);
        }
        if (zip.has("ppt/presentation.xml")) {
            throw refusal(zip.name(), "a PowerPoint presentation (.pptx)", COPY_TABLE);
        }
        if (zip.has("Index/Document.iwa")) {
            throw refusal(zip.name(), "an Apple Numbers or Pages document", "Export it as Excel or CSV.");
        }
        Optional<Source> type = zip.file("mimetype");
        if (type.isPresent() && zip.has("content.xml")) {
            throw new String(type.get().head(100), ISO_8859_1).contains("spreadsheet")
                    ? refusal(zip.name(), "an OpenDocument spreadsheet (.ods)", FROM_EXCEL)
                    : refusal(zip.name(), "an OpenDocument file", COPY_TABLE);
        }
    }

    private static void refuse(String file, String start, List<Format> formats) {
        for (Format format : formats) {
            if (format.start.matcher(start).lookingAt()) {
                throw refusal(file, format.name, format.advice);
            }
        }
    }

    /** Office's old container lists its streams in entries of 128 bytes, each of which starts with a name. */
    private static FileException oldOffice(Source source) throws IOException {
        boolean word = false;
        try (InputStream in = source.open()) {
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                for (int at = 0; at + 128 <= block.length; at += 128) {
                    String stream = new String(block, at, 64, UTF_16LE);
                    if (stream.startsWith("EncryptedPackage\0")) {
                        return refusal(
                                source.name(),
                                "a workbook with a password or a protection label",
                                "Open it in Excel, take that off under File, Info, and save a copy as .xlsx or CSV.");
                    }
                    word |= stream.startsWith("WordDocument\0");
                }
            }
        }
        return word
                ? refusal(source.name(), "an old Word document (.doc)", COPY_TABLE)
                : refusal(source.name(), "an old .xls workbook", FROM_EXCEL);
    }

    private static FileException refusal(String file, String format, String advice) {
        return new FileException(file + " is " + format + ", which is not read. " + advice);
    }
}
