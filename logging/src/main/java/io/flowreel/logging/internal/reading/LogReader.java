package io.flowreel.logging.internal.reading;

import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.SheetOptions;
import io.flowreel.files.internal.sheets.Sheets;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.xes.XesReader;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The one reader of logs: turns the rows of any sheet into the rows of a log. */
public final class LogReader {
    private final Sheet sheet;
    private final LogColumns columns;
    private final Rows rows = new Rows();
    private final KindReader kinds;
    private final TimeReader times;
    private final int[] extraColumns;
    private final TextColumn[] extras;
    private final int entityColumn;
    private final int valueColumn;
    private final int[] optional;

    private LogReader(Sheet sheet, ReadSettings settings) {
        this.sheet = sheet;
        rows.source = sheet.name();
        columns = new LogColumns(sheet, settings);
        kinds = new KindReader(sheet, rows, columns);
        times = new TimeReader(sheet, rows, settings);
        Map<Integer, String> names = columns.extras();
        extraColumns = names.keySet().stream().mapToInt(index -> index).toArray();
        extras = names.values().stream().map(rows::extra).toArray(TextColumn[]::new);
        entityColumn = columns.of(Headings.ENTITY);
        valueColumn = names.keySet().stream()
                .filter(index -> Headings.VALUE.equals(names.get(index)))
                .findFirst()
                .orElseGet(() -> names.keySet().stream()
                        .filter(index -> Headings.VALUE.equalsIgnoreCase(names.get(index)))
                        .findFirst()
                        .orElse(-1));
        optional = Stream.of(Headings.PATHWAY, Headings.UNIT, Headings.RUN, Headings.PRIORITY, Headings.OUTCOME)
                .mapToInt(columns::of)
                .toArray();
    }

    public static Rows read(Source source, ReadSettings settings) {
        var options = new SheetOptions(
                LogColumns.expected(settings),
                settings.get(ReadSettings.SHEET),
                Optional.empty(),
                settings.get(ReadSettings.DECIMAL).orElse("\0").charAt(0),
                List.of(XesReader::open));
        return Sheets.read(source, options, sheet -> read(sheet, settings));
    }

    public static Rows read(Sheet sheet, ReadSettings settings) {
        try {
            if (sheet.headings().isEmpty()) {
                return new Rows();
            }
            if (CiwRecords.areIn(sheet)) {
                var ownColumns = new HashMap<>(settings.values());
                ownColumns.keySet().retainAll(Set.of(Events.TIME_UNIT));
                return read(CiwRecords.asLog(sheet, settings), new ReadSettings(ownColumns));
            }
            return new LogReader(sheet, settings).readAll(settings);
        } catch (IOException e) {
            throw FileErrors.reading(sheet.name(), e);
        }
    }

    private Rows readAll(ReadSettings settings) throws IOException {
        int end = columns.of(LogColumns.END);
        int time = columns.of(end < 0 ? Headings.TIME : LogColumns.START);
        while (sheet.next()) {
            if (sheet.cell(time).equals(sheet.headings().get(time))
                    && sheet.cell(entityColumn).equals(sheet.headings().get(entityColumn))) {
                continue; // the header again, where files were joined end to end
            }
            int kind = kinds.read();
            if (readRow(kind, time) && !sheet.optionalCell(end).isEmpty()) {
                readRow(kind, end);
                Uses.setRole(rows, rows.size() - 1, Role.USE_END);
            }
        }
        settings.get(Events.TIME_UNIT)
                .ifPresent(unit -> rows.timeline = rows.timeline.withUnit(Timeline.unitNamed(unit)));
        times.finish();
        int lifecycle = columns.of(Headings.TYPE) < 0 && end < 0
                ? Arrays.binarySearch(extraColumns, sheet.find(LogColumns.LIFECYCLE))
                : -1;
        if (lifecycle >= 0) {
            Uses.fromLifecycle(rows, extras[lifecycle]);
        }
        Rows log = end < 0 ? rows : Uses.inOrderOfStarts(rows, sheet.notes());
        for (int i = 0; i < extras.length; i++) {
            if (sheet.headings().get(extraColumns[i]).isEmpty() && !extras[i].hasValues(rows.size())) {
                log.extras().remove(columns.extras().get(extraColumns[i])); // only a separator at the end of each line
            }
        }
        log.readingNotes = List.copyOf(sheet.notes());
        log.readAs = sheet.format() + "; " + String.join(", ", columns.described());
        return log;
    }

    /** Adds the current row at the time in a column, unless it describes the timeline. */
    private boolean readRow(int kindNumber, int timeColumn) {
        Kind kind = rows.kinds().get(kindNumber);
        boolean isFact = kind.role() == Role.RUN || kind.role() == Role.MEASURE || kind.role() == Role.UNIT_STATE;
        String id = isFact ? sheet.optionalCell(entityColumn) : sheet.cell(entityColumn);
        if (id.isEmpty() && kind.role().moves()) {
            throw sheet.error(entityColumn, "the entity's id is empty.");
        }
        if (id.isEmpty() && kind.role() == Role.RUN && readTimeline(kind.event(), timeColumn)) {
            return false;
        }
        if (rows.size() == ReadLimits.ROWS) {
            throw ReadLimits.exceeded(sheet.name(), "the number of rows", ReadLimits.ROWS);
        }
        int row = rows.add(rows.entity.encode(id), kindNumber, 0);
        times.read(timeColumn, columns.date, row);
        rows.line.set(row, sheet.line());
        rows.pathway.set(row, sheet.optionalCell(optional[0]));
        rows.unit.set(row, Numbers.withoutPointZero(sheet.optionalCell(optional[1])));
        rows.run.set(row, Numbers.withoutPointZero(sheet.optionalCell(optional[2])));
        rows.priority.set(row, sheet.number(optional[3]));
        rows.outcome.set(row, sheet.optionalCell(optional[4]));
        for (int i = 0; i < extras.length; i++) {
            extras[i].set(row, sheet.optionalCell(extraColumns[i]));
        }
        if (id.isEmpty() && isFact && valueColumn >= 0) {
            boolean isNumber = kind.role() == Role.MEASURE
                    && !sheet.optionalCell(valueColumn).isEmpty();
            rows.extra(Headings.VALUE)
                    .set(row, isNumber ? Numbers.text(sheet.number(valueColumn)) : sheet.optionalCell(valueColumn));
        }
        return true;
    }

    private boolean readTimeline(String event, int timeColumn) {
        String value = sheet.cell(valueColumn);
        try {
            switch (valueColumn < 0 ? "" : event) {
                case Events.TIME_UNIT -> rows.timeline = rows.timeline.withUnit(Timeline.unitNamed(value));
                case Events.START ->
                    rows.timeline = rows.timeline.withStart(LocalDateTime.parse(value.replace(' ', 'T')));
                case Events.CLOCK_CHANGE ->
                    rows.timeline = rows.timeline.withClockChange(
                            new Timeline.ClockChange(sheet.number(timeColumn), Integer.parseInt(value)));
                default -> {
                    return false;
                }
            }
            return true;
        } catch (DateTimeParseException | NumberFormatException | InputException | FileException e) {
            throw sheet.error(valueColumn, Phrases.quoted(value) + " is not a valid " + event + ".");
        }
    }
}
