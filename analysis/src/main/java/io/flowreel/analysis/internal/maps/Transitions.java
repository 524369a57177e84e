package io.flowreel.analysis.internal.maps;

import io.flowreel.analysis.MapOptions;
import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.Problem;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A directly-follows graph: how often each activity comes straight after each other, and how long after. */
public final class Transitions implements Serializable {
    private static final long serialVersionUID = 1L;

    /** An activity. */
    public static final class Node implements Serializable {
        private static final long serialVersionUID = 1L;
        final String name;
        final Map<String, Edge> out = new LinkedHashMap<>();
        final int index;
        long count;
        /** The sum of how far through their cases its occurrences are, from 0 to 1: the picture flows in this order. */
        double progress;

        long leaving;

        /** The edges out again, by the index of their target, to be found quickly. */
        private @Nullable Edge[] byTarget = {};

        private Node(String name, int index) {
            this.name = name;
            this.index = index;
        }
    }

    /** All the transitions from one activity to another. */
    public static final class Edge implements Serializable {
        private static final long serialVersionUID = 1L;
        final Node source;
        final Node target;
        final DoubleArrayList times = new DoubleArrayList();
        long frequency;
        double total;

        private Edge(Node source, Node target) {
            this.source = source;
            this.target = target;
        }

        double probability() {
            return (double) frequency / source.leaving;
        }

        double time(MapOptions.Time statistic) {
            if (statistic == MapOptions.Time.MEAN) {
                return total / frequency;
            }
            double[] sorted = times.elements();
            return switch (statistic) {
                case STANDARD_DEVIATION -> Math.sqrt(Samples.variance(sorted));
                case MEDIAN -> Samples.quantile(sorted, 0.5);
                default -> Samples.quantile(sorted, statistic == MapOptions.Time.MAX ? 1 : 0);
            };
        }
    }

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    /** Whether every time is kept, for medians, or only their sum, which takes no more room for more runs. */
    private final boolean keepsTimes;

    public Transitions(boolean keepsTimes) {
        this.keepsTimes = keepsTimes;
    }

    /** In a table of steps, an activity counts once: not also for its wait, its end, or going on after a pause. */
    private static boolean beginsAStep(Rows run, int row) {
        Kind kind = run.kind(row);
        return switch (kind.role()) {
            case USE_END, NOTE -> false;
            case QUEUE -> !StepEvents.isBetween(kind.event());
            default -> !run.outcome.get(row).equals(Outcomes.RESUMED);
        };
    }

    /** The graph of every row that has an entity. */
    public static Transitions of(Rows rows) {
        var graph = new Transitions(true);
        for (Rows run : rows.byRun().values()) {
            var cases = new Int2IntOpenHashMap();
            var arrivals = new Int2IntOpenHashMap();
            int[] counted = Arrays.stream(run.inTimeOrder())
                    .filter(row -> run.entity.code(row) != 0 && (!run.ofSteps || beginsAStep(run, row)))
                    .filter(row -> !RunStays.continuesAWait(run, row))
                    .toArray();
            int[] caseOf = new int[counted.length];
            for (int i = 0; i < counted.length; i++) {
                int row = counted[i];
                cases.putIfAbsent(run.entity.code(row), cases.size());
                caseOf[i] = cases.get(run.entity.code(row));
                int earlier = run.kind(row).role() == Role.ARRIVAL ? arrivals.put(caseOf[i], row + 1) : 0;
                if (earlier > 0) {
                    throw Problem.arrivesTwice(run, earlier - 1, row);
                }
            }
            int[] lengths = new int[cases.size()];
            Arrays.stream(caseOf).forEach(each -> lengths[each]++);
            Walk walk = graph.new Walk(run, lengths);
            for (int i = 0; i < counted.length; i++) {
                walk.step(caseOf[i], run.kindNumberAt(counted[i]), run.time.get(counted[i]));
            }
        }
        graph.edges().forEach(edge -> {
            edge.times.trim();
            Arrays.sort(edge.times.elements());
        });
        return graph;
    }

    /** Adds the way through a run of those who arrived in a window: its queues, uses and ways out, without the ends of uses. */
    public void addStays(RunStays stays, List<Stage> stages, Window window) {
        Entities entities = stays.entities();
        Rows rows = stays.rows();
        boolean[] came = new boolean[entities.size()];
        int[] lengths = new int[came.length];
        var left = new IntArrayList(came.length);
        for (int entity = 0; entity < came.length; entity++) {
            came[entity] = window.hasStart(entities.arrival(entity));
            int row = entities.departureRow(entity);
            if (came[entity]
                    && row >= 0
                    && rows.kind(row).role() == Role.DEPARTURE
                    && window.hasStart(entities.departure(entity))) {
                left.add(entity);
                lengths[entity]++;
            }
        }
        var counted = new BitSet(stays.size());
        for (Stage stage : stages) { // stage by stage, so that the processor can foresee the answers
            for (int stay : stage.role == Role.USE_END ? new int[0] : stage.stays) {
                if (came[stays.entity(stay)]
                        && window.hasStart(stays.start(stay))
                        && isOnTheWay(stays, stage.role, stay)) {
                    counted.set(stay);
                    lengths[stays.entity(stay)]++;
                }
            }
        }
        var walk = new Walk(rows, lengths);
        for (int stay = counted.nextSetBit(0); stay >= 0; stay = counted.nextSetBit(stay + 1)) {
            walk.step(stays.entity(stay), stays.kindNumber(stay), stays.start(stay));
        }
        for (int entity : left.toIntArray()) {
            walk.step(entity, rows.kindNumberAt(entities.departureRow(entity)), entities.departure(entity));
        }
    }

    private static boolean isOnTheWay(RunStays stays, Role role, int stay) {
        Rows rows = stays.rows();
        int row = stays.row(stay);
        boolean isStep = switch (role) {
            case USE -> !stays.accompanies(stay);
            case QUEUE -> !(stays.hasInterruptions() && RunStays.continuesAWait(rows, row));
            case QUEUE_EXIT -> stays.givesUp(row);
            default -> true;
        };
        return isStep && !(rows.ofSteps && rows.outcome.get(row).equals(Outcomes.RESUMED));
    }

    /** Follows the cases of one run, each of a known number of steps. */
    private final class Walk {
        private final Rows run;
        private final Node[] ofKind;
        // By case: its steps in all, those so far, and the kind and the time of the latest.
        private final int[] lengths;
        private final int[] seen;
        private final int[] kinds;
        private final double[] times;

        Walk(Rows run, int[] lengths) {
            this.run = run;
            this.lengths = lengths;
            ofKind = new Node[run.kinds().size()];
            seen = new int[lengths.length];
            kinds = new int[lengths.length];
            times = new double[lengths.length];
        }

        void step(int each, int kind, double time) {
            if (ofKind[kind] == null) {
                ofKind[kind] = node(run.kinds().get(kind).event());
                Stage.requireFew(nodes.size(), run);
            }
            Node node = ofKind[kind];
            node.count++;
            node.progress += (seen[each] + 0.5) / lengths[each];
            if (seen[each]++ > 0) {
                Edge edge = count(ofKind[kinds[each]], node, 1, time - times[each]);
                if (keepsTimes) {
                    edge.times.add(time - times[each]);
                }
            }
            kinds[each] = kind;
            times[each] = time;
        }
    }

    public void add(Transitions other) {
        for (Node theirs : other.nodes.values()) {
            node(theirs.name).count += theirs.count;
            node(theirs.name).progress += theirs.progress;
        }
        for (Node theirs : other.nodes.values()) {
            for (Edge edge : theirs.out.values()) {
                count(node(theirs.name), node(edge.target.name), edge.frequency, edge.total);
            }
        }
    }

    private Node node(String name) {
        return nodes.computeIfAbsent(name, unused -> new Node(name, nodes.size()));
    }

    private static Edge count(Node source, Node target, long frequency, double total) {
        if (target.index >= source.byTarget.length) {
            source.byTarget = Arrays.copyOf(source.byTarget, target.index + 1);
        }
        Edge edge = source.byTarget[target.index];
        if (edge == null) {
            edge = new Edge(source, target);
            source.out.put(target.name, edge);
            source.byTarget[target.index] = edge;
        }
        source.leaving += frequency;
        edge.frequency += frequency;
        edge.total += total;
        return edge;
    }

    /** The number of activities. */
    public int size() {
        return nodes.size();
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    List<Edge> edges() {
        return nodes.values().stream()
                .flatMap(node -> node.out.values().stream())
                .toList();
    }

    public ResultTable nodeTable() {
        var table = new ResultTable("nodes", "$activity", "#count");
        nodes.values().forEach(node -> table.add(node.name, node.count));
        return table;
    }

    public ResultTable edgeTable() {
        var table = new ResultTable(
                "edges",
                "$source",
                "$target",
                "#frequency",
                "mean_time",
                "median_time",
                "max_time",
                "min_time",
                "standard_deviation_time",
                "probability");
        edges().forEach(edge -> table.add(
                edge.source.name,
                edge.target.name,
                edge.frequency,
                edge.time(MapOptions.Time.MEAN),
                edge.time(MapOptions.Time.MEDIAN),
                edge.time(MapOptions.Time.MAX),
                edge.time(MapOptions.Time.MIN),
                edge.time(MapOptions.Time.STANDARD_DEVIATION),
                edge.probability()));
        return table;
    }
}
