package io.flowreel.animation.internal.snapshots;

import io.flowreel.animation.internal.runs.Presence;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.Span;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Sorting;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Who is where at each snapshot of a run, before any layout is known. */
public final class Snapshots {
    static final long MOST_ROWS = 20_000_000;

    /** Takes one snapshot. The rows of an entity that is in several stays come latest first. */
    public interface Taker {
        void take(double time, List<Presence> present);
    }

    private final RunView run;
    private final RunStays stays;
    private final Span span;
    private final TreeSet<Integer> open = new TreeSet<>();
    private final Map<Pool, Map<Integer, Pool.Change>> states = new HashMap<>();
    private final Map<Pool, Integer> changesSeen = new HashMap<>();
    private final int[] byDeparture;
    private int started;
    private int departed;

    public Snapshots(RunView run, Span span) {
        this.run = run;
        this.span = span;
        stays = run.stays;
        byDeparture = IntStream.range(0, stays.entities().size()).toArray();
        Sorting.byKey(byDeparture, stays.entities()::departure);
    }

    /** Refuses a window whose snapshots would have more than a number of rows. */
    public Snapshots limitedTo(long most) {
        double rows = 0;
        for (int stay = 0; stay < stays.size(); stay++) {
            rows += Math.max(0, Math.min(stays.end(stay), span.until()) - Math.max(stays.start(stay), span.from()))
                    / span.every();
        }
        if (rows > most) {
            throw new InputException("The snapshots would have about " + Numbers.count((long) rows, "row", "rows")
                    + ", and the limit is " + Numbers.count(most, "row", "rows")
                    + ". Raise --every, or narrow the window"
                    + " with --from and --until.");
        }
        return this;
    }

    public void forEach(Taker taker) {
        addLeavers(span.time(-1), new ArrayList<>());
        for (long i = 0; span.time(i) <= span.until(); i++) {
            double time = span.time(i);
            var present = new ArrayList<Presence>();
            addStays(time, present);
            addLeavers(time, present);
            run.pools.all().forEach(pool -> addStoppedUnits(pool, time, present));
            taker.take(time, present);
        }
    }

    private void addStays(double time, List<Presence> present) {
        open.removeIf(stay -> stays.end(stay) <= time);
        for (; started < stays.size() && stays.start(started) <= time; started++) {
            if (stays.end(started) > time && run.isDrawable(run.stageOf(started))) {
                open.add(started);
            }
        }
        var ranks = new HashMap<Integer, Integer>();
        int[] lengths = new int[run.stages.size()];
        open.stream()
                .filter(stay -> stays.role(stay) == Role.QUEUE)
                .sorted(Comparator.comparingDouble(stays::priority).thenComparingInt(stays::joined))
                .forEach(stay -> ranks.put(stay, ++lengths[run.stageOf(stay).index]));
        for (int stay : open.descendingSet()) {
            Stage stage = run.stageOf(stay);
            boolean use = stage.role == Role.USE;
            present.add(new Presence(
                    stays.entities().id(stays.entity(stay)),
                    stage.event,
                    stage.role,
                    stays.start(stay),
                    use ? run.pools.unit(stay) : ranks.getOrDefault(stay, 0),
                    use ? run.pools.of(stage).name : "",
                    stays.row(stay)));
        }
    }

    private void addLeavers(double time, List<Presence> present) {
        Entities entities = stays.entities();
        for (; departed < byDeparture.length && entities.departure(byDeparture[departed]) <= time; departed++) {
            int entity = byDeparture[departed];
            present.add(new Presence(
                    entities.id(entity),
                    Events.DEPART,
                    Role.DEPARTURE,
                    entities.departure(entity),
                    0,
                    "",
                    entities.departureRow(entity)));
        }
    }

    private void addStoppedUnits(Pool pool, double time, List<Presence> present) {
        Map<Integer, Pool.Change> units = states.computeIfAbsent(pool, unused -> {
            var notYetThere = new TreeMap<Integer, Pool.Change>();
            pool.changes.forEach(change ->
                    notYetThere.put(change.unit(), new Pool.Change(span.from(), change.unit(), UnitStates.OFF_SHIFT)));
            return notYetThere;
        });
        int seen = changesSeen.getOrDefault(pool, 0);
        for (; seen < pool.changes.size() && pool.changes.get(seen).time() <= time; seen++) {
            units.put(pool.changes.get(seen).unit(), pool.changes.get(seen));
        }
        changesSeen.put(pool, seen);
        for (Pool.Change unit : units.values()) {
            if (!unit.state().equals(UnitStates.AVAILABLE)) {
                present.add(new Presence("", unit.state(), Role.UNIT_STATE, unit.time(), unit.unit(), pool.name, -1));
            }
        }
    }
}
