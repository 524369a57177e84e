package io.flowreel.logging.internal.extract;

import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Doubles;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.times.Clock;
import io.flowreel.logging.internal.times.TimeColumn;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table with their cells read, one for each, before its shape gives them a meaning. */
public final class Extract {
    public final Sheet sheet;
    public final Mapping mapping;
    public final ReadSettings settings;
    public final Clock clock;
    public final Account account;

    /** Each row's names and extras. Its time is the first that it has, in the clock's ticks. */
    public final Rows rows = new Rows();

    /** In a table of steps, where it may name a unit rather than a store. */
    public final TextColumn resources = new TextColumn();

    /** The name under which each other column is kept, by its index. */
    public final Map<Integer, String> extras = new LinkedHashMap<>();

    final Doubles lengths = new Doubles();
    private final BitSet out = new BitSet();

    private Extract(Sheet sheet, Mapping mapping, ReadSettings settings) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.settings = settings;
        clock = new Clock(sheet, mapping.times, settings);
        account = new Account(sheet);
        rows.source = sheet.name();
        nameExtras();
    }

    /** Reads the rest of a sheet. */
    public static Extract read(Sheet sheet, Mapping mapping, ReadSettings settings) throws IOException {
        var extract = new Extract(sheet, mapping, settings);
        new RowReader(extract).readAll();
        return extract;
    }

    /** An unnamed first column is a row index, and is not kept. */
    private void nameExtras() {
        Set<String> reserved = Headings.COLUMNS.stream().map(Spelling::key).collect(Collectors.toSet());
        var taken = new HashSet<String>();
        for (int index = 0; index < sheet.headings().size(); index++) {
            String heading = sheet.headings().get(index);
            if (mapping.consumes(index) || (index == 0 && (heading.isEmpty() || heading.equals("Unnamed: 0")))) {
                continue;
            }
            String name = heading.isEmpty() ? "column_" + (index + 1) : heading;
            for (int copy = 2; reserved.contains(Spelling.key(name)) || !taken.add(name); copy++) {
                name = heading + "_" + copy;
            }
            extras.put(index, name);
        }
    }

    /** The times that an option names or would name, if there are any. */
    public @Nullable TimeColumn times(ReadOption role) {
        int index = mapping.timeRoles.indexOf(role);
        return index < 0 ? null : clock.columns().get(index);
    }

    /** A row's time in a role; NaN if it has none. */
    public double time(ReadOption role, int row) {
        TimeColumn column = times(role);
        return column == null ? Double.NaN : column.get(row);
    }

    /** A row's length in ticks; NaN if it has none. */
    public double length(int row) {
        return lengths.get(row);
    }

    /** A row's text in a column that is kept as an extra; empty for any other. */
    public String text(int column, int row) {
        String name = extras.get(column);
        return name == null ? "" : rows.extraAt(name, row);
    }

    public String heading(int column) {
        return Phrases.quoted(sheet.headings().get(column));
    }

    /** The same for the rows of one entity in one run. */
    public long visit(int row) {
        return (long) rows.run.code(row) << 32 | Integer.toUnsignedLong(rows.entity.code(row));
    }

    public IntStream usable() {
        return IntStream.range(0, rows.size()).filter(this::isUsable);
    }

    public boolean isUsable(int row) {
        return !out.get(row);
    }

    public boolean isWhole() {
        return out.isEmpty();
    }

    /** Leaves a row out because of a column, or of -1 for the whole row. The first reason stands. */
    public void leaveOut(int row, int column, String reason) {
        if (isUsable(row)) {
            out.set(row);
            account.unusable(rows.line.get(row), column, reason);
        }
    }

    public void leaveOut(int row, TimeColumn missing) {
        leaveOut(row, missing.cells.column(), missing.whyNone(row));
    }

    /** Leaves out a row that means nothing without another that is unusable. */
    public void leaveOutWith(int row, int unusable) {
        if (isUsable(row)) {
            out.set(row);
            account.goesWith(rows.line.get(row), rows.line.get(unusable));
        }
    }

    /** Keeps a row that only repeats another from counting. */
    public void markRepeat(int row, int original) {
        rows.repeated.set(row, 1);
        account.repeats(rows.line.get(row), rows.line.get(original));
    }
}
