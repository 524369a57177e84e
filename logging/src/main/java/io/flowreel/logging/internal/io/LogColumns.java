package io.flowreel.logging.internal.io;

import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.Names;
import io.flowreel.logging.internal.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which column of a sheet is which column of a log; -1 where there is none. */
final class LogColumns {
    private static final Map<String, List<String>> HEADINGS = Map.of(
            Words.ENTITY,
                    List.of(Words.ENTITY, "patient", "case id", "case:concept:name", "patient id", "entity", "case"),
            Words.EVENT, List.of(Words.EVENT, "activity", "concept:name"),
            Words.TIME, List.of(Words.TIME, "timestamp", "time:timestamp", "complete timestamp", "datetime"),
            Words.RUN, List.of(Words.RUN, "run", "replication"));
    private static final Map<String, String> FLAGS =
            Map.of(Words.ENTITY, "--entity-col", Words.EVENT, "--event-col", Words.TIME, "--time-col");

    private final Map<String, Integer> found = new HashMap<>();

    LogColumns(Sheet sheet, ReadSettings settings) {
        for (String column : Words.COLUMNS) {
            settings.get(column).ifPresent(heading -> {
                int index = sheet.find(List.of(heading));
                if (index < 0) {
                    throw sheet.missing(heading, "");
                }
                if (found.containsValue(index)) {
                    throw new InputException(
                            sheet.name() + ": column " + Names.quoted(heading) + " is named for two purposes.");
                }
                found.put(column, index);
            });
        }
        for (String column : Words.COLUMNS) {
            if (!found.containsKey(column)) {
                int index = sheet.find(HEADINGS.getOrDefault(column, List.of(column)));
                found.put(column, found.containsValue(index) ? -1 : index);
            }
            if (of(column) < 0 && FLAGS.containsKey(column)) {
                throw sheet.missing(column, " Name the right one with " + FLAGS.get(column) + ".");
            }
        }
    }

    /** Every heading that may be in the header. */
    static List<String> expected(ReadSettings settings) {
        var all = new ArrayList<>(Words.COLUMNS);
        HEADINGS.values().forEach(all::addAll);
        Words.COLUMNS.forEach(column -> settings.get(column).ifPresent(all::add));
        return all;
    }

    int of(String column) {
        return found.getOrDefault(column, -1);
    }

    /** The name under which each other column is kept, by its index. An unnamed first column is a row index. */
    Map<Integer, String> extras(Sheet sheet) {
        var extras = new LinkedHashMap<Integer, String>();
        Set<String> reserved = Words.COLUMNS.stream().map(Names::key).collect(Collectors.toSet());
        var taken = new HashSet<String>();
        for (int index = 0; index < sheet.headings().size(); index++) {
            String heading = sheet.headings().get(index);
            if (found.containsValue(index) || (index == 0 && (heading.isEmpty() || heading.equals("Unnamed: 0")))) {
                continue;
            }
            String name = heading.isEmpty() ? "column_" + (index + 1) : heading;
            for (int copy = 2; reserved.contains(Names.key(name)) || !taken.add(name); copy++) {
                name = heading + "_" + copy;
            }
            extras.put(index, name);
        }
        return extras;
    }
}
