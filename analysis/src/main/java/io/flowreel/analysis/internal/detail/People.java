package io.flowreel.analysis.internal.detail;

import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** One run's entities that arrived by the window's end, each with its time at each stage up to then. */
public final class People implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Past this many cells, only the totals of waits and stays are kept. */
    private static final long MOST_CELLS = 20_000_000;

    private static final String WAIT = "total_wait";
    private static final String STAY = "total_stay";

    private final Timeline timeline;
    private final Window window;

    /** As codes, which spares making a text of each. */
    private final int[] ids;

    private final List<String> idNames;
    private final String[] pathways;
    private final String[] outcomes;
    private final double[] arrivals;
    private final double[] departures;

    /** By heading; NaN for someone who was never there. */
    private final Map<String, double[]> times = new LinkedHashMap<>();

    People(RunStays stays, List<Stage> stages, Window window, IntFunction<String> outcome, boolean hasQueues) {
        Entities entities = stays.entities();
        int size = 0;
        while (size < entities.size() && entities.arrival(size) <= window.until()) {
            size++;
        }
        this.window = window;
        timeline = stays.rows().timeline;
        ids = new int[size];
        idNames = List.copyOf(stays.rows().entity.names());
        pathways = new String[size];
        outcomes = new String[size];
        arrivals = new double[size];
        departures = new double[size];
        for (int entity = 0; entity < size; entity++) {
            ids[entity] = stays.rows().entity.code(entities.firstRow(entity));
            pathways[entity] = entities.pathway(entity);
            outcomes[entity] = outcome.apply(entity);
            arrivals[entity] = entities.arrival(entity);
            departures[entity] = entities.departure(entity) <= window.until() ? entities.departure(entity) : Double.NaN;
        }
        times.put(WAIT, new double[size]);
        times.put(STAY, new double[size]);
        for (Stage stage : stages) {
            boolean isWait = stage.role == Role.QUEUE && hasQueues && !stage.isStay(stays);
            if (stage.role == Role.QUEUE || stage.role == Role.USE) {
                addStays(stays, stage, isWait ? WAIT : STAY);
                if ((long) size * stages.size() <= MOST_CELLS) {
                    addStays(stays, stage, (isWait ? "wait:" : "stay:") + stage.event);
                }
            }
        }
    }

    private void addStays(RunStays stays, Stage stage, String heading) {
        double[] column = times.computeIfAbsent(heading, unused -> {
            double[] never = new double[size()];
            Arrays.fill(never, Double.NaN);
            return never;
        });
        for (int stay : stage.stays) {
            int entity = stays.entity(stay);
            if (stays.start(stay) <= window.until()) {
                column[entity] = (Double.isNaN(column[entity]) ? 0 : column[entity])
                        + (stays.end(stay) > window.until() ? window.until() : stays.end(stay))
                        - stays.start(stay);
            }
        }
    }

    public int size() {
        return ids.length;
    }

    public double arrival(int entity) {
        return arrivals[entity];
    }

    /** An entity's wait in a queue, or with no name its time in the system; NaN unless it came and left in the window. */
    public double time(String queue, int entity) {
        double[] waits = times.get("wait:" + queue);
        if (!window.hasStart(arrivals[entity]) || !outcomes[entity].equals("left")) {
            return Double.NaN;
        }
        return queue.isEmpty() ? departures[entity] - arrivals[entity] : waits == null ? Double.NaN : waits[entity];
    }

    /** The entities of some runs, by the runs' names. */
    public static ResultTable table(Map<String, People> runs) {
        List<String> columns = runs.values().stream()
                .flatMap(run -> run.times.keySet().stream())
                .distinct()
                .toList();
        var table = new ResultTable(
                "entities",
                Stream.concat(
                                Stream.of(
                                        "$run_number",
                                        "$entity_id",
                                        "$pathway",
                                        "$outcome",
                                        "$in_window",
                                        "$arrived_at",
                                        "arrival",
                                        "departure",
                                        "time_in_system"),
                                columns.stream())
                        .toArray(String[]::new));
        runs.forEach((name, run) -> table.addRows(run.size(), run.cells(name, columns)));
        return table;
    }

    private ResultTable.Cells cells(String run, List<String> headings) {
        double[][] columns = headings.stream().map(times::get).toArray(double[][]::new);
        return (entity, column) -> switch (column) {
            case 0 -> run;
            case 1 -> TextColumn.text(ids[entity], idNames);
            case 2 -> pathways[entity];
            case 3 -> outcomes[entity];
            case 4 -> window.hasStart(arrivals[entity]);
            case 5 ->
                timeline.start() == null
                        ? ""
                        : timeline.moment(arrivals[entity]).plusSeconds(timeline.clockShift(arrivals[entity]));
            case 6 -> arrivals[entity];
            case 7 -> departures[entity];
            case 8 -> departures[entity] - arrivals[entity];
            default -> columns[column - 9] == null ? Double.NaN : columns[column - 9][entity];
        };
    }
}
