package io.flowreel.logging.internal.io;

import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.Kind;
import io.flowreel.logging.internal.Names;
import io.flowreel.logging.internal.Numbers;
import io.flowreel.logging.internal.Role;
import io.flowreel.logging.internal.Rows;
import io.flowreel.logging.internal.Texts;
import io.flowreel.logging.internal.Timeline;
import io.flowreel.logging.internal.Words;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one reader of logs: turns the rows of any sheet into the rows of a log. */
public final class LogReader {
    private final Sheet sheet;
    private final LogColumns columns;
    private final Rows rows = new Rows();
    private final Map<List<String>, Integer> kinds = new HashMap<>();

    private LogReader(Sheet sheet, ReadSettings settings) {
        this.sheet = sheet;
        columns = new LogColumns(sheet, settings);
        rows.source = sheet.name();
    }

    public static Rows read(Source source, ReadSettings settings) {
        return Sheets.read(source, LogColumns.expected(settings), sheet -> read(sheet, settings));
    }

    public static Rows read(Sheet sheet, ReadSettings settings) {
        Rows rows;
        try {
            rows = sheet.headings().isEmpty() ? new Rows() : new LogReader(sheet, settings).readRows();
        } catch (IOException e) {
            throw FileErrors.reading(sheet.name(), e);
        }
        settings.get(Words.TIME_UNIT)
                .ifPresent(unit -> rows.timeline = rows.timeline.withUnit(Timeline.unitNamed(unit)));
        rows.readingNotes = List.copyOf(sheet.notes());
        return rows;
    }

    private Rows readRows() throws IOException {
        int entity = columns.of(Words.ENTITY);
        int time = columns.of(Words.TIME);
        int pathway = columns.of(Words.PATHWAY);
        int unit = columns.of(Words.UNIT);
        int run = columns.of(Words.RUN);
        int priority = columns.of(Words.PRIORITY);
        int outcome = columns.of(Words.OUTCOME);
        var extras = new LinkedHashMap<Integer, Texts>();
        columns.extras(sheet).forEach((index, name) -> extras.put(index, rows.extra(name)));
        while (sheet.next()) {
            int kindNumber = kind();
            Kind kind = rows.kinds().get(kindNumber);
            String id = sheet.cell(entity);
            if (id.isEmpty() && kind.role().moves()) {
                throw sheet.error(entity, "the entity's id is empty.");
            }
            if (id.isEmpty() && kind.role() == Role.RUN && readTimeline(kind.event())) {
                continue;
            }
            double at = sheet.number(time);
            if (Double.isNaN(at)) {
                throw sheet.error(time, "the time is missing.");
            }
            int row = rows.add(rows.entity.encode(id), kindNumber, at);
            rows.line.set(row, sheet.line());
            rows.pathway.set(row, sheet.optionalCell(pathway));
            rows.unit.set(row, Numbers.withoutPointZero(sheet.optionalCell(unit)));
            rows.run.set(row, Numbers.withoutPointZero(sheet.optionalCell(run)));
            rows.priority.set(row, sheet.number(priority));
            rows.outcome.set(row, sheet.optionalCell(outcome));
            extras.forEach((index, column) -> column.set(row, sheet.optionalCell(index)));
        }
        return rows;
    }

    private int kind() {
        int typeColumn = columns.of(Words.TYPE);
        String type = typeColumn < 0 ? Role.QUEUE.type : sheet.cell(typeColumn);
        String event = sheet.cell(columns.of(Words.EVENT));
        String resource = sheet.optionalCell(columns.of(Words.RESOURCE));
        return kinds.computeIfAbsent(List.of(type, event, resource), unused -> {
            if (event.isEmpty() || type.isEmpty()) {
                throw sheet.error(event.isEmpty() ? columns.of(Words.EVENT) : typeColumn, "it is empty.");
            }
            return rows.kindNumber(new Kind(type, event, resource));
        });
    }

    private boolean readTimeline(String event) {
        int column = sheet.find(List.of(Words.VALUE));
        try {
            switch (column < 0 ? "" : event) {
                case Words.TIME_UNIT -> rows.timeline = rows.timeline.withUnit(Timeline.unitNamed(sheet.cell(column)));
                case Words.START -> rows.timeline = rows.timeline.withStart(LocalDateTime.parse(sheet.cell(column)));
                default -> {
                    return false;
                }
            }
            return true;
        } catch (DateTimeParseException | InputException e) {
            throw sheet.error(column, Names.quoted(sheet.cell(column)) + " is not a valid " + event + ".");
        }
    }
}
