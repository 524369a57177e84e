package io.flowreel.logging.internal.shapes;

import io.flowreel.files.internal.sheets.StoredSheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Works out shifts from Ciw's servers, which get new numbers at each change of shift, and gives each server a post. */
final class CiwShifts {
    private record Node(String run, String name) {}

    /** Some servers that were on duty together. */
    private static final class Shift {
        final List<Server> servers = new ArrayList<>();
        double start = Double.POSITIVE_INFINITY;
        double lastStart = Double.NEGATIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
    }

    private static final class Server {
        final DoubleSummaryStatistics starts = new DoubleSummaryStatistics();
        double end = Double.NEGATIVE_INFINITY;
        int post;
    }

    private final Map<Node, TreeMap<Integer, Server>> nodes = new LinkedHashMap<>();

    void add(String run, String node, String id, double start, double end) {
        int number = Numbers.plainWhole(Numbers.withoutPointZero(id));
        if (number >= 0) {
            Server server = nodes.computeIfAbsent(new Node(run, node), unused -> new TreeMap<>())
                    .computeIfAbsent(number, unused -> new Server());
            server.starts.accept(start);
            server.end = Math.max(server.end, end);
        }
    }

    /** The unit that a server is logged as. */
    String unit(String run, String node, String id) {
        Server server = nodes.getOrDefault(new Node(run, node), new TreeMap<>())
                .get(Numbers.plainWhole(Numbers.withoutPointZero(id)));
        return server == null || server.post == 0 ? id : Integer.toString(server.post);
    }

    /** Adds the rows that say when each post is staffed, and says whether any node has shifts. */
    boolean addTo(StoredSheet log) {
        boolean any = false;
        for (Map.Entry<Node, TreeMap<Integer, Server>> node : nodes.entrySet()) {
            List<Shift> shifts = shiftsOf(List.copyOf(node.getValue().values()));
            if (shifts.size() > 1) {
                any = true;
                addShifts(node.getKey(), shifts, log);
            }
        }
        return any;
    }

    /** A shift changes where no server up to some number starts a service after any later one has. */
    private static List<Shift> shiftsOf(List<Server> servers) {
        double[] earliestFrom = new double[servers.size() + 1];
        earliestFrom[servers.size()] = Double.POSITIVE_INFINITY;
        for (int i = servers.size() - 1; i >= 0; i--) {
            earliestFrom[i] =
                    Math.min(earliestFrom[i + 1], servers.get(i).starts.getMin());
        }
        var shifts = new ArrayList<>(List.of(new Shift()));
        for (int i = 0; i < servers.size(); i++) {
            Shift shift = shifts.get(shifts.size() - 1);
            Server server = servers.get(i);
            shift.servers.add(server);
            shift.start = Math.min(shift.start, server.starts.getMin());
            shift.lastStart = Math.max(shift.lastStart, server.starts.getMax());
            shift.end = Math.max(shift.end, server.end);
            // One service each shows nothing: servers who are always there are also first used in order.
            if (i + 1 < servers.size()
                    && shift.lastStart < earliestFrom[i + 1]
                    && shift.servers.stream().anyMatch(each -> each.starts.getCount() > 1)) {
                shifts.add(new Shift());
            }
        }
        return shifts;
    }

    private static void addShifts(Node node, List<Shift> shifts, StoredSheet log) {
        var heldUntil = new ArrayList<Double>();
        for (int i = 0; i < shifts.size(); i++) {
            Shift shift = shifts.get(i);
            double end = i + 1 < shifts.size() ? Math.min(shift.end, shifts.get(i + 1).start) : Double.NaN;
            for (Server server : shift.servers) {
                int post = IntStream.range(0, heldUntil.size())
                        .filter(each -> heldUntil.get(each) <= shift.start)
                        .findFirst()
                        .orElse(heldUntil.size());
                if (post == heldUntil.size()) {
                    heldUntil.add(0.0);
                }
                heldUntil.set(post, Double.isNaN(end) ? Double.POSITIVE_INFINITY : Math.max(server.end, end));
                server.post = post + 1;
                addState(node, server.post, UnitStates.AVAILABLE, i == 0 ? Math.min(0, shift.start) : shift.start, log);
                if (!Double.isNaN(end)) {
                    addState(node, server.post, UnitStates.OFF_SHIFT, end, log);
                }
            }
        }
    }

    private static void addState(Node node, int post, String state, double time, StoredSheet log) {
        log.add(
                0,
                time,
                new TreeMap<>(Map.of(
                        Headings.RUN,
                        node.run,
                        Headings.TYPE,
                        Role.UNIT_STATE.type,
                        Headings.EVENT,
                        state,
                        Headings.TIME,
                        Numbers.text(time),
                        Headings.RESOURCE,
                        node.name,
                        Headings.UNIT,
                        Integer.toString(post))));
    }
}
