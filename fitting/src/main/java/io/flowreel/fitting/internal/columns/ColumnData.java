package io.flowreel.fitting.internal.columns;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.InputSheet;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** One column of a table, in groups: lengths of time, or else the dates of arrivals. Every row is used or counted. */
final class ColumnData {
    private static final int MOST_GROUPS = 50;
    private static final Set<String> YES = Set.of("1", "true", "yes", "y", "t");
    private static final Set<String> NO = Set.of("", "0", "false", "no", "n", "f");

    /** Dates are minutes from a Monday. */
    record Group(List<Double> finished, List<Double> unfinished) {}

    final Map<String, Group> groups = new TreeMap<>(NaturalOrder.OF_NAMES);
    final List<String> notes = new ArrayList<>();
    final String heading;
    boolean dates;

    private final Sheet rows;

    /** The column that marks the unfinished may be followed by {@code =VALUE}. */
    ColumnData(InputSheet sheet, String name, Optional<String> by, Optional<String> censored) {
        rows = sheet.rows;
        int column = find(name);
        heading = rows.headings().get(column);
        int group = by.map(this::find).orElse(-1);
        String[] mark = censored.orElse("").split("=", 2);
        var marks = new TreeSet<String>();
        int open = censored.equals(Optional.of("none"))
                ? -1
                : censored.isPresent() ? find(mark[0]) : rows.find(List.of("censored", "ongoing", "still_in"));
        var leftOut = new TreeMap<String, List<String>>();
        while (sheet.next()) {
            Given.Text cell = sheet.cell(column);
            double value = cell.text().matches("(?i)|NA|N/A|NULL|NaN|-") ? Double.NaN : valueOf(cell, column);
            if (Double.isNaN(value) || (value < 0 && !dates)) {
                leftOut.computeIfAbsent(value < 0 ? "below 0" : "empty", unused -> new ArrayList<>())
                        .add(Integer.toString(rows.line()));
                continue;
            }
            if (open >= 0 && marks.size() < MOST_GROUPS) {
                marks.add(rows.cell(open));
            }
            Group own = groups.computeIfAbsent(
                    group < 0 ? "" : rows.cell(group).isEmpty() ? "(blank)" : rows.cell(group),
                    unused -> new Group(new ArrayList<>(), new ArrayList<>()));
            (open >= 0 && !dates && isUnfinished(sheet.cell(open), mark) ? own.unfinished : own.finished).add(value);
            if (groups.size() > MOST_GROUPS) {
                throw sheet.cell(group)
                        .refuse("this column has over 50 different values, which is too many groups to fit.");
            }
        }
        leftOut.forEach(
                (cause, lines) -> notes.add(Numbers.count(lines.size(), "row was", "rows were") + " left out as "
                        + cause + (lines.size() == 1 ? ": line " : ": lines ") + Phrases.listed(lines, 10) + "."));
        if (open >= 0 && !dates) {
            sayWhoIsUnfinished(Phrases.quoted(rows.headings().get(open)), mark, marks);
        }
    }

    private void sayWhoIsUnfinished(String column, String[] mark, Set<String> values) {
        int unfinished = groups.values().stream()
                .mapToInt(group -> group.unfinished.size())
                .sum();
        int all = unfinished
                + groups.values().stream()
                        .mapToInt(group -> group.finished.size())
                        .sum();
        if (unfinished == 0 && mark.length == 2) {
            throw Given.refuse(
                    "",
                    rows.name() + ": no row has " + Phrases.quoted(mark[1]) + " in the column " + column + "."
                            + Spelling.suggestion(mark[1], values) + " It has " + Phrases.listed(values, 10) + ".");
        }
        notes.add("By the column " + column + ", " + unfinished + " of " + Numbers.count(all, "stay", "stays")
                + " are not over."
                + (2 * unfinished > all
                        ? " That is most of them. If it marks those that are over, give its other value, as in --censored COLUMN=0."
                        : mark[0].isEmpty() ? " If it means something else, give --censored none." : ""));
    }

    private int find(String name) {
        int column = rows.find(List.of(name));
        if (column < 0) {
            throw Given.refuse(
                    "",
                    rows.name() + " has no column " + Phrases.quoted(name) + "."
                            + Spelling.suggestion(name, rows.headings()) + " It has "
                            + Phrases.listed(rows.headings(), 20) + ".");
        }
        return column;
    }

    private double valueOf(Given.Text cell, int column) {
        double number = rows.numberOrNaN(column);
        dates = groups.isEmpty() ? Double.isNaN(number) && DateText.parse(cell.text()) != null : dates;
        if (!dates) {
            if (!Double.isFinite(number)) {
                throw cell.refuse(Phrases.quoted(cell.text()) + " is not a number.");
            }
            return number;
        }
        try {
            return Duration.between(
                                    LocalDateTime.of(1900, 1, 1, 0, 0),
                                    cell.dates().read(cell.text()))
                            .toMillis()
                    / 6e4;
        } catch (IllegalArgumentException e) {
            throw cell.refuse(String.valueOf(e.getMessage()));
        }
    }

    private static boolean isUnfinished(Given.Text cell, String[] mark) {
        String text = Numbers.withoutPointZero(cell.text()).toLowerCase(Locale.ROOT);
        if (mark.length == 2) {
            return text.equals(mark[1].strip().toLowerCase(Locale.ROOT));
        } else if (!YES.contains(text) && !NO.contains(text)) {
            throw cell.refuse(
                    Phrases.quoted(cell.text())
                            + " is not yes or no. Say which value marks a stay that is not over, as in --censored status=inpatient.");
        }
        return YES.contains(text);
    }
}
