package io.flowreel.study.internal.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.study.internal.binding.Binder;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Rotas;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.editing.Changes;
import io.flowreel.study.internal.editing.Editor;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.InputSheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a table whose rows are records, or the items of a list or a map. */
public final class TableFile {
    private TableFile() {}

    public static <R> List<R> records(Path file, Class<R> type) {
        Slot row = Slot.empty(type).orDefaults();
        var binder = new Binder();
        return InputSheet.read(file, row.keys(), sheet -> {
            var columns = new Columns(sheet, row, 0);
            var records = new ArrayList<R>();
            while (sheet.next()) {
                var changes = new Changes();
                JsonNode tree = new Editor(changes).assign(row, columns.row());
                records.add(type.cast(binder.bind(
                        tree,
                        row.type(),
                        "",
                        (name, cause) ->
                                name.isEmpty() ? Given.refuse(sheet.place(), cause) : changes.refuse(name, cause))));
            }
            return List.copyOf(records);
        });
    }

    /** The whole of a list, a map or a rota. A map's keys are in the first column. */
    static JsonNode value(Editor editor, Slot given, Path file) {
        Slot slot = Kind.of(given.type()) == Kind.ROTA ? Rotas.asRows(given) : given;
        Kind kind = Kind.of(slot.type());
        if (kind != Kind.LIST && kind != Kind.MAP) {
            throw Given.refuse(
                    file.toString(), "a table can fill a list, a map or a rota, and " + slot.name() + " is none.");
        }
        return InputSheet.read(file, slot.newPart("1").keys(), sheet -> {
            JsonNode value = kind == Kind.LIST
                    ? list(editor.forNewValue(), slot, sheet)
                    : map(editor.forNewValue(), slot, sheet);
            if (value.isEmpty()) {
                throw Given.refuse("", file + " has no rows below its headings.");
            }
            return value;
        });
    }

    private static JsonNode list(Editor editor, Slot slot, InputSheet sheet) {
        var columns = new Columns(sheet, slot.newPart("1"), 0);
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        while (sheet.next()) {
            list.add(editor.assign(slot.newPart(Integer.toString(list.size() + 1)), columns.row()));
        }
        return list;
    }

    private static JsonNode map(Editor editor, Slot slot, InputSheet sheet) {
        int keys = sheet.firstNamedColumn();
        var columns = new Columns(sheet, slot.newPart("KEY"), keys + 1);
        ObjectNode map = JsonNodeFactory.instance.objectNode();
        while (sheet.next()) {
            Given.Text cell = sheet.cell(keys);
            String key = Editor.key(slot, cell.place(), cell.text());
            if (key.isEmpty() || map.has(key)) {
                throw cell.refuse("each row needs a key of its own, and " + Phrases.quoted(key) + " is not one.");
            }
            map.set(key, editor.assign(slot.newPart(key), columns.row()));
        }
        return map;
    }
}
