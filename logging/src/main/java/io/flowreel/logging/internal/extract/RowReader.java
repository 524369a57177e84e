package io.flowreel.logging.internal.extract;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.times.Notation;
import io.flowreel.logging.internal.times.TimeColumn;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Reads each row's cells into an extract, and leaves out the rows that lack what any shape needs. */
final class RowReader {
    private final Extract extract;
    private final Sheet sheet;
    private final Rows rows;
    private final Mapping mapping;
    private final KindReader kinds;
    private final RowFilter filter;
    private final Map<String, String> renames = new HashMap<>();
    private final TimeColumn[] times;
    private final int[] ids;
    private final int[] extraColumns;
    private final TextColumn[] extras;
    private final int typeColumn;
    private final int eventColumn;
    private final int pathwayColumn;
    private final int unitColumn;
    private final int runColumn;
    private final int resourceColumn;
    private final int lengthColumn;
    private final int valueColumn;

    /** The rows whose length is written as hours and minutes, and so is in seconds. */
    private final BitSet lengthInSeconds = new BitSet();

    RowReader(Extract extract) {
        this.extract = extract;
        sheet = extract.sheet;
        rows = extract.rows;
        mapping = extract.mapping;
        extract.settings
                .all(ReadOption.RENAME)
                .forEach(pair ->
                        renames.put(pair.substring(0, pair.indexOf('=', 1)), pair.substring(pair.indexOf('=', 1) + 1)));
        kinds = new KindReader(extract, this::renamed);
        filter = new RowFilter(sheet, extract.settings);
        times = extract.clock.columns().toArray(TimeColumn[]::new);
        ids = mapping.ids.stream().mapToInt(index -> index).toArray();
        extraColumns = extract.extras.keySet().stream().mapToInt(index -> index).toArray();
        extras = extract.extras.values().stream().map(rows::extra).toArray(TextColumn[]::new);
        typeColumn = mapping.column(ReadOption.TYPE_COL);
        eventColumn = mapping.column(ReadOption.EVENT_COL);
        pathwayColumn = mapping.column(ReadOption.PATHWAY_COL);
        unitColumn = mapping.column(ReadOption.RESOURCE_ID_COL);
        runColumn = mapping.column(ReadOption.RUN_COL);
        resourceColumn = mapping.form == Mapping.Form.EVENT ? -1 : mapping.column(ReadOption.RESOURCE_COL);
        lengthColumn = mapping.column(ReadOption.LENGTH_COL);
        valueColumn = extract.extras.entrySet().stream()
                .filter(extra -> Headings.VALUE.equalsIgnoreCase(extra.getValue()))
                .max(Comparator.comparing(extra -> Headings.VALUE.equals(extra.getValue())))
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    void readAll() throws IOException {
        int first = times[0].cells.column();
        String firstHeading = sheet.headings().get(first);
        while (sheet.nextOfAny()) {
            // Where files were joined end to end, the header comes again.
            if (!sheet.cell(first).equals(firstHeading) || firstHeading.isEmpty()) {
                readRow();
            }
        }
        filter.report(extract.account::say, extract.account::warn);
        extract.settings
                .get(ReadOption.TIME_UNIT)
                .ifPresent(unit -> rows.timeline = rows.timeline.withUnit(Timeline.unitNamed(unit)));
        extract.clock.settle(rows, extract.account::say, extract.account::warn);
        for (int row = 0; row < rows.size(); row++) {
            finishRow(row);
        }
        for (int i = 0; i < extras.length; i++) {
            if (sheet.headings().get(extraColumns[i]).isEmpty() && !extras[i].hasValues(rows.size())) {
                rows.extras()
                        .remove(extract.extras.remove(extraColumns[i])); // only a separator at the end of each line
            }
        }
    }

    private String renamed(String name) {
        return renames.isEmpty() ? name : renames.getOrDefault(name, name);
    }

    private void readRow() {
        int kindNumber = kinds.read();
        Kind kind = rows.kinds().get(kindNumber);
        boolean mayBeFact = kind.role() == Role.RUN || kind.role() == Role.MEASURE || kind.role() == Role.UNIT_STATE;
        String id = id(mayBeFact);
        boolean isFact = mayBeFact && id.isEmpty();
        if (isFact ? kind.role() == Role.RUN && readDescription(kind.event()) : !filter.passes()) {
            return;
        }
        if (rows.size() == ReadLimits.ROWS) {
            throw ReadLimits.exceeded(sheet.name(), "the number of rows", ReadLimits.ROWS);
        }
        int row = rows.add(rows.entity.encode(renamed(id)), kindNumber, 0);
        rows.line.set(row, sheet.line());
        if (!sheet.rowFault().isEmpty()) {
            extract.leaveOut(row, -1, sheet.rowFault());
            return;
        }
        if (kind.event().isEmpty() || kind.type().isEmpty()) {
            leaveOutFor(row, kind.event().isEmpty() ? eventColumn : typeColumn, "it is empty.");
        } else if (id.isEmpty() && kind.role().moves()) {
            leaveOutFor(row, ids[ids.length - 1], "the entity's id is empty.");
        }
        for (TimeColumn time : times) {
            time.read(row);
        }
        readOptional(row);
        if (isFact && valueColumn >= 0) {
            String value = sheet.optionalCell(valueColumn);
            rows.extra(Headings.VALUE)
                    .set(
                            row,
                            kind.role() == Role.MEASURE && !value.isEmpty()
                                    ? Numbers.text(number(row, valueColumn))
                                    : value);
        }
    }

    private void leaveOutFor(int row, int column, String reason) {
        extract.leaveOut(row, column, sheet.fault(column).isEmpty() ? reason : sheet.fault(column));
    }

    /** In a program's log, NA is an id like any other. In an extract, marks such as NULL are none. */
    private String id(boolean mayBeFact) {
        if (ids.length == 0) {
            return Integer.toString(rows.size() + 1);
        }
        int column = ids[ids.length - 1];
        String id = mayBeFact || (typeColumn < 0 && !sheet.cell(column).equals("NA"))
                ? sheet.optionalCell(column)
                : sheet.cell(column);
        return ids.length == 1 || id.isEmpty() ? id : sheet.cell(ids[0]) + "/" + id;
    }

    private void readOptional(int row) {
        rows.pathway.set(row, renamed(sheet.optionalCell(pathwayColumn)));
        rows.unit.set(row, renamed(Numbers.withoutPointZero(sheet.optionalCell(unitColumn))));
        rows.run.set(row, Numbers.withoutPointZero(sheet.optionalCell(runColumn)));
        rows.priority.set(row, number(row, mapping.priority));
        rows.outcome.set(row, sheet.optionalCell(mapping.outcome));
        for (int i = 0; i < extras.length; i++) {
            extras[i].set(row, renamed(sheet.optionalCell(extraColumns[i])));
        }
        if (resourceColumn >= 0) {
            extract.resources.set(row, renamed(sheet.optionalCell(resourceColumn)));
        }
        if (lengthColumn >= 0) {
            String text = sheet.cell(lengthColumn);
            lengthInSeconds.set(row, text.indexOf(':') > 0 && !Double.isNaN(DateText.timeAlone(text)));
            extract.lengths.set(row, lengthInSeconds.get(row) ? DateText.timeAlone(text) : number(row, lengthColumn));
        }
    }

    private double number(int row, int column) {
        if (column < 0) {
            return Double.NaN;
        }
        String text = sheet.cell(column);
        double value = text.isEmpty() ? Double.NaN : sheet.numberOrNaN(column);
        if (Double.isNaN(value)
                && (!sheet.fault(column).isEmpty() || (!text.isEmpty() && !Notation.meansMissing(text)))) {
            leaveOutFor(row, column, Phrases.quoted(text) + " is not a number.");
        }
        return value;
    }

    private void finishRow(int row) {
        double first = Double.NaN;
        for (TimeColumn time : times) {
            if (time.hasFault(row)) {
                extract.leaveOut(row, time);
            }
            first = Double.isNaN(first) ? time.get(row) : first;
        }
        if (Double.isNaN(first)) {
            extract.leaveOut(row, times[Math.max(0, mapping.timeRoles.indexOf(ReadOption.START_COL))]);
        } else {
            rows.time.set(row, first);
        }
        ChronoUnit unit = lengthInSeconds.get(row) ? ChronoUnit.SECONDS : mapping.lengthUnit;
        if (unit != null) {
            extract.lengths.set(row, extract.lengths.get(row) * extract.clock.ticks(unit));
        }
    }

    /** Takes in a fact that describes the whole log, and says whether this is one. */
    private boolean readDescription(String event) {
        String value = sheet.cell(valueColumn);
        try {
            switch (valueColumn < 0 ? "" : event) {
                case Events.TIME_UNIT -> rows.timeline = rows.timeline.withUnit(Timeline.unitNamed(value));
                case Events.START ->
                    rows.timeline = rows.timeline.withStart(LocalDateTime.parse(value.replace(' ', 'T')));
                case Events.UTC_OFFSET -> rows.timeline = rows.timeline.withOffset(Integer.parseInt(value));
                case Events.CLOCK_CHANGE ->
                    rows.timeline = rows.timeline.withClockChange(
                            new Timeline.ClockChange(sheet.number(times[0].cells.column()), Integer.parseInt(value)));
                case Events.STEPS -> rows.ofSteps = true;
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
