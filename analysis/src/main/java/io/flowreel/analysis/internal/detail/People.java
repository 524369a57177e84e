package io.flowreel.analysis.internal.detail;

import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
    private final String[] ids;
    private final String[] pathways;
    private final String[] outcomes;
    private final double[] arrivals;
    private final double[] departures;

    /** By heading; NaN for someone who was never there. */
    private final Map<String, double[]> times = new LinkedHashMap<>();

    People(RunStays stays, List<Stage> stages, Window window, IntFunction<String> outcome, boolean hasQueues) {
        Entities entities = stays.entities();
        int size = (int) IntStream.range(0, entities.size())
                .filter(entity -> entities.arrival(entity) <= window.until())
                .count();
        this.window = window;
        timeline = stays.rows().timeline;
        ids = IntStream.range(0, size).mapToObj(entities::id).toArray(String[]::new);
        pathways = IntStream.range(0, size).mapToObj(entities::pathway).toArray(String[]::new);
        outcomes = IntStream.range(0, size).mapToObj(outcome).toArray(String[]::new);
        arrivals = IntStream.range(0, size).mapToDouble(entities::arrival).toArray();
        departures = IntStream.range(0, size)
                .mapToDouble(entities::departure)
                .map(time -> time <= window.until() ? time : Double.NaN)
                .toArray();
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
        double[] column = times.computeIfAbsent(
                heading,
                unused -> DoubleStream.generate(() -> Double.NaN).limit(size()).toArray());
        for (int stay : stage.stays) {
            int entity = stays.entity(stay);
            if (stays.start(stay) <= window.until()) {
                column[entity] = (Double.isNaN(column[entity]) ? 0 : column[entity])
                        + Math.min(stays.end(stay), window.until())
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
        runs.forEach((name, run) ->
                IntStream.range(0, run.size()).forEach(entity -> table.add(run.row(name, entity, columns))));
        return table;
    }

    private Object[] row(String run, int entity, List<String> columns) {
        double arrival = arrivals[entity];
        var cells = new ArrayList<Object>(List.of(
                run,
                ids[entity],
                pathways[entity],
                outcomes[entity],
                window.hasStart(arrival),
                timeline.start() == null
                        ? ""
                        : timeline.moment(arrival)
                                .plusSeconds(timeline.clockShift(arrival))
                                .toString(),
                arrival,
                departures[entity],
                departures[entity] - arrival));
        for (String heading : columns) {
            double[] column = times.get(heading);
            cells.add(column == null ? Double.NaN : column[entity]);
        }
        return cells.toArray();
    }
}
