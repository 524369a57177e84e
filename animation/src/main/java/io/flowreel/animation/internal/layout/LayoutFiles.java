package io.flowreel.animation.internal.layout;

import static java.util.Objects.requireNonNull;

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
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Layouts as files. */
public final class LayoutFiles {
    private static final List<String> COLUMNS =
            List.of("event", "x", "y", "label", "resource", "icon", "wrap", "direction");

    /** A row with no event is the next point of the corridor that this column names. */
    private static final String CORRIDOR = "corridor";

    private LayoutFiles() {}

    public static Places read(Path file) {
        return Sheets.read(
                Source.of(file), SheetOptions.expecting(COLUMNS), sheet -> read(sheet, file.resolveSibling("")));
    }

    private static Places read(Sheet sheet, Path folder) throws IOException {
        int[] at = COLUMNS.stream().mapToInt(name -> sheet.find(List.of(name))).toArray();
        for (int i = 0; i < 3; i++) {
            if (at[i] < 0) {
                throw sheet.missing(COLUMNS.get(i), " A layout needs event, x and y.");
            }
        }
        int corridor = sheet.find(List.of(CORRIDOR));
        var places = new ArrayList<Place>();
        var lines = new HashMap<String, Integer>();
        var points = new LinkedHashMap<String, List<Corridor.Point>>();
        var firstLines = new HashMap<String, Integer>();
        while (sheet.next()) {
            IntStream.of(at).forEach(sheet::refuseFault);
            String event = sheet.cell(at[0]);
            if (event.isEmpty()) {
                String name = sheet.optionalCell(corridor);
                if (name.isEmpty()) {
                    throw sheet.error(at[0], "it is empty.");
                }
                firstLines.putIfAbsent(name, sheet.line());
                points.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(new Corridor.Point(coordinate(sheet, at[1]), coordinate(sheet, at[2])));
                continue;
            }
            Integer earlier = lines.put(event, sheet.line());
            if (earlier != null) {
                throw sheet.error(at[0], Phrases.quoted(event) + " is already on line " + earlier + ". Keep one.");
            }
            places.add(withDetails(
                    sheet,
                    new Place(
                            event,
                            coordinate(sheet, at[1]),
                            coordinate(sheet, at[2]),
                            at[3] < 0 ? Place.defaultLabel(event) : sheet.optionalCell(at[3]),
                            sheet.optionalCell(at[4]),
                            sheet.optionalCell(at[5]),
                            wrap(sheet, at[6]),
                            direction(sheet, at[7]),
                            Map.of())));
        }
        var corridors = new ArrayList<Corridor>();
        points.forEach((name, own) -> {
            if (own.size() < 2) {
                throw sheet.error(
                        requireNonNull(firstLines.get(name)),
                        corridor,
                        Phrases.quoted(name) + " has one point. A corridor needs a row for each end.");
            }
            corridors.add(new Corridor(name, own));
        });
        return new Places(Places.index(places), List.copyOf(corridors), folder);
    }

    private static Place withDetails(Sheet sheet, Place plain) {
        Place place = plain;
        for (Detail detail : Detail.values()) {
            int column = sheet.find(List.of(detail.column()));
            sheet.refuseFault(column);
            if (!sheet.optionalCell(column).isEmpty()) {
                place = place.with(
                        detail,
                        detail.isSwitch() ? (Object) isOn(sheet, column) : (Object) number(sheet, column, detail));
            }
        }
        boolean hasX = place.details().containsKey(Detail.DOOR_X.column());
        if (hasX != place.details().containsKey(Detail.DOOR_Y.column())) {
            Detail given = hasX ? Detail.DOOR_X : Detail.DOOR_Y;
            throw sheet.error(sheet.find(List.of(given.column())), "a door needs both door_x and door_y.");
        }
        return place;
    }

    private static boolean isOn(Sheet sheet, int column) {
        return switch (Spelling.key(sheet.cell(column))) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw sheet.error(column, Phrases.quoted(sheet.cell(column)) + " is neither true nor false.");
        };
    }

    private static double number(Sheet sheet, int column, Detail detail) {
        double value = coordinate(sheet, column);
        detail.faultOf(value).ifPresent(fault -> {
            throw sheet.error(column, "it " + fault + ".");
        });
        return value;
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

    private static Map<String, Object> cells(Place place) {
        var cells = new HashMap<>(place.details());
        cells.putAll(Map.of(
                "event", place.event(),
                "x", place.x(),
                "y", place.y(),
                "label", place.label(),
                "resource", place.resource(),
                "icon", place.icon(),
                "wrap", Objects.toString(place.wrap(), ""),
                "direction", Objects.toString(place.direction(), "").toLowerCase(Locale.ROOT)));
        return cells;
    }

    public static void write(Places places, Path file) {
        var rows = new ArrayList<Map<String, Object>>();
        places.byEvent().values().forEach(place -> rows.add(cells(place)));
        for (Corridor corridor : places.corridors()) {
            corridor.points().forEach(at -> rows.add(Map.of("x", at.x(), "y", at.y(), CORRIDOR, corridor.name())));
        }
        Stream<String> used = Stream.concat(Arrays.stream(Detail.values()).map(Detail::column), Stream.of(CORRIDOR))
                .filter(column -> rows.stream().anyMatch(row -> row.containsKey(column)));
        var table = new TextTable(
                Stream.concat(COLUMNS.stream(), used)
                        .map(column -> new TextTable.Field(
                                column, row -> Numbers.textOf(rows.get(row).getOrDefault(column, ""))))
                        .toList(),
                rows.size());
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".json")) {
            AtomicFiles.writeText(
                    file,
                    out -> JsonRecords.write(out, table, Set.of("event", "label", "resource", "icon", CORRIDOR), true));
        } else if (name.endsWith(".csv")) {
            AtomicFiles.writeText(file, out -> CsvOutput.write(out, table));
        } else {
            throw new InputException(file + ": the name of a layout must end in .csv or .json.");
        }
    }
}
