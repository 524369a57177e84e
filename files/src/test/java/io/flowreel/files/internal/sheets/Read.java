package io.flowreel.files.internal.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Reads a test's bytes as a sheet. */
public final class Read {
    public static final SheetOptions USUAL =
            SheetOptions.expecting(List.of("patient", "event", "time", "start", "end", "complete", "resource"));

    private Read() {}

    public static Source source(byte[] bytes) {
        return Source.of(new ByteArrayInputStream(bytes), "visits");
    }

    public static List<String> rows(String text) {
        return rows(text.getBytes(UTF_8));
    }

    public static List<String> rows(byte[] bytes) {
        return rows(source(bytes), USUAL);
    }

    /** The headings and then each row, with bars between the cells. */
    public static List<String> rows(Source source, SheetOptions options) {
        return Sheets.read(source, options, sheet -> {
            var rows = new ArrayList<>(List.of(String.join("|", sheet.headings())));
            while (sheet.next()) {
                rows.add(IntStream.range(0, sheet.headings().size())
                        .mapToObj(sheet::cell)
                        .collect(Collectors.joining("|")));
            }
            return rows;
        });
    }

    public static byte[] zipped(String path, byte[] content) {
        return zipped(Map.of(path, content));
    }

    public static byte[] zipped(Map<String, byte[]> files) {
        var packed = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** The refusal of some bytes. */
    public static FileException refusal(byte[] bytes) {
        return assertThrows(FileException.class, () -> rows(bytes));
    }

    public static byte[] gzipped(byte[] bytes) {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
