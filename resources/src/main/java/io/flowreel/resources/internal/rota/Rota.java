package io.flowreel.resources.internal.rota;

import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.resources.internal.rota.Calendar.Spell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a store's units on and off duty, whenever a shift or a break begins or ends. */
public final class Rota extends Event {
    private static final long NEVER = Long.MAX_VALUE;

    private final Kernel kernel;
    private final Calendar calendar;
    private final Staff staff;
    private final @Nullable Teams teams;
    /** What has not ended, of the days that have been read. */
    private final List<Spell> spells = new ArrayList<>();

    private long nextDay;
    /** The minute that is next due. */
    private long minute;

    public Rota(Kernel kernel, Timetable timetable, Staff staff, String store) {
        this.kernel = kernel;
        this.staff = staff;
        calendar = new Calendar(kernel, timetable, store);
        teams = timetable.inTeams() ? new Teams(timetable.periods(), staff) : null;
    }

    public void start() {
        minute = calendar.minuteAt(kernel.now());
        nextDay = calendar.firstDayGoingOn(kernel.now());
        staff.hire(teams == null ? mostOnInFirstWeek() : teams.size());
        fire();
    }

    private int mostOnInFirstWeek() {
        var week = new ArrayList<Spell>();
        for (long day = nextDay; day <= nextDay + 9; day++) {
            week.addAll(calendar.spellsOn(day));
        }
        int most = 0;
        for (Spell spell : week) {
            for (long change : new long[] {spell.from(), spell.until()}) {
                if (change >= minute && change < minute + 7 * Period.DAY) {
                    most = Math.max(most, units(week, change, false) - units(week, change, true));
                }
            }
        }
        return most;
    }

    private static int units(List<Spell> spells, long minute, boolean ofBreaks) {
        int units = 0;
        for (Spell spell : spells) {
            units += spell.covers(minute) && spell.period().isBreak() == ofBreaks
                    ? spell.period().units()
                    : 0;
        }
        return units;
    }

    @Override
    public @Nullable Actor fire() {
        long next = nextChange();
        BitSet rostered = rostered();
        var working = (BitSet) rostered.clone();
        for (int away = units(spells, minute, true); away > 0 && !working.isEmpty(); away--) {
            working.clear(working.length() - 1);
        }
        staff.assign(
                working.length() - 1,
                id -> working.get(id) ? Duty.State.ON : rostered.get(id) ? Duty.State.ON_BREAK : Duty.State.OFF);
        minute = next;
        if (next != NEVER) {
            kernel.scheduleAt(this, calendar.timeOf(minute * 60.0));
        }
        return null;
    }

    private BitSet rostered() {
        if (teams != null) {
            return teams.on(spells.stream()
                    .filter(spell -> spell.covers(minute) && !spell.period().isBreak())
                    .toList());
        }
        var ids = new BitSet();
        ids.set(1, units(spells, minute, false) + 1);
        return ids;
    }

    /** Reads on until no later day can have an earlier change. */
    private long nextChange() {
        while (earliestKnownChange() >= nextDay * Period.DAY && !calendar.isOverBy(nextDay)) {
            spells.addAll(calendar.spellsOn(nextDay++));
        }
        spells.removeIf(spell -> spell.until() <= minute);
        return earliestKnownChange();
    }

    private long earliestKnownChange() {
        long earliest = NEVER;
        for (Spell spell : spells) {
            long change = spell.from() > minute ? spell.from() : spell.until();
            earliest = change > minute ? Math.min(earliest, change) : earliest;
        }
        return earliest;
    }
}
