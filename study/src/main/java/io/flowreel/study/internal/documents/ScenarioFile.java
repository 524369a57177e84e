package io.flowreel.study.internal.documents;

import io.flowreel.core.internal.trials.Parameters;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.study.internal.binding.Listing;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.editing.Names;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.InputSheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads named scenarios: the rows of a sheet, or the keys of a document. */
public final class ScenarioFile {
    private static final List<String> NOTES = List.of("note", "notes", "comment", "comments", "remarks", "description");

    private final Draft base;
    private final Map<String, Draft> scenarios = new LinkedHashMap<>();

    private ScenarioFile(Draft base) {
        this.base = base;
    }

    public static Map<String, Draft> read(Draft base, Path file) {
        Map<String, Draft> scenarios = ParameterFile.document(file)
                .map(given -> new ScenarioFile(base).keys(given))
                .orElseGet(() -> InputSheet.read(file, usual(base), sheet -> new ScenarioFile(base).rows(sheet)));
        if (scenarios.isEmpty()) {
            throw Given.refuse("", file + " has no scenarios.");
        }
        return scenarios;
    }

    private static List<String> usual(Draft base) {
        return Stream.of(
                        List.of("scenario", "name"),
                        NOTES,
                        base.now.keys(),
                        Listing.of(base.now).keySet())
                .flatMap(names -> names.stream())
                .toList();
    }

    private Map<String, Draft> keys(Given document) {
        if (!(document instanceof Given.Entries named)) {
            throw document.refuse("scenarios are names with their changes, such as: winter: {beds: 30}");
        }
        for (Given.Entry entry : named.entries()) {
            Given changes = entry.value();
            boolean none = changes instanceof Given.Null
                    || (changes instanceof Given.Text text && text.text().isEmpty());
            add(entry.place(), entry.name(), none ? new Given.Entries(entry.place(), List.of()) : changes);
        }
        return scenarios;
    }

    private Map<String, Draft> rows(InputSheet sheet) {
        Sheet rows = sheet.rows;
        int name = rows.find(isParameter("name") ? List.of("scenario") : List.of("scenario", "name"));
        if (name < 0) {
            throw rows.missing("scenario", " Give each scenario a row, with its name under that heading.");
        }
        int[] columns = IntStream.range(
                        sheet.firstNamedColumn(), rows.headings().size())
                .filter(column -> column != name && !isNote(rows.headings().get(column)))
                .toArray();
        while (sheet.next()) {
            var changes = new ArrayList<Given.Entry>();
            for (int column : columns) {
                Given.Entry cell = sheet.entry(column);
                if (!rows.cell(column).isEmpty()) {
                    changes.add(cell);
                }
            }
            add(sheet.place(), sheet.cell(name).text(), new Given.Entries(sheet.place(), changes));
        }
        return scenarios;
    }

    private boolean isParameter(String heading) {
        return Names.component(base.now.type(), heading).isPresent();
    }

    private boolean isNote(String heading) {
        return NOTES.contains(Spelling.key(heading)) && !isParameter(heading);
    }

    private void add(String place, String name, Given changes) {
        if (name.isBlank() || scenarios.containsKey(name)) {
            throw Given.refuse(
                    place,
                    name.isBlank()
                            ? "the scenario has no name."
                            : "there is already a scenario " + Phrases.quoted(name) + ".");
        }
        if (scenarios.size() == Parameters.MOST_SCENARIOS) {
            throw ReadLimits.exceeded(place, "the number of scenarios", Parameters.MOST_SCENARIOS);
        }
        scenarios.put(name, base.withMore((editor, model) -> model.with(editor.assign(model, changes))));
    }
}
