package io.flowreel.analysis.internal.display;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.tables.CsvOutput;
import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
    private final List<Part> parts = new ArrayList<>();
    private int size;

    /** The part that was last read, as the next cell is nearly always in it too. */
    private int current;

    /** The cells of some rows, which are looked up only as they are written: a table of every run can be very long. */
    public interface Cells {
        Object at(int row, int column);
    }

    private record Part(int first, int size, Cells cells) {}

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
            part.parts.forEach(rows -> all.addRows(
                    rows.size,
                    (row, i) -> i == 0 ? name : columns[i - 1] < 0 ? "" : rows.cells.at(row, columns[i - 1])));
        });
        return all;
    }

    public void add(Object... cells) {
        addRows(1, (row, column) -> cells[column]);
    }

    public void addRows(int count, Cells cells) {
        parts.add(new Part(size, count, cells));
        size = Math.addExact(size, count);
    }

    private Object cell(int row, int column) {
        current = row < parts.get(current).first ? 0 : current;
        Part part = parts.get(current);
        while (row >= part.first + part.size) {
            part = parts.get(++current);
        }
        return part.cells.at(row - part.first, column);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public Table toTable() {
        return TableMaker.make(this);
    }

    public TextTable toText() {
        return new TextTable(
                IntStream.range(0, headings.size()).mapToObj(this::field).toList(), size);
    }

    private TextTable.Field field(int column) {
        return headings.get(column).startsWith("$")
                ? new TextTable.Field(plain(column), row -> text(cell(row, column)))
                : new TextTable.Field(plain(column), row -> number(cell(row, column)), true);
    }

    public void write(Path file) {
        AtomicFiles.writeText(file, out -> CsvOutput.write(out, toText()));
    }

    private String plain(int column) {
        return headings.get(column).substring("$#".indexOf(headings.get(column).charAt(0)) < 0 ? 0 : 1);
    }

    /** A number is written with no guard, so no text may pass for one. */
    private static String number(Object cell) {
        if (cell instanceof Number || cell.equals("")) {
            return text(cell);
        }
        throw new IllegalStateException("A column of numbers has text in it. Start its heading with $.");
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
                List<String> cells = IntStream.range(0, from.size)
                        .mapToObj(row -> text(from.cell(row, column)))
                        .toList();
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
