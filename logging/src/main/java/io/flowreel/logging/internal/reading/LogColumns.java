package io.flowreel.logging.internal.reading;

import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which column of a sheet is which column of a log; -1 where there is none. */
final class LogColumns {
    static final String START = ReadSettings.START_COLUMN;
    static final String END = ReadSettings.END_COLUMN;
    static final List<String> LIFECYCLE = List.of("lifecycle:transition", "lifecycle", "lifecycle id", "transition");

    private static final Map<String, List<String>> HEADINGS = Map.of(
            Headings.ENTITY,
            List.of(Headings.ENTITY, "patient", "case id", "case:concept:name", "patient id", "entity", "case"),
            Headings.EVENT,
            List.of(Headings.EVENT, "activity", "concept:name"),
            Headings.TIME,
            List.of(Headings.TIME, "timestamp", "time:timestamp", "complete timestamp", "datetime"),
            Headings.RUN,
            List.of(Headings.RUN, "run", "replication"),
            START,
            List.of(START, "start", "start timestamp", "start datetime", "start date", "started", "begin"),
            END,
            List.of(
                    END,
                    "end",
                    "end timestamp",
                    "end datetime",
                    "end date",
                    "ended",
                    "finish",
                    "finish time",
                    "complete",
                    "complete timestamp",
                    "time:timestamp"));
    private static final Map<String, String> FLAGS = Map.of(
            Headings.ENTITY,
            "--entity-col",
            Headings.EVENT,
            "--event-col",
            Headings.TIME,
            "--time-col, or with --start-col and --end-col",
            START,
            "--start-col",
            END,
            "--end-col");
    private static final List<String> ALL =
            Stream.concat(Headings.COLUMNS.stream(), Stream.of(START, END)).toList();

    /** A column of dates that may belong with times of day in another, or -1. */
    final int date;

    private final Sheet sheet;
    private final Map<String, Integer> found = new HashMap<>();

    LogColumns(Sheet sheet, ReadSettings settings) {
        this.sheet = sheet;
        for (String column : ALL) {
            settings.get(column).ifPresent(heading -> take(column, heading));
        }
        boolean spans = found.containsKey(START) || found.containsKey(END) || looksLikeSpans();
        for (String column : spans ? ALL : Headings.COLUMNS) {
            if (spans && (column.equals(Headings.TIME) || column.equals(Headings.TYPE))) {
                found.remove(column);
                continue;
            }
            if (!found.containsKey(column)) {
                int index = sheet.find(headingsOf(column));
                found.put(column, found.containsValue(index) ? -1 : index);
            }
            if (of(column) < 0 && FLAGS.containsKey(column)) {
                throw sheet.missing(column, " Name the right one with " + FLAGS.get(column) + ".");
            }
        }
        date = sheet.headings().stream().map(Spelling::key).toList().indexOf("date");
    }

    private void take(String column, String heading) {
        int index = sheet.find(List.of(heading));
        if (index < 0) {
            throw sheet.missing(heading, "");
        }
        if (found.containsValue(index)) {
            throw new InputException(
                    sheet.name() + ": column " + Phrases.quoted(heading) + " is named for two purposes.");
        }
        found.put(column, index);
    }

    private boolean looksLikeSpans() {
        return !found.containsKey(Headings.TIME)
                && !found.containsKey(Headings.TYPE)
                && sheet.find(List.of(Headings.TIME, Headings.TYPE)) < 0
                && sheet.find(headingsOf(START)) >= 0
                && sheet.find(headingsOf(END)) >= 0;
    }

    static List<String> headingsOf(String column) {
        return HEADINGS.getOrDefault(column, List.of(column));
    }

    /** Every heading that may be in the header. */
    static List<String> expected(ReadSettings settings) {
        var all = new ArrayList<>(CiwRecords.HEADINGS);
        for (String column : ALL) {
            all.addAll(headingsOf(column));
            settings.get(column).ifPresent(all::add);
        }
        return all;
    }

    int of(String column) {
        return found.getOrDefault(column, -1);
    }

    /** Each column that was found, and under which heading if not its own. */
    List<String> described() {
        return ALL.stream()
                .filter(column -> of(column) >= 0)
                .map(column -> {
                    String heading = sheet.headings().get(of(column));
                    return heading.equals(column) ? column : column + " from " + Phrases.quoted(heading);
                })
                .toList();
    }

    /** The name under which each other column is kept, by its index. An unnamed first column is a row index. */
    Map<Integer, String> extras() {
        var extras = new LinkedHashMap<Integer, String>();
        Set<String> reserved = Headings.COLUMNS.stream().map(Spelling::key).collect(Collectors.toSet());
        var taken = new HashSet<String>();
        for (int index = 0; index < sheet.headings().size(); index++) {
            String heading = sheet.headings().get(index);
            if (found.containsValue(index) || (index == 0 && (heading.isEmpty() || heading.equals("Unnamed: 0")))) {
                continue;
            }
            String name = heading.isEmpty() ? "column_" + (index + 1) : heading;
            for (int copy = 2; reserved.contains(Spelling.key(name)) || !taken.add(name); copy++) {
                name = heading + "_" + copy;
            }
            extras.put(index, name);
        }
        return extras;
    }
}
