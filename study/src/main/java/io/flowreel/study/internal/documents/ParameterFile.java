package io.flowreel.study.internal.documents;

import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.editing.Editor;
import io.flowreel.study.internal.given.Document;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.InputSheet;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads parameters from YAML, JSON, or a sheet of names and values. */
public final class ParameterFile {
    private static final List<String> NAME = List.of("parameter", "name");
    private static final List<String> USUAL =
            List.of("parameter", "name", "value", "unit", "units", "note", "notes", "description", "source");

    private ParameterFile() {}

    public static Draft read(Draft draft, Path file) {
        return document(file)
                .map(given -> draft.withDefaults((editor, model) -> model.with(editor.assign(model, given))))
                .orElseGet(() -> InputSheet.read(
                        file, USUAL, sheet -> draft.withDefaults((editor, model) -> rows(sheet, editor, model))));
    }

    /** Reads the value of one parameter. */
    public static Draft read(Draft draft, String name, Path file) {
        return draft.withDefaults((editor, model) -> editor.change(model, "", name, (slot, rest) -> {
            if (!rest.isEmpty()) {
                throw Given.refuse("", "A file can give the whole of " + slot.name() + ", but not its " + rest + ".");
            }
            return Document.is(file) ? editor.assign(slot, Document.read(file)) : TableFile.value(editor, slot, file);
        }));
    }

    /** What a file holds, unless it is a table. A list of JSON records is one. */
    static Optional<Given> document(Path file) {
        return Optional.of(file)
                .filter(Document::is)
                .map(Document::read)
                .filter(given -> Document.isYaml(file) || !(given instanceof Given.Items));
    }

    private static Slot rows(InputSheet sheet, Editor editor, Slot model) {
        Sheet rows = sheet.rows;
        int name = rows.find(NAME);
        int value = rows.find(List.of("value"));
        if (name < 0 || value < 0) {
            throw rows.missing(
                    name < 0 ? "parameter" : "value",
                    " A sheet of parameters has those two headings, \"parameter\" and \"value\". The name of a file of"
                            + " YAML or JSON ends in .yaml or .json.");
        }
        Slot changed = model;
        boolean any = false;
        while (sheet.next()) {
            if (!rows.cell(name).isEmpty() || !rows.cell(value).isEmpty()) {
                any = true;
                Given.Text named = sheet.cell(name);
                changed = editor.set(changed, new Given.Entry(named.place(), named.text(), sheet.cell(value)));
            }
        }
        if (!any) {
            throw Given.refuse("", rows.name() + " has no rows below its headings.");
        }
        return changed;
    }
}
