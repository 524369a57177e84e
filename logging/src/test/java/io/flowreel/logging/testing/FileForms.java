package io.flowreel.logging.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One small table, as people and their programs save it. Its cells hold no commas or quotes. */
public final class FileForms {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private FileForms() {}

    /** Each form of a clean CSV text, by a name that says what was done to it. */
    public static Map<String, byte[]> of(String csv) {
        String header = csv.lines().findFirst().orElseThrow();
        String body = csv.substring(header.length() + 1);
        String semicolons = csv.replace(',', ';');
        var texts = new LinkedHashMap<String, String>();
        texts.put("byte-order mark", "\ufeff" + csv);
        texts.put("semicolons", semicolons);
        texts.put("decimal commas", semicolons.replace('.', ','));
        texts.put("quoted decimal commas", csv.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""));
        texts.put("tabs", csv.replace(',', '\t'));
        texts.put("bars", csv.replace(',', '|'));
        texts.put("sep line", "sep=;\r\n" + semicolons);
        texts.put("CRLF", csv.replace("\n", "\r\n"));
        texts.put("CR", csv.replace('\n', '\r'));
        texts.put("no last line end", csv.stripTrailing());
        texts.put("title rows", "Monthly export\nPrinted 1 May, by the ward\n\n" + csv);
        texts.put("blank rows", csv.replace("\n", "\n\n,,,\n"));
        texts.put("spaces", csv.replace(",", " , "));
        texts.put("headings in capitals", header.toUpperCase(Locale.ROOT).replace('_', ' ') + "\n" + body);
        texts.put("all quoted", csv.replaceAll("[^,\n]+", "\"$0\""));
        texts.put("index column", "," + header + "\n" + numbered(body, "%d,", 0));
        texts.put(
                "R's write.csv",
                "\"\"," + header + "\n" + numbered(body.replaceAll("(?<=,)(?=[,\n])", "NA"), "\"%d\",", 1));
        texts.put("R's row names", header + "\n" + numbered(body.replaceAll("(?<=,)(?=[,\n])", "NA"), "\"%d\",", 1));
        texts.put("trailing separators", csv.replace("\n", ",\n"));
        texts.put("JSON", "[" + String.join(",\n", objects(csv)) + "]");
        texts.put("Python's JSON", texts.get("JSON").replace("null", "NaN"));
        texts.put("JSON Lines", String.join("\n", objects(csv)));
        var forms = new LinkedHashMap<String, byte[]>();
        texts.forEach((name, text) -> forms.put(name, text.getBytes(UTF_8)));
        forms.put("UTF-16", csv.getBytes(StandardCharsets.UTF_16));
        forms.put("Excel's Unicode text", ("\ufeff" + csv.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE));
        forms.put("UTF-16 with no mark", csv.getBytes(StandardCharsets.UTF_16LE));
        forms.put("Windows-1252", csv.getBytes(Charset.forName("windows-1252")));
        forms.put("gzipped CSV", gzip(csv.getBytes(UTF_8)));
        forms.put("gzipped JSON Lines", gzip(forms.get("JSON Lines")));
        forms.put("xlsx after a sheet of notes", workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "About this file");
            fill(book.newWorksheet("Data"), "A title\n\n" + csv);
        }));
        return forms;
    }

    private static String numbered(String body, String format, int first) {
        List<String> lines = body.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> format.replace("%d", Integer.toString(i + first)) + lines.get(i) + "\n")
                .collect(joining());
    }

    private static List<String> objects(String csv) {
        return Logs.records(csv).stream()
                .map(row -> row.entrySet().stream()
                        .map(cell -> "\"" + cell.getKey() + "\": "
                                + (cell.getValue().isEmpty()
                                        ? "null"
                                        : NUMBER.matcher(cell.getValue()).matches()
                                                ? cell.getValue()
                                                : '"' + cell.getValue() + '"'))
                        .collect(joining(", ", "{", "}")))
                .toList();
    }

    public static void fill(Worksheet sheet, String csv) {
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",");
            for (int column = 0; column < cells.length; column++) {
                if (NUMBER.matcher(cells[column]).matches()) {
                    sheet.value(row, column, Double.parseDouble(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    public static byte[] workbook(Consumer<Workbook> content) {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] gzip(byte[] plain) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
