package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.detail.Week;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/** Names the group of each entity for {@code --by}: by when it arrived, or by its value in a column. */
final class Grouping {
    private static final int MOST_GROUPS = 100;

    private final RunStays stays;
    private final Rows rows;
    private final String by;

    Grouping(RunStays stays, String by) {
        this.stays = stays;
        this.by = by;
        rows = stays.rows();
    }

    /** The name of the group that a time is in, if this splits by time. A column of that name wins. */
    Optional<DoubleFunction<String>> ofTimes() {
        Timeline timeline = rows.timeline;
        if (by.equals("month") && timeline.start() == null && !rows.extras().containsKey(by)) {
            throw new InputException(rows.prefix()
                    + "the log has no dates, so it has no months. In a model, call sim.logger().startsAt(...).");
        }
        return Optional.<DoubleFunction<String>>ofNullable(
                switch (rows.extras().containsKey(by) ? "" : by) {
                    case "hour" -> time -> Week.HOURS.get(Week.hourOf(timeline, time) % 24);
                    case "weekday" -> time -> Week.DAYS.get(Week.hourOf(timeline, time) / 24);
                    case "month" ->
                        time -> YearMonth.from(timeline.moment(time).plusSeconds(timeline.clockShift(time)))
                                .toString();
                    default -> null;
                });
    }

    IntFunction<String> ofEntities() {
        Optional<DoubleFunction<String>> ofTimes = ofTimes();
        if (ofTimes.isPresent()) {
            return entity -> ofTimes.get().apply(stays.entities().arrival(entity));
        }
        boolean banded = by.matches("(?s).+:[\\d.]+") && !rows.extras().containsKey(by);
        String[] values = lastValues(banded ? by.substring(0, by.lastIndexOf(':')) : by);
        if (banded) {
            double width = Numbers.parse(by.substring(by.lastIndexOf(':') + 1));
            Arrays.setAll(values, entity -> band(values[entity], width));
        }
        if (Arrays.stream(values).distinct().limit(MOST_GROUPS + 1).count() > MOST_GROUPS) {
            throw new InputException(rows.prefix() + "there are over " + MOST_GROUPS + " groups by "
                    + Phrases.quoted(by) + ". For numbers, give the width of a band, as in --by age:10.");
        }
        return entity -> values[entity];
    }

    private String band(String value, double width) {
        double from = Math.floor(Numbers.parse(value) / width + 1e-9) * width;
        if (!value.isEmpty() && !Double.isFinite(from)) {
            throw new InputException(rows.prefix() + "--by " + by + " needs numbers and a width above 0, and there is "
                    + Phrases.quoted(value) + ".");
        }
        return value.isEmpty() ? "" : Numbers.brief(from) + " to under " + Numbers.brief(from + width);
    }

    /** The last value that each entity's rows have in a column. In a run with no such column, none has any. */
    private String[] lastValues(String name) {
        String[] values = new String[stays.entities().size()];
        Arrays.fill(values, "");
        IntFunction<String> column = columns(rows).entrySet().stream()
                .filter(each -> Spelling.key(each.getKey()).equals(Spelling.key(name)))
                .max(Comparator.comparing(each -> each.getKey().equals(name)))
                .map(Map.Entry::getValue)
                .orElse(row -> "");
        for (int row : rows.inTimeOrder()) {
            int entity = stays.entities().at(row);
            String value = entity < 0 ? "" : column.apply(row);
            if (!value.isEmpty()) {
                values[entity] = value;
            }
        }
        return values;
    }

    /** The columns that entities can be split by. */
    static Map<String, IntFunction<String>> columns(Rows rows) {
        var columns = new LinkedHashMap<String, IntFunction<String>>();
        rows.extras().forEach((name, column) -> columns.put(name, column::get));
        columns.put(Headings.PATHWAY, rows.pathway::get);
        columns.put(Headings.UNIT, rows.unit::get);
        columns.put(Headings.OUTCOME, rows.outcome::get);
        columns.put(
                Headings.PRIORITY,
                row -> Double.isNaN(rows.priority.get(row)) ? "" : Numbers.text(rows.priority.get(row)));
        return columns;
    }
}
