package io.flowreel.resources.internal.rota;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Reads the rows of a table as shifts and breaks. */
public final class RotaTable {
    private static final List<String> NEEDED = List.of("from", "to", "units");
    private static final List<String> KNOWN = List.of("from", "to", "units", "days", "kind", "note");

    private final Map<String, Column<?>> columns = new HashMap<>();

    private RotaTable(Table table) {
        for (Column<?> column : table.columns()) {
            String key = Spelling.key(column.name());
            if (!KNOWN.contains(key)) { // to pass over "weekday" would put every shift on every day
                throw new IllegalArgumentException("A rota has no column " + Phrases.quoted(column.name()) + "."
                        + Spelling.suggestion(column.name(), KNOWN) + " Its columns are " + String.join(", ", KNOWN)
                        + ".");
            }
            columns.put(key, column);
        }
        if (!columns.keySet().containsAll(NEEDED) || table.isEmpty()) {
            throw new IllegalArgumentException(
                    "A rota needs the columns from, to and units, and a row for each shift.");
        }
    }

    public static List<Period> periods(Table table) {
        var rota = new RotaTable(table);
        var periods = new ArrayList<Period>();
        for (int row = 0; row < table.rowCount(); row++) {
            try {
                periods.add(rota.period(row));
            } catch (IllegalArgumentException wrong) {
                throw new IllegalArgumentException("Row " + (row + 1) + " of the rota: " + wrong.getMessage(), wrong);
            }
        }
        return periods;
    }

    private Period period(int row) {
        String kind = cell("kind", row).toLowerCase(Locale.ROOT);
        if (!List.of("", "shift", "break").contains(kind)) {
            throw new IllegalArgumentException(
                    "Its kind must be shift or break, but was " + Phrases.quoted(kind) + ".");
        }
        int units = Numbers.plainWhole(Numbers.withoutPointZero(cell("units", row)));
        if (units < 0) {
            throw new IllegalArgumentException(
                    "Its units must be a whole number, but were " + Phrases.quoted(cell("units", row)) + ".");
        }
        Period period = Period.daily(cell("from", row), cell("to", row), units, kind.equals("break"));
        return cell("days", row).isEmpty() ? period : period.on(days(cell("days", row)));
    }

    private String cell(String name, int row) {
        Column<?> column = columns.get(name);
        return column == null || column.isMissing(row)
                ? ""
                : String.valueOf(column.get(row)).strip();
    }

    /** Reads text such as "Mon-Fri 2025-12-25". */
    public static Period.Days days(String text) {
        Set<DayOfWeek> weekly = new HashSet<>();
        Set<LocalDate> dates = new HashSet<>();
        for (String part : text.replaceAll("\\s*[-\u2013]\\s*", "-").split("[,;\\s]+", 0)) {
            if (!part.isEmpty() && Character.isDigit(part.charAt(0))) {
                dates.add(date(part));
            } else {
                String[] ends = part.split("-", 2);
                DayOfWeek last = weekday(ends[ends.length - 1]);
                for (DayOfWeek day = weekday(ends[0]); day != last; day = day.plus(1)) {
                    weekly.add(day);
                }
                weekly.add(last);
            }
        }
        return new Period.Days(weekly, dates);
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw noDay(text);
        }
    }

    private static DayOfWeek weekday(String text) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (text.length() >= 3 && day.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                return day;
            }
        }
        throw noDay(text);
    }

    private static IllegalArgumentException noDay(String text) {
        return new IllegalArgumentException(
                Phrases.quoted(text) + " is not a day. Write days like \"Mon-Fri\", \"Sat Sun\" or \"2025-12-25\".");
    }
}
