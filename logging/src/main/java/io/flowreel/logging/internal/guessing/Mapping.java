package io.flowreel.logging.internal.guessing;

import static io.flowreel.logging.internal.options.ReadOption.ENTITY_COL;
import static java.util.stream.Collectors.joining;

import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.times.TimeCells;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each column of a sheet means, and so what shape the sheet has. */
public final class Mapping {
    /** What one row is. */
    public enum Form {
        EVENT,
        TRANSITION,
        STEP,
        VISIT,
        SIMMER
    }

    /**
     * One of the times of a row that is a whole visit.
     *
     * @param name of the step
     * @param endsAt the index of the time that ends a use which this begins, or -1
     * @param leaving whether its heading says that the visit ends here
     */
    public record Milestone(String name, int endsAt, boolean leaving) {}

    /** Why a time is not used, where only its values say so. That is a guess worth a warning. */
    public static final String FAR = "far from the other times";

    public Form form = Form.EVENT;

    /** The times of a row, each under the option that names it; those of a visit are in order. */
    public final List<TimeCells> times = new ArrayList<>();

    public final List<ReadOption> timeRoles = new ArrayList<>();
    public final List<Milestone> milestones = new ArrayList<>();

    /** The columns that together say who a row is of. With none, each row is someone else. */
    public final List<Integer> ids = new ArrayList<>();

    /** Whether the id is a person's, who may make several visits. */
    public boolean idIsPersons;

    /** Whether the steps are wards or other places, between which someone in hospital is never absent. */
    public boolean stepsArePlaces;

    /** The name of the step, where no column gives one. */
    public String step = "stay";

    public @Nullable ChronoUnit lengthUnit;
    /** Whether a row is only a wait, with nothing known of what follows it. */
    public boolean lengthIsWait;

    public int priority = -1;
    public int outcome = -1;

    /** Columns whose headings speak of rooms or of staff, the likeliest first. */
    public final List<Integer> rooms = new ArrayList<>();

    public final List<Integer> staff = new ArrayList<>();

    /** Columns that may identify someone. */
    public final Set<Integer> identifying = new HashSet<>();

    /** Columns of times that are not used, by heading, with the reason. */
    public final Map<String, String> unused = new LinkedHashMap<>();

    final Map<ReadOption, Integer> columns = new EnumMap<>(ReadOption.class);

    /** The column that an option names or would name; -1 if there is none. */
    public int column(ReadOption option) {
        return columns.getOrDefault(option, -1);
    }

    /** Whether a column's values become part of the log's own columns. Any other is kept as an extra. */
    public boolean consumes(int column) {
        boolean kept = column == column(ReadOption.LIFECYCLE_COL)
                || column == column(ReadOption.INSTANCE_COL)
                || column == column(ReadOption.LENGTH_COL);
        return (columns.containsValue(column) && !kept)
                || ids.equals(List.of(column))
                || column == priority
                || column == outcome
                || times.stream().anyMatch(time -> time.column() == column);
    }

    /** The options that name these columns. */
    public Map<ReadOption, List<String>> options(List<String> headings) {
        var options = new EnumMap<ReadOption, List<String>>(ReadOption.class);
        options.put(
                ENTITY_COL,
                List.of(
                        ids.isEmpty()
                                ? ReadOption.NONE
                                : ids.stream().map(headings::get).collect(joining("+"))));
        columns.forEach((option, column) -> options.put(option, List.of(headings.get(column))));
        for (int i = 0; i < times.size(); i++) {
            options.computeIfAbsent(timeRoles.get(i), unused -> new ArrayList<>())
                    .add(times.get(i).heading());
        }
        return options;
    }
}
