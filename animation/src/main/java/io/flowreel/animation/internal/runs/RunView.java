package io.flowreel.animation.internal.runs;

import io.flowreel.analysis.internal.maths.Headcount;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.pools.Pools;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.Measures;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run as the pictures see it: its stays, sorted into stages and pools. */
public final class RunView {

    public final String name;
    public final RunStays stays;
    public final List<Stage> stages;
    public final Pools pools;
    public final Map<String, Measures> measures;
    /** The table that this run was made from, whose positions and icons then stand. */
    public final @Nullable TableRun table;

    private final int[] stageOf;
    private final boolean[] movesEntities;
    private final Map<Stage, Steps> counts = new HashMap<>();

    RunView(String name, Rows rows, @Nullable TableRun table) {
        this.name = name;
        this.table = table;
        stays = RunStays.read(rows);
        stages = Stage.allOf(stays);

        stageOf = Stage.byStay(stays, stages);
        pools = new Pools(stays, stages);
        measures = Measures.of(stays);
        // Where a use ends under its own name, whoever has given the unit back must not be drawn on it.
        Set<String> occupied = stages.stream()
                .filter(RunView::isOccupied)
                .map(stage -> stage.event)
                .collect(Collectors.toSet());
        movesEntities = new boolean[stages.size()];
        stages.forEach(stage -> movesEntities[stage.index] = isOccupied(stage) || !occupied.contains(stage.event));
    }

    /** The runs of a log; one empty run if it has no rows. */
    public static List<RunView> allOf(EventLog log) {
        Map<String, Rows> runs =
                log.size() == 0 ? Map.of("", Rows.of(log)) : Rows.of(log).byRun();
        return runs.entrySet().stream()
                .map(run -> new RunView(run.getKey(), run.getValue(), null))
                .toList();
    }

    /** The run of a log that must have just one. */
    public static RunView only(EventLog log) {
        List<RunView> runs = allOf(log);
        if (runs.size() > 1) {
            throw new InputException(Rows.of(log).prefix() + "there are " + runs.size() + " runs ("
                    + Phrases.listed(log.runs(), 8) + "). Choose one with --run, or with EventLog.run.");
        }
        return runs.get(0);
    }

    /** Fits each pool to the capacity that is stated for it. */
    public RunView fitted(Capacities capacities) {
        pools.all().forEach(pool -> capacities.stated(pool).ifPresent(capacity -> pools.fit(pool, capacity)));
        return this;
    }

    /** Whether a stage is a queue or a step with units, rather than a point that is passed. */
    public static boolean isOccupied(Stage stage) {
        return stage.role == Role.QUEUE || stage.role == Role.USE;
    }

    public Rows rows() {
        return stays.rows();
    }

    public Stage stageOf(int stay) {
        return stages.get(stageOf[stay]);
    }

    /** Whether a stage decides where its entities are. */
    public boolean isDrawable(Stage stage) {
        return movesEntities[stage.index];
    }

    /** How many are at a stage over time. */
    public Steps count(Stage stage) {
        return counts.computeIfAbsent(
                stage, unused -> Headcount.of(stays, stage.stays).steps());
    }

    public boolean hasDepartures() {
        Entities entities = stays.entities();
        return IntStream.range(0, entities.size())
                .map(entities::departureRow)
                .anyMatch(row -> row >= 0 && rows().kind(row).role() == Role.DEPARTURE);
    }
}
