package io.flowreel.resources;

import io.flowreel.core.Entity;
import io.flowreel.core.Simulation;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.resources.internal.slots.Diary;

/**
 * Appointments: so many in each session of a timetable. When its time comes, a slot goes to the best on the list who has had their
 * notice: lowest priority number, then earliest request. If there is nobody, it is lost, and counted as unused.
 *
 * <pre>{@code
 * var clinic = new Slots(sim, "clinic", Shifts.of("09:00", "12:00", 9).on(MONDAY, THURSDAY));
 * clinic.book(patient, "first_appointment", 7);
 * }</pre>
 *
 * <p>The wait is logged from {@code <step>_wait_begins} to {@code <step>_served}.
 */
public final class Slots {
    private final Diary diary;

    /** Makes slots. Each shift is a session, and its number of units is its number of slots, spread evenly from its start. */
    public Slots(Simulation sim, String name, Shifts sessions) {
        diary = new Diary(sim, name, sessions.timetable);
    }

    /** Waits until a slot that is at least the notice ahead. This is short for {@code request(entity, step, notice).await()}. */
    public void book(Entity entity, String step, double notice) {
        Actor.of(entity).requireRunning();
        request(entity, step, notice).await();
    }

    /** Begins a request for a slot that is at least the notice ahead, to be given a priority or a patience. */
    public Request<Outcome> request(Entity entity, String step, double notice) {
        return Request.of(diary.demand(Actor.of(entity), step, notice));
    }

    /** The number on the list. */
    public int queueLength() {
        return diary.queueLength();
    }
}
