package io.flowreel.logging.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The columns of a log as text, in the order in which they are written. */
public final class Fields {
    /** One column: its heading, and its text at each row, empty where it is missing. */
    public record Field(String name, IntFunction<String> text) {}

    private Fields() {}

    /** The four columns that every log has, the optional ones that have values, and the extras. */
    public static List<Field> of(Rows rows) {
        var fields = new ArrayList<Field>();
        for (String name : Words.COLUMNS) {
            IntFunction<String> text = column(rows, name);
            if (fields.size() < 4
                    || IntStream.range(0, rows.size())
                            .anyMatch(row -> !text.apply(row).isEmpty())) {
                fields.add(new Field(name, text));
            }
        }
        rows.extras().forEach((name, column) -> fields.add(new Field(name, column::get)));
        return fields;
    }

    /** The text of a column at each row; all empty if there is no such column. */
    public static IntFunction<String> column(Rows rows, String name) {
        return switch (name) {
            case Words.ENTITY -> rows.entity::get;
            case Words.TYPE -> row -> rows.kind(row).type();
            case Words.EVENT -> row -> rows.kind(row).event();
            case Words.TIME -> row -> Numbers.text(rows.time.get(row));
            case Words.PATHWAY -> rows.pathway::get;
            case Words.UNIT -> rows.unit::get;
            case Words.RUN -> rows::runOf;
            case Words.RESOURCE -> row -> rows.kind(row).resource();
            case Words.PRIORITY ->
                row -> Double.isNaN(rows.priority.get(row)) ? "" : Numbers.text(rows.priority.get(row));
            case Words.OUTCOME -> rows.outcome::get;
            default -> row -> rows.extraAt(name, row);
        };
    }

    /** Checks that a name may head an extra column. */
    public static String extraName(String name) {
        String key = Names.key(name);
        if (key.isEmpty() || !name.equals(name.strip())) {
            throw new IllegalArgumentException(
                    "A field needs a name with no spaces around it, not " + Names.quoted(name) + ".");
        }
        for (String column : Words.COLUMNS) {
            if (Names.key(column).equals(key)) {
                throw new IllegalArgumentException(
                        Names.quoted(name) + " is one of the log's own columns. Choose another name.");
            }
        }
        return name;
    }
}
