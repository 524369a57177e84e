package io.flowreel.analysis.internal.display;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.tables.CsvOutput;
import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
        ResultTable all = null;
        for (Map.Entry<String, T> thing : things.entrySet()) {
            ResultTable part = tableOf.apply(thing.getValue());
            if (all == null) {
                all = new ResultTable(
                        part.name,
                        Stream.concat(Stream.of(heading), part.headings.stream())
                                .toArray(String[]::new));
            }
            for (List<Object> row : part.rows) {
                all.add(Stream.concat(Stream.of(thing.getKey()), row.stream()).toArray());
            }
        }
        return requireNonNull(all);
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

    public void write(Path file) {
        List<TextTable.Field> fields = IntStream.range(0, headings.size())
                .mapToObj(column -> new TextTable.Field(
                        plain(column), row -> text(rows.get(row).get(column))))
                .toList();
        AtomicFiles.writeText(file, out -> CsvOutput.write(out, new TextTable(fields, rows.size())));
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
