package io.flowreel.logging.internal.columns;

import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The columns of a log as text, in the order in which they are written. */
public final class Fields {

    private Fields() {}

    /** The four columns that every log has, the optional ones that have values, and the extras. */
    public static List<TextTable.Field> of(Rows rows) {
        var fields = new ArrayList<TextTable.Field>();
        for (String name : Headings.COLUMNS) {
            IntFunction<String> text = column(rows, name);
            if (fields.size() < 4 || hasValues(text, rows.size())) {
                fields.add(new TextTable.Field(name, text, name.equals(Headings.TIME)));
            }
        }
        rows.extras().forEach((name, column) -> fields.add(new TextTable.Field(name, column::get)));
        return fields;
    }

    private static boolean hasValues(IntFunction<String> text, int size) {
        int row = 0;
        while (row < size && text.apply(row).isEmpty()) {
            row++;
        }
        return row < size;
    }

    /** The text of a column at each row; all empty if there is no such column. */
    public static IntFunction<String> column(Rows rows, String name) {
        return switch (name) {
            case Headings.ENTITY -> rows.entity::get;
            case Headings.TYPE -> row -> rows.kind(row).type();
            case Headings.EVENT -> row -> rows.kind(row).event();
            case Headings.TIME -> row -> Numbers.text(rows.time.get(row));
            case Headings.PATHWAY -> rows.pathway::get;
            case Headings.UNIT -> rows.unit::get;
            case Headings.RUN -> rows::runOf;
            case Headings.RESOURCE -> row -> rows.kind(row).resource();
            case Headings.PRIORITY ->
                row -> Double.isNaN(rows.priority.get(row)) ? "" : Numbers.text(rows.priority.get(row));
            case Headings.OUTCOME -> rows.outcome::get;
            default -> row -> rows.extraAt(name, row);
        };
    }

    /** Checks that a name may head an extra column. */
    public static String extraName(String name) {
        String key = Spelling.key(name);
        if (key.isEmpty() || !name.equals(name.strip())) {
            throw new IllegalArgumentException(
                    "A field needs a name with no spaces around it, not " + Phrases.quoted(name) + ".");
        }
        for (String column : Headings.COLUMNS) {
            if (Spelling.key(column).equals(key)) {
                throw new IllegalArgumentException(
                        Phrases.quoted(name) + " is one of the log's own columns. Choose another name.");
            }
        }
        return name;
    }
}
