package io.flowreel.fitting.internal.models;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.flowreel.core.Entity;
import io.flowreel.core.Variate;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import io.flowreel.resources.Claim;
import io.flowreel.resources.ResourceStore;
import io.flowreel.resources.UnitRequest;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One patient's way through the steps of a model file. It is written in callbacks, so it is fast on any JDK. */
final class Journey {
    private record Kept(StepSpec step, Claim units) {}

    private final Service service;
    private final Patients kind;
    private final Entity patient;
    private final List<Kept> kept = new ArrayList<>();
    private @Nullable Claim blocked;
    private String previous = "";
    private String beforeThat = "";
    /** How many steps are going on, and where to go when none is. */
    private int running;

    private @Nullable String afterAll;

    Journey(Service service, Patients kind, Entity patient) {
        this.service = service;
        this.kind = kind;
        this.patient = patient;
    }

    void begin() {
        goTo(
                kind.first().isEmpty()
                        ? service.model.steps().keySet().iterator().next()
                        : service.choose("first", kind.first(), patient));
    }

    /** The empty name is the way out. */
    private void goTo(String name) {
        for (Iterator<Kept> each = kept.iterator(); each.hasNext(); ) {
            Kept held = each.next();
            if (!held.step.keeps().contains(name)) {
                held.units.close();
                each.remove();
            }
        }
        if (name.isEmpty()) {
            patient.depart();
        } else {
            new Attendance(name).delay();
        }
    }

    private void passed(String step) {
        beforeThat = previous;
        previous = step;
    }

    private void unblock() {
        if (blocked != null) {
            blocked.close();
            blocked = null;
        }
    }

    private void goOnWhenAllIsOver() {
        String next = afterAll;
        if (running == 0 && next != null) {
            afterAll = null;
            goTo(next);
        }
    }

    /** One time at one step. */
    private final class Attendance {
        private final String name;
        private final StepSpec step;
        private final StepTerms terms;
        private final @Nullable ResourceStore store;

        Attendance(String name) {
            this.name = name;
            step = requireNonNull(service.model.steps().get(name));
            terms = step.terms()
                    .but(step.after().get(previous))
                    .but(step.after().isEmpty() ? null : step.after().get(beforeThat + StepSpec.THEN + previous))
                    .but(kind.steps().get(name));
            store = service.stores.get(step.storeOr(name));
        }

        private double draw(String purpose, @Nullable Variate variate, double otherwise) {
            return variate == null ? otherwise : service.draw(name, purpose, variate, patient);
        }

        void delay() {
            double drawn = draw("delay", terms.delay(), 0);
            double delay = drawn == 0 && store != null ? 0 : service.whileOpen(step.storeOr(name), drawn);
            double patience = draw("patience", terms.patience(), Double.POSITIVE_INFINITY);
            if (store == null
                    ? terms.delay() != null || service.hours.containsKey(step.storeOr(name))
                    : delay > patience) {
                patient.moveTo(StepEvents.waitFor(name));
            } else if (delay > 0) {
                patient.moveTo(StepEvents.gapBefore(name));
            }
            if (delay > patience) {
                service.sim.schedule(patience, () -> {
                    service.sim
                            .logger()
                            .logCustomEvent(patient, Role.QUEUE_EXIT.type, StepEvents.gaveUp(name))
                            .outcome(Outcomes.RENEGED);
                    giveUp();
                });
            } else if (delay > 0) {
                service.sim.schedule(delay, () -> ask(patience - delay));
            } else {
                ask(patience);
            }
        }

        private void ask(double patience) {
            if (store == null) {
                work(null);
                return;
            }
            UnitRequest request = store.request(patient, name).patience(patience);
            step.with().forEach(other -> request.and(service.store(other)));
            double priority = terms.priority() != null ? terms.priority() : requireNonNullElse(kind.priority(), 0.0);
            request.priority(priority
                    + switch (step.order()) {
                        case FIRST_COME -> 0;
                        case LAST_COME -> 1 / (2 + service.sim.now());
                        case RANDOM -> service.chance(name, "order", patient) / 2;
                    });
            if (terms.balkAt() != null) {
                request.balkAt(terms.balkAt());
            }
            request.then(claim -> {
                if (claim.granted()) {
                    work(claim);
                } else {
                    giveUp();
                }
            });
        }

        private void giveUp() {
            unblock();
            passed(name);
            afterAll = step.otherwise();
            // Not at once, or two steps that turn people away to each other would never let the kernel see it.
            service.sim.schedule(0, Journey.this::goOnWhenAllIsOver);
        }

        private void work(@Nullable Claim units) {
            unblock();
            boolean asUse = units == null && service.overlapping.contains(name);
            if (asUse) {
                service.sim.logger().logResourceUseStart(patient, name + "_begins");
            } else if (units == null) {
                patient.stayAt(name);
            }
            double time = draw("time", terms.time(), 0);
            String next = service.choose(name, requireNonNullElse(terms.next(), Map.of()), patient);
            boolean goesOn = !next.isEmpty()
                    && terms.overlap() != null
                    && service.chance(name, "overlap", patient) < terms.overlap();
            passed(name);
            running++;
            service.sim.schedule(step.pauses() && time > 0 ? service.whileOpen(step.storeOr(name), time) : time, () -> {
                running--;
                if (asUse) {
                    service.sim.logger().logResourceUseEnd(patient, name + "_ends");
                } else if (units != null) {
                    release(units, goesOn ? "" : next);
                }
                afterAll = goesOn ? afterAll : next;
                goOnWhenAllIsOver();
            });
            if (goesOn) {
                service.sim.schedule(0, () -> goTo(next));
            }
        }

        private void release(Claim units, String next) {
            if (step.keeps().contains(next)) {
                kept.add(new Kept(step, units));
            } else if (step.blocks() && !next.isEmpty()) {
                units.markBlocked();
                blocked = units;
            } else {
                units.close();
            }
        }
    }
}
