package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.TimeBetween;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two events whose distance in time is wanted, and a target for it, or NaN. */
public record EventPair(String from, String to, TimeBetween.Occurrence occurrence, double target)
        implements Serializable {
    public static final String FINISHED = "finished";
    private static final String UNFINISHED = "unfinished";
    private static final String OUT_OF_ORDER = "out_of_order";

    /** One entity's pass from the one event to the other. What did not happen is NaN. */
    public record Pass(int entityCode, double start, double end) {
        public String status() {
            return Double.isNaN(start)
                    ? "no_start"
                    : Double.isNaN(end) ? UNFINISHED : end < start ? OUT_OF_ORDER : FINISHED;
        }
    }

    public String name() {
        return from + " to " + to
                + (occurrence == TimeBetween.Occurrence.FIRST
                        ? ""
                        : " (" + occurrence.name().toLowerCase(Locale.ROOT) + ")");
    }

    public static Set<String> eventsOf(Rows rows) {
        var used = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            if (rows.entity.code(row) != 0) {
                used.set(rows.kindNumberAt(row));
            }
        }
        Set<String> events = used.stream()
                .mapToObj(kind -> rows.kinds().get(kind).event())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (!events.isEmpty() && !events.contains(Events.ARRIVAL)) {
            events.addAll(List.of(Events.ARRIVAL, Events.DEPART));
        }
        events.addAll(rows.origin.aliases().keySet());
        return events;
    }

    public void requireAmong(Set<String> events, String prefix) {
        for (String event : List.of(from, to)) {
            if (!events.contains(event)) {
                throw new InputException(prefix + "there is no event " + Phrases.quoted(event) + "."
                        + Spelling.suggestion(event, events) + " The events are " + Phrases.listed(events, 15) + ".");
            }
        }
    }

    /** The passes of one run. */
    public List<Pass> find(Rows run) {
        List<String> ends = Stream.of(from, to)
                .map(name -> run.origin.aliases().getOrDefault(name, name))
                .toList();
        var byEntity = new LinkedHashMap<Integer, List<List<Double>>>();
        int[] endOfKind = run.kinds().stream()
                .mapToInt(kind -> isRepeat(run, kind) ? -1 : ends.indexOf(kind.event()))
                .toArray();
        for (int row : run.inTimeOrder()) {
            int end = endOfKind[run.kindNumberAt(row)];
            if (end >= 0
                    && run.entity.code(row) != 0
                    && !RunStays.continuesAWait(run, row)
                    && !(run.ofSteps
                            && (run.kind(row).role() == Role.NOTE
                                    || run.outcome.get(row).equals(Outcomes.RESUMED)))) {
                times(byEntity, run.entity.code(row)).get(end).add(run.time.get(row));
            }
        }
        addComingAndGoing(run, ends, byEntity);
        var passes = new ArrayList<Pass>();
        byEntity.forEach((entity, times) -> {
            if (occurrence == TimeBetween.Occurrence.EACH) {
                pairEach(entity, times.get(0), times.get(1), passes);
            } else {
                passes.add(new Pass(entity, chosen(times.get(0)), chosen(times.get(1))));
            }
        });
        return passes;
    }

    /** Where a use starts and ends under one name, the name means its start. */
    private static boolean isRepeat(Rows run, Kind kind) {
        return kind.role() == Role.USE_END
                && run.kinds().contains(new Kind(Role.USE.type, kind.event(), kind.resource()));
    }

    private static List<List<Double>> times(Map<Integer, List<List<Double>>> byEntity, int entityCode) {
        return byEntity.computeIfAbsent(entityCode, unused -> List.of(new ArrayList<>(), new ArrayList<>()));
    }

    /** In a log with no rows for them, an entity arrives at its first move and departs at its last, as in every figure. */
    private static void addComingAndGoing(Rows run, List<String> ends, Map<Integer, List<List<Double>>> byEntity) {
        Set<String> logged = run.kinds().stream().map(Kind::event).collect(Collectors.toSet());
        List<String> implied = ends.stream()
                .filter(event ->
                        !logged.contains(event) && (event.equals(Events.ARRIVAL) || event.equals(Events.DEPART)))
                .toList();
        if (implied.isEmpty()) {
            return;
        }
        Entities entities = RunStays.read(run).entities();
        for (int entity = 0; entity < entities.size(); entity++) {
            for (String event : implied) {
                double time = event.equals(Events.ARRIVAL) ? entities.arrival(entity) : entities.departure(entity);
                if (Double.isFinite(time)) {
                    times(byEntity, run.entity.code(entities.firstRow(entity)))
                            .get(ends.indexOf(event))
                            .add(time);
                }
            }
        }
    }

    private double chosen(List<Double> times) {
        return times.isEmpty()
                ? Double.NaN
                : times.get(occurrence == TimeBetween.Occurrence.FIRST ? 0 : times.size() - 1);
    }

    /** An end belongs to the latest start at or before it, so a wait that was given up does not borrow a later one's end. */
    private static void pairEach(int entity, List<Double> starts, List<Double> ends, List<Pass> into) {
        int next = 0;
        for (int i = 0; i < starts.size(); i++) {
            for (; next < ends.size() && ends.get(next) < starts.get(i); next++) {
                into.add(new Pass(entity, i == 0 ? starts.get(0) : Double.NaN, ends.get(next)));
            }
            boolean ended = next < ends.size()
                    && (i + 1 == starts.size()
                            || ends.get(next) < starts.get(i + 1)
                            || (ends.get(next) <= starts.get(i + 1) && ends.size() - next >= starts.size() - i));
            into.add(new Pass(entity, starts.get(i), ended ? ends.get(next++) : Double.NaN));
        }
        ends.stream().skip(next).forEach(end -> into.add(new Pass(entity, Double.NaN, end)));
    }

    /** What there is to measure of some passes, among those that began in a window. */
    List<Measurable> subjects(List<Pass> passes, Window window, IntPredicate isUnserved) {
        List<Pass> begun = passes.stream()
                .filter(pass -> window.has(pass.start) || (window.hasStart(pass.start) && !(pass.end < window.from())))
                .toList();
        double[] lengths = begun.stream()
                .filter(pass -> pass.end >= pass.start && pass.end <= window.until())
                .mapToDouble(pass -> pass.end - pass.start)
                .sorted()
                .toArray();
        long backwards = begun.stream().filter(pass -> pass.end < pass.start).count();
        var all = new Measurable.Passes(begun.size(), lengths, backwards);
        if (Double.isNaN(target)) {
            return List.of(all);
        }
        List<Pass> due = begun.stream()
                .filter(pass -> (window.isFinal() || pass.start + target <= window.until()) && !(pass.end < pass.start))
                .toList();
        List<Pass> served =
                due.stream().filter(pass -> !isUnserved.test(pass.entityCode)).toList();
        return List.of(all, new Measurable.Target(due.size(), met(due), served.size(), met(served)));
    }

    private long met(List<Pass> passes) {
        return passes.stream()
                .filter(pass -> pass.end - pass.start <= target * (1 + 1e-12))
                .count();
    }
}
