package io.flowreel.logging.internal.guessing;

import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.CellText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The first rows of a sheet by column, and which columns have been given a meaning. */
final class Preview {
    private static final int ROWS = 5_000;
    private static final int CELLS = 1_000_000;

    final Sheet sheet;
    final List<Sample> all = new ArrayList<>();
    private final Set<Sample> taken = new HashSet<>();

    private boolean empty = true;

    Preview(Sheet sheet) throws IOException {
        this.sheet = sheet;
        sheet.headings().forEach(heading -> all.add(new Sample(all.size(), heading)));
        sheet.preview(Math.min(ROWS, CELLS / all.size()), () -> {
            empty = false;
            if (sheet.rowFault().isEmpty()) {
                all.forEach(sample -> sample.cells.add(CellText.trimmed(sheet.optionalCell(sample.index))));
            }
        });
    }

    boolean isEmpty() {
        return empty;
    }

    /** The columns that have no meaning yet. */
    Stream<Sample> free() {
        return all.stream().filter(sample -> !taken.contains(sample));
    }

    Sample take(Sample sample) {
        taken.add(sample);
        return sample;
    }

    /** The free column with the first of some headings, in any case and spacing. */
    Optional<Sample> headed(String... headings) {
        return Arrays.stream(headings)
                .mapToInt(heading -> sheet.find(List.of(heading)))
                .filter(index -> index >= 0)
                .mapToObj(all::get)
                .filter(sample -> !taken.contains(sample))
                .findFirst();
    }

    /** The column that an option names, or the two that it joins with a plus. */
    List<Sample> named(String name) {
        List<String> parts = sheet.find(List.of(name)) >= 0 || !name.matches("(?s).+\\+.+")
                ? List.of(name)
                : List.of(name.split("\\s*\\+\\s*", 2));
        return parts.stream()
                .map(part -> {
                    int index = sheet.find(List.of(part));
                    if (index < 0) {
                        throw sheet.missing(part, "");
                    }
                    return all.get(index);
                })
                .toList();
    }
}
