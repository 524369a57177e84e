package io.flowreel.logging.internal.extract;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Passes the rows that have one of the wanted values in each column that {@code --where} names. */
public final class RowFilter {
    private static final int MOST_LISTED = 100;

    private final Sheet sheet;
    private final Map<Integer, Set<String>> wanted = new LinkedHashMap<>();
    private final Map<Integer, Set<String>> seen = new HashMap<>();
    private final List<String> conditions;
    private int passed;
    private int failed;

    public RowFilter(Sheet sheet, ReadSettings settings) {
        this.sheet = sheet;
        conditions = settings.all(ReadOption.WHERE);
        for (String condition : conditions) {
            String[] parts = condition.split("=", 2);
            int column = sheet.find(List.of(parts[0].strip()));
            if (column < 0) {
                throw sheet.missing(parts[0].strip(), " Check --where.");
            }
            wanted.computeIfAbsent(column, unused -> new LinkedHashSet<>()).add(parts[1].strip());
        }
    }

    /** Whether the sheet's current row is wanted. */
    public boolean passes() {
        if (wanted.isEmpty()) {
            return true;
        }
        boolean passes = true;
        for (Map.Entry<Integer, Set<String>> column : wanted.entrySet()) {
            String text = sheet.cell(column.getKey());
            Set<String> values = seen.computeIfAbsent(column.getKey(), unused -> new LinkedHashSet<>());
            String value = column.getValue().contains(text)
                    ? text
                    : Numbers.withoutPointZero(sheet.optionalCell(column.getKey()));
            if (values.size() < MOST_LISTED || column.getValue().contains(value)) {
                values.add(value);
            }
            passes &= column.getValue().contains(value);
        }
        passed += passes ? 1 : 0;
        failed += passes ? 0 : 1;
        return passes;
    }

    /** Says how many rows were kept. A value that no row has is a slip, and is refused unless another was found. */
    public void report(Consumer<String> say, Consumer<String> warn) {
        wanted.forEach((column, values) -> {
            Set<String> found = seen.getOrDefault(column, Set.of());
            for (String value : values) {
                String message = "no row has " + Phrases.quoted(value) + " under "
                        + Phrases.quoted(sheet.headings().get(column)) + "." + Spelling.suggestion(value, found);
                if (Collections.disjoint(values, found)) {
                    throw new FileException(sheet.name() + ": " + message + " Its values include "
                            + Phrases.listed(
                                    found.stream().limit(8).map(Phrases::quoted).toList(), 8) + ".");
                } else if (!found.contains(value)) {
                    warn.accept(message);
                }
            }
        });
        if (passed == 0 && failed > 0) {
            throw new FileException(sheet.name() + ": no row has all of " + String.join(" and ", conditions) + ".");
        }
        if (!wanted.isEmpty()) {
            say.accept("Only the " + Numbers.count(passed, "row", "rows") + " with " + String.join(", ", conditions)
                    + " are kept, and not the other "
                    + Numbers.count(failed, "", "").strip() + ".");
        }
    }
}
