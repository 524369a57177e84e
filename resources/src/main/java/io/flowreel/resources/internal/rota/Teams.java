package io.flowreel.resources.internal.rota;

import io.flowreel.resources.internal.rota.Calendar.Spell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each shift units of its own. Shifts with the same hours are one team, and teams are numbered as they were named. */
final class Teams {
    private final Staff staff;
    private final Map<Integer, List<Integer>> members = new HashMap<>();
    private final IdentityHashMap<Spell, List<Integer>> working = new IdentityHashMap<>();
    private int size;

    Teams(List<Period> periods, Staff staff) {
        this.staff = staff;
        var largest = new LinkedHashMap<Integer, Integer>();
        periods.stream()
                .filter(period -> !period.isBreak())
                .forEach(shift -> largest.merge(shift.hours(), shift.units(), Math::max));
        largest.forEach((hours, units) -> {
            List<Integer> team = teamOf(hours);
            while (team.size() < units) {
                team.add(++size);
            }
        });
    }

    /** The number of units in all the teams. */
    int size() {
        return size;
    }

    /** The ids of the units that are on, given the shifts that are going on now. */
    @SuppressWarnings("ReferenceEquality") // a shift that is named twice is two shifts
    BitSet on(List<Spell> shifts) {
        working.keySet().removeIf(over -> shifts.stream().noneMatch(shift -> shift == over));
        var on = new BitSet();
        working.values().forEach(ids -> ids.forEach(on::set));
        shifts.forEach(shift -> working.computeIfAbsent(shift, unused -> callIn(shift.period(), on)));
        return on;
    }

    /** A unit that is still with someone from an earlier shift is not part of this one, so a team may have to grow. */
    private List<Integer> callIn(Period shift, BitSet on) {
        List<Integer> team = teamOf(shift.hours());
        var called = new ArrayList<Integer>();
        for (int i = 0; called.size() < shift.units(); i++) {
            if (i == team.size()) {
                team.add(++size);
            }
            int id = team.get(i);
            if (!on.get(id) && !staff.isBusy(id)) {
                on.set(id);
                called.add(id);
            }
        }
        return called;
    }

    private List<Integer> teamOf(int hours) {
        return members.computeIfAbsent(hours, unused -> new ArrayList<>());
    }
}
