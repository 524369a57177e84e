package io.flowreel.resources.internal.slots;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.resources.Outcome;
import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.queues.Step;
import io.flowreel.resources.internal.rota.Calendar;
import io.flowreel.resources.internal.rota.Period;
import io.flowreel.resources.internal.rota.Timetable;
import io.flowreel.resources.internal.units.Holder;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;

/** What is behind {@code Slots}: it offers each slot, for one instant, to those on its list. */
public final class Diary {
    private final String name;
    private final Dispatcher dispatcher;
    private final Kernel kernel;
    private final Calendar calendar;
    private final int slotKind;
    private final Map<String, Step> steps = new HashMap<>();
    private final Line list = new Line(false) {
        @Override
        protected boolean mayServeBehind(Demand<?> unmet) {
            return hasSlotNow();
        }
    };

    /** The rows of the slots of the latest instant that nobody has taken. Each is logged as unused until someone does. */
    private final ArrayDeque<Integer> open = new ArrayDeque<>();

    private double openAt = Double.NaN;

    public Diary(Simulation sim, String name, Timetable sessions) {
        if (sessions.periods().stream().anyMatch(Period::isBreak)) {
            throw new IllegalArgumentException(
                    "The slots of " + name + " cannot have a break. Give a session before it and another after it.");
        }
        this.name = name;
        dispatcher = Dispatcher.enrol(sim, name);
        kernel = dispatcher.kernel;
        calendar = new Calendar(kernel, sessions, name);
        slotKind = kernel.rows.kindNumber(new Kind(Role.MEASURE.type, Events.SLOT, name));
        plan(calendar.firstDayGoingOn(kernel.now()), kernel.now());
    }

    /** Schedules a day's slots from a time on, and the planning of the next day. */
    private void plan(long day, double from) {
        for (Calendar.Spell session : calendar.spellsOn(day)) {
            Period period = session.period();
            for (long slot = 0; slot < period.units(); slot++) {
                long second = session.from() * 60 + slot * period.length() * 60 / period.units();
                double time = calendar.timeOf((double) second);
                if (time >= from) {
                    at(time, this::offer);
                }
            }
        }
        if (!calendar.isOverBy(day + 1)) {
            at(calendar.timeOf((day + 1) * 60.0 * Period.DAY), () -> plan(day + 1, from));
        }
    }

    private void at(double time, Runnable action) {
        kernel.schedule(Math.max(0, time - kernel.now()), null, action);
    }

    private void offer() {
        if (openAt != kernel.now()) {
            open.clear();
            openAt = kernel.now();
        }
        int row = kernel.log(0, slotKind);
        open.add(row);
        mark(row, Outcomes.UNUSED);
        dispatcher.change(() -> dispatcher.touch(list));
    }

    private void mark(int row, String outcome) {
        if (row >= 0) {
            kernel.rows.outcome.set(row, outcome);
        }
    }

    private boolean hasSlotNow() {
        return openAt == kernel.now() && !open.isEmpty();
    }

    public Demand<Outcome> demand(Actor entity, String step, double notice) {
        if (entity.kernel != kernel) {
            throw new IllegalArgumentException(name + " belongs to another run. Make slots inside build().");
        }
        return new Booking(
                Holder.of(entity, dispatcher),
                steps.computeIfAbsent(step, unused -> new Step(kernel.rows, step, name)),
                Checks.notNegative("The notice for a slot", notice));
    }

    public int queueLength() {
        return list.size();
    }

    private final class Booking extends Demand<Outcome> {
        private final double notice;

        Booking(Holder holder, Step step, double notice) {
            super(Diary.this.dispatcher, holder, step);
            this.notice = notice;
        }

        @Override
        protected Line line() {
            return list;
        }

        @Override
        public boolean canBeMet() {
            return hasSlotNow() && kernel.exact(since() + notice) <= kernel.now();
        }

        @Override
        protected Outcome take() {
            mark(open.remove(), Outcomes.SERVED);
            return Outcome.GRANTED;
        }

        @Override
        protected Outcome refusal(Outcome how) {
            return how;
        }

        @Override
        public String toString() {
            return "a slot of " + name;
        }
    }
}
