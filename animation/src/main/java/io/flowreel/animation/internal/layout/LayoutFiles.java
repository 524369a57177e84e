package io.flowreel.animation.internal.layout;

import io.flowreel.animation.Direction;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.SheetOptions;
import io.flowreel.files.internal.sheets.Sheets;
import io.flowreel.files.internal.tables.CsvOutput;
import io.flowreel.files.internal.tables.JsonRecords;
import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Layouts as files. */
public final class LayoutFiles {
    private static final List<String> COLUMNS =
            List.of("event", "x", "y", "label", "resource", "icon", "wrap", "direction");

    private LayoutFiles() {}

    public static List<Place> read(Path file) {
        return Sheets.read(Source.of(file), SheetOptions.expecting(COLUMNS), LayoutFiles::read);
    }

    private static List<Place> read(Sheet sheet) throws IOException {
        int[] at = COLUMNS.stream().mapToInt(name -> sheet.find(List.of(name))).toArray();
        for (int i = 0; i < 3; i++) {
            if (at[i] < 0) {
                throw sheet.missing(COLUMNS.get(i), " A layout needs event, x and y.");
            }
        }
        var places = new ArrayList<Place>();
        var lines = new HashMap<String, Integer>();
        while (sheet.next()) {
            IntStream.of(at).forEach(sheet::refuseFault);
            String event = sheet.cell(at[0]);
            if (event.isEmpty()) {
                throw sheet.error(at[0], "it is empty.");
            }
            Integer earlier = lines.put(event, sheet.line());
            if (earlier != null) {
                throw sheet.error(at[0], Phrases.quoted(event) + " is already on line " + earlier + ". Keep one.");
            }
            places.add(new Place(
                    event,
                    coordinate(sheet, at[1]),
                    coordinate(sheet, at[2]),
                    at[3] < 0 ? Place.defaultLabel(event) : sheet.optionalCell(at[3]),
                    sheet.optionalCell(at[4]),
                    sheet.optionalCell(at[5]),
                    wrap(sheet, at[6]),
                    direction(sheet, at[7])));
        }
        return places;
    }

    private static double coordinate(Sheet sheet, int column) {
        double value = sheet.number(column);
        if (!(Math.abs(value) <= 1e9)) {
            throw sheet.error(column, Double.isNaN(value) ? "the number is missing." : "the number is too large.");
        }
        return value;
    }

    private static @Nullable Integer wrap(Sheet sheet, int column) {
        double wrap = sheet.number(column);
        if (!Double.isNaN(wrap) && (wrap < 0 || wrap != (int) wrap)) {
            throw sheet.error(column, Phrases.quoted(sheet.cell(column)) + " is not a whole number from 0 up.");
        }
        return Double.isNaN(wrap) ? null : (int) wrap;
    }

    private static @Nullable Direction direction(Sheet sheet, int column) {
        return switch (Spelling.key(sheet.optionalCell(column))) {
            case "" -> null;
            case "left" -> Direction.LEFT;
            case "right" -> Direction.RIGHT;
            default -> throw sheet.error(column, Phrases.quoted(sheet.cell(column)) + " is neither left nor right.");
        };
    }

    private static List<String> cells(Place place) {
        return List.of(
                place.event(),
                Numbers.text(place.x()),
                Numbers.text(place.y()),
                place.label(),
                place.resource(),
                place.icon(),
                Objects.toString(place.wrap(), ""),
                Objects.toString(place.direction(), "").toLowerCase(Locale.ROOT));
    }

    public static void write(Collection<Place> places, Path file) {
        List<List<String>> cells = places.stream().map(LayoutFiles::cells).toList();
        var table = new TextTable(
                IntStream.range(0, COLUMNS.size())
                        .mapToObj(column -> new TextTable.Field(
                                COLUMNS.get(column), row -> cells.get(row).get(column)))
                        .toList(),
                places.size());
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".json")) {
            AtomicFiles.writeText(
                    file, out -> JsonRecords.write(out, table, Set.of("event", "label", "resource", "icon"), true));
        } else if (name.endsWith(".csv")) {
            AtomicFiles.writeText(file, out -> CsvOutput.write(out, table));
        } else {
            throw new InputException(file + ": the name of a layout must end in .csv or .json.");
        }
    }
}
