package io.flowreel.logging.internal.stays;

import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;

/** Tells which of an entity's open uses a row ends. */
final class UseEnds {
    private final Rows rows;
    private final RunStays stays;
    private final Set<String> startEvents = new HashSet<>();
    private final int[] pools; // by kind: a number for its resource, or 0 if it names none

    // By the kind of an end: the kind of start that it was last held against, plus one, and how well their names fit.
    private final int[] lastStartKind;
    private final int[] lastFit;

    UseEnds(RunStays stays) {
        this.stays = stays;
        rows = stays.rows();
        pools = new int[rows.kinds().size()];
        lastStartKind = new int[pools.length];
        lastFit = new int[pools.length];
        var resources = new HashMap<String, Integer>();
        resources.put("", 0);
        for (int i = 0; i < pools.length; i++) {
            Kind kind = rows.kinds().get(i);
            pools[i] = resources.computeIfAbsent(kind.resource(), unused -> resources.size());
            if (kind.role() == Role.USE) {
                startEvents.add(kind.event());
            }
        }
    }

    /** How well an end row fits the start of a use: -1 if it cannot end it, else how much of their names they share. */
    int fit(int use, int endRow, int endKind, int unit) {
        int startKind = stays.kindNumber(use);

        if (differ(pools[startKind], pools[endKind])
                || differ(stays.unitCode(use), unit)
                || areOfOtherSteps(stays.row(use), endRow)) {
            return -1;
        }
        if (lastStartKind[endKind] != startKind + 1) {
            lastStartKind[endKind] = startKind + 1;
            lastFit[endKind] = fit(stays.kind(use), rows.kind(endRow));
        }
        return lastFit[endKind];
    }

    /** Whether two codes are both given, and are not the same. */
    private static boolean differ(int one, int other) {
        return one != other && one != 0 && other != 0;
    }

    private int fit(Kind start, Kind end) {
        // Where uses end under the name that they start with, an end is only for its own.
        if (startEvents.contains(end.event()) && !start.event().equals(end.event())) {
            return -1;
        }
        String a = start.event();
        String b = end.event();
        int most = Math.min(a.length(), b.length());
        int head = 0;
        while (head < most && a.charAt(head) == b.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
            tail++;
        }
        // "scan_complete" shares as much with "scan_nurse_begins" as with "scan_begins": the shorter is its own.
        return (head + tail) * 1024 + Math.max(0, 1023 - a.length());
    }

    /** Whether two rows from a table of steps are of different steps, which overlap. */
    boolean areOfOtherSteps(int row, int other) {
        return rows.ofSteps && !rows.extraAt(Headings.OVERLAP, row).equals(rows.extraAt(Headings.OVERLAP, other));
    }
}
