package io.flowreel.analysis.internal.display;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.tables.CsvOutput;
import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Rows of results, for Tablesaw or for a CSV file. A heading starts with $ for text and # for counts; NaN is missing. */
public final class ResultTable {
    private final String name;
    private final List<String> headings;
    private final List<List<Object>> rows = new ArrayList<>();

    public ResultTable(String name, String... headings) {
        this.name = name;
        this.headings = List.of(headings);
    }

    /** The tables of several things, at least one, one under another and after a column of their names. */
    public static <T> ResultTable stacked(String heading, Map<String, T> things, Function<T, ResultTable> tableOf) {
        var parts = new LinkedHashMap<String, ResultTable>();
        things.forEach((name, thing) -> parts.put(name, tableOf.apply(thing)));
        List<String> headings = parts.values().stream()
                .flatMap(part -> part.headings.stream())
                .distinct()
                .toList();
        var all = new ResultTable(
                parts.values().iterator().next().name,
                Stream.concat(Stream.of(heading), headings.stream()).toArray(String[]::new));
        parts.forEach((name, part) -> {
            int[] columns = headings.stream().mapToInt(part.headings::indexOf).toArray();
            for (List<Object> row : part.rows) {
                Object[] cells = new Object[columns.length + 1];
                Arrays.setAll(cells, i -> i == 0 ? name : columns[i - 1] < 0 ? Double.NaN : row.get(columns[i - 1]));
                all.add(cells);
            }
        });
        return all;
    }

    public void add(Object... cells) {
        rows.add(List.of(cells));
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public Table toTable() {
        return TableMaker.make(this);
    }

    public TextTable toText() {
        return new TextTable(
                IntStream.range(0, headings.size())
                        .mapToObj(column -> new TextTable.Field(
                                plain(column), row -> text(rows.get(row).get(column))))
                        .toList(),
                rows.size());
    }

    /** The headings of the columns that hold numbers. */
    public Set<String> numeric() {
        return IntStream.range(0, headings.size())
                .filter(column -> !headings.get(column).startsWith("$"))
                .mapToObj(this::plain)
                .collect(Collectors.toSet());
    }

    public void write(Path file) {
        AtomicFiles.writeText(file, out -> CsvOutput.write(out, toText()));
    }

    private String plain(int column) {
        return headings.get(column).replaceFirst("^[$#]", "");
    }

    private static String text(Object cell) {
        return cell instanceof Double number && !Double.isFinite(number) ? "" : Numbers.textOf(cell);
    }

    /** A class of its own, so that writing files never loads Tablesaw. */
    private static final class TableMaker {
        static Table make(ResultTable from) {
            var table = Table.create(from.name);
            for (int i = 0; i < from.headings.size(); i++) {
                int column = i;
                String name = from.plain(column);
                List<String> cells =
                        from.rows.stream().map(row -> text(row.get(column))).toList();
                boolean runNumbers =
                        name.equals(Headings.RUN) && cells.stream().allMatch(cell -> Numbers.plainWhole(cell) >= 0);
                if (runNumbers || from.headings.get(column).startsWith("#")) {
                    table.addColumns(IntColumn.create(name, cells.stream().mapToInt(Integer::parseInt)));
                } else if (from.headings.get(column).startsWith("$")) {
                    table.addColumns(StringColumn.create(name, cells));
                } else {
                    table.addColumns(DoubleColumn.create(name, cells.stream().mapToDouble(Numbers::parse)));
                }
            }
            return table;
        }
    }
}
