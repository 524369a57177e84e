package io.flowreel.logging.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Logs from other tools and their right answers, which a user's clone does not have. */
public final class SharedData {
    private SharedData() {}

    /** A file of the data folder. The calling test is skipped if it is absent. */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("flowreel.data", "data"), name);
        Skips.unless(Files.exists(file), "needs the reference data; name its folder with -Dflowreel.data");
        return file;
    }

    /** The rows of a CSV file of the data folder, by heading. */
    public static List<Map<String, String>> rows(String name) {
        try {
            return Logs.records(Files.readString(file(name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks that CSV text has the rows of a file of the data folder, in any order, with numbers to one part in a million. */
    public static void assertSameRows(String csv, String name) {
        List<Map<String, String>> expected = rows(name);
        List<String> columns = List.copyOf(expected.get(0).keySet());
        Function<List<Map<String, String>>, List<List<String>>> sorted = rows -> rows.stream()
                .map(row -> columns.stream().map(row::get).toList())
                .sorted(Comparator.comparing(cells -> cells.stream()
                        .map(cell -> isNumber(cell) ? "" + Math.round(Double.parseDouble(cell)) : cell)
                        .toList()
                        .toString()))
                .toList();
        List<List<String>> wanted = sorted.apply(expected);
        List<List<String>> found = sorted.apply(Logs.records(csv));
        assertThat(found.size()).isEqualTo(wanted.size());
        for (int row = 0; row < wanted.size(); row++) {
            assertThat(found.get(row))
                    .usingElementComparator((a, b) -> isNumber(a)
                                    && isNumber(b)
                                    && Math.abs(Double.parseDouble(a) - Double.parseDouble(b))
                                            <= 1e-6 * Math.max(1, Math.abs(Double.parseDouble(b)))
                            ? 0
                            : a.compareTo(b))
                    .isEqualTo(wanted.get(row));
        }
    }

    private static boolean isNumber(String text) {
        return text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    }
}
