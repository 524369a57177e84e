package io.flowreel.logging.internal.shapes;

import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.StoredSheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.extract.RowFilter;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Ciw's records, one for each visit to a node, as the rows of a log. */
public final class CiwRecords {
    private static final List<String> HEADINGS =
            List.of("id_number", "node", "arrival_date", "service_start_date", "exit_date", "destination");

    private record Visit(
            int line,
            String pathway,
            int node,
            double arrival,
            double start,
            double exit,
            int next,
            String server,
            String type) {}

    private final Sheet records;
    private final StoredSheet log;
    private final List<String> nodes;
    private final CiwShifts shifts = new CiwShifts();
    private int stillInside;

    private CiwRecords(Sheet records, ReadSettings settings) {
        this.records = records;
        log = new StoredSheet(records.name(), "Ciw records in " + records.format());
        nodes = settings.all(ReadOption.NODE_NAMES);
    }

    public static boolean areIn(Sheet sheet) {
        return HEADINGS.stream().allMatch(heading -> sheet.find(List.of(heading)) >= 0);
    }

    public static Sheet asLog(Sheet records, ReadSettings settings) throws IOException {
        return new CiwRecords(records, settings).convert(settings);
    }

    private Sheet convert(ReadSettings settings) throws IOException {
        int[] at = Stream.concat(HEADINGS.stream(), Stream.of("customer_class", "server_id", "record_type"))
                .mapToInt(heading -> records.find(List.of(heading)))
                .toArray();
        int run = records.find(
                settings.get(ReadOption.RUN_COL).map(List::of).orElse(List.of(Headings.RUN, "run", "replication")));
        var customers = new LinkedHashMap<List<String>, List<Visit>>();
        var filter = new RowFilter(records, settings);
        while (records.next()) {
            if (!filter.passes()) {
                continue;
            }
            double start = optional(at[3]);
            double next = optional(at[5]);
            String type = at[8] < 0 ? "service" : Spelling.key(records.cell(at[8]));
            customers
                    .computeIfAbsent(
                            List.of(records.optionalCell(run), records.cell(at[0])), unused -> new ArrayList<>())
                    .add(new Visit(
                            records.line(),
                            records.optionalCell(at[6]),
                            (int) required(at[1]),
                            required(at[2]),
                            type.endsWith("service") ? required(at[3]) : start,
                            required(at[4]),
                            Double.isNaN(next) ? -1 : (int) next,
                            records.optionalCell(at[7]).replaceFirst("(?i)^false$", ""),
                            type));
        }
        Stream.of(Headings.ENTITY, Headings.TYPE, Headings.EVENT, Headings.TIME).forEach(log::column);
        Consumer<String> note = text -> log.notes().add(records.name() + ": " + text);
        filter.report(note, note);
        customers.forEach((who, visits) -> visits.stream()
                .filter(visit -> visit.type.endsWith("service"))
                .forEach(visit ->
                        shifts.add(who.get(0), nodeName(visit.node, visit), visit.server, visit.start, visit.exit)));
        if (shifts.addTo(log)) {
            note.accept(
                    "Ciw gives each shift new servers, and does not record the shifts. Each is taken to run from its first service to its last, so utilisation may be a little high.");
        }
        customers.forEach(this::addCustomer);
        log.notes().addAll(records.notes());
        if (stillInside > 0) {
            log.notes()
                    .add(records.name() + ": Ciw has no record of a visit that is not over. "
                            + "Those still inside are shown as waiting at their next node (" + stillInside
                            + "), and any who are at their first are missing.");
        }
        return log.finish();
    }

    /** Ciw writes False, as well as nothing, for what does not apply. */
    private double optional(int column) {
        return records.cell(column).matches("(?i)false|none") ? Double.NaN : records.number(column);
    }

    private double required(int column) {
        double value = records.number(column);
        if (Double.isNaN(value)) {
            throw records.error(column, "the number is missing.");
        }
        return value;
    }

    private void addCustomer(List<String> who, List<Visit> visits) {
        visits.sort(Comparator.comparingDouble(Visit::arrival).thenComparingDouble(Visit::exit));
        add(who, visits.get(0), Role.ARRIVAL, Events.ARRIVAL, visits.get(0).arrival, Map.of());
        boolean interrupted = false;
        for (Visit visit : visits) {
            String node = nodeName(visit.node, visit);
            boolean served = visit.type.endsWith("service");
            boolean reneged = visit.type.equals("renege");
            if ((served || reneged) && !interrupted) {
                add(who, visit, Role.QUEUE, node + "_wait_begins", visit.arrival, Map.of());
            }
            interrupted = visit.type.equals("interruptedservice");
            if (served) {
                add(
                        who,
                        visit,
                        Role.USE,
                        node + "_begins",
                        visit.start,
                        Map.of(Headings.RESOURCE, node, Headings.UNIT, shifts.unit(who.get(0), node, visit.server)));
                // A customer who is blocked after service keeps the server until they can move on.
                add(
                        who,
                        visit,
                        Role.USE_END,
                        node + "_complete",
                        visit.exit,
                        Map.of(
                                Headings.RESOURCE,
                                node,
                                Headings.UNIT,
                                shifts.unit(who.get(0), node, visit.server),
                                Headings.OUTCOME,
                                interrupted ? Outcomes.PREEMPTED : ""));
            } else {
                add(
                        who,
                        visit,
                        Role.QUEUE_EXIT,
                        node + "_" + (reneged ? Outcomes.RENEGED : Outcomes.BALKED),
                        visit.exit,
                        Map.of());
            }
            interrupted &= visit.next < 1; // with a destination, they were sent on elsewhere
            if (interrupted) {
                add(
                        who,
                        visit,
                        Role.QUEUE,
                        node + "_wait_begins",
                        visit.exit,
                        Map.of(Headings.OUTCOME, Outcomes.PREEMPTED));
            }
        }
        Visit last = visits.get(visits.size() - 1);
        if (last.next > 0) {
            stillInside++;
            add(who, last, Role.QUEUE, nodeName(last.next, last) + "_wait_begins", last.exit, Map.of());
        } else if (!interrupted) {
            add(who, last, Role.DEPARTURE, Events.DEPART, last.exit, Map.of());
        }
    }

    private String nodeName(int node, Visit visit) {
        if (!nodes.isEmpty() && (node < 1 || node > nodes.size())) {
            throw new InputException(records.name() + ", line " + visit.line + ": there is a node " + node
                    + ", but --node-names gives " + Numbers.count(nodes.size(), "name", "names") + ".");
        }
        return nodes.isEmpty() ? "node_" + node : nodes.get(node - 1);
    }

    private void add(List<String> who, Visit visit, Role role, String event, double time, Map<String, String> more) {
        var row = new TreeMap<>(more);
        row.putAll(Map.of(
                Headings.RUN,
                who.get(0),
                Headings.ENTITY,
                who.get(1),
                Headings.TYPE,
                role.type,
                Headings.EVENT,
                event,
                Headings.TIME,
                Numbers.text(time),
                Headings.PATHWAY,
                visit.pathway));
        log.add(visit.line, time, row);
    }
}
