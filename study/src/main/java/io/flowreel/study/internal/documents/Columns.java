package io.flowreel.study.internal.documents;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Rotas;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.editing.Names;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.InputSheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which of a table's columns make up each item. The others are passed over. */
final class Columns {
    /** What a cell with no value does in a column. */
    private record Use(String name, boolean isText, boolean mayBeBlank) {}

    private final InputSheet sheet;
    private final Map<Integer, Use> used = new LinkedHashMap<>();
    /** The column of an item that is no record, or -1. */
    private final int only;

    /** Looks at the columns from the first on. */
    Columns(InputSheet sheet, Slot item, int first) {
        this.sheet = sheet;
        boolean isRecord = Kind.of(item.type()) == Kind.RECORD;
        only = isRecord ? -1 : only(item, first);
        if (isRecord) {
            match(item, first);
        }
    }

    private int only(Slot item, int first) {
        Sheet rows = sheet.rows;
        String parameter = item.name().replaceFirst("\\.\\w+$", "").replaceAll(".*\\.", "");
        int[] named = IntStream.range(first, rows.headings().size())
                .filter(column -> !rows.headings().get(column).isEmpty())
                .toArray();
        int column = named.length == 1 ? named[0] : rows.find(List.of(parameter, "value"));
        if (column < first
                || !Double.isNaN(Numbers.parse(rows.headings().get(column).replace(',', '.')))) {
            throw rows.missing(parameter, " Put that heading above the values.");
        }
        return column;
    }

    private void match(Slot record, int first) {
        Sheet rows = sheet.rows;
        JsonNode defaults = record.orDefaults().tree();
        var lacking = new ArrayList<>(record.keys());
        var spare = new ArrayList<String>();
        for (int column = 0; column < rows.headings().size(); column++) {
            String heading = rows.headings().get(column);
            Names.Step step = Names.component(record.type(), heading).orElse(null);
            if (step != null) {
                lacking.remove(step.key());
                used.put(
                        column,
                        new Use(
                                step.rest().isEmpty() ? step.key() : step.key() + "." + step.rest(),
                                record.newPart(step.key()).type().hasRawClass(String.class),
                                defaults.has(step.key()) || !step.rest().isEmpty()));
            } else if (Rotas.isRow(record) && !heading.isEmpty()) { // to pass over "weekday" would mean every day
                throw Given.refuse(
                        rows.name(),
                        "a rota has no column " + Phrases.quoted(heading) + "."
                                + Spelling.suggestion(heading, record.keys()) + " Its columns are "
                                + String.join(", ", record.keys()) + ".");
            } else if (column >= first) {
                spare.add(heading);
            }
        }
        for (String name : lacking) {
            if (!defaults.has(name) || used.isEmpty()) {
                throw rows.missing(name, "");
            }
            if (Spelling.nearest(name, spare).isPresent()) { // or a slip would give every row the default
                throw rows.missing(
                        name,
                        " Correct the heading, or add a blank column " + Phrases.quoted(name) + " for the default.");
            }
        }
    }

    /** The current row's item. */
    Given row() {
        if (only >= 0) {
            return sheet.cell(only);
        }
        var entries = new ArrayList<Given.Entry>();
        used.forEach((column, use) -> {
            Given.Text cell = sheet.cell(column);
            String text = use.isText ? sheet.rows.cell(column) : sheet.rows.optionalCell(column);
            if (!text.isEmpty() || !use.mayBeBlank) {
                entries.add(new Given.Entry(cell.place(), use.name, cell));
            }
        });
        return new Given.Entries(sheet.place(), entries);
    }
}
