package io.flowreel.examples;

import static java.util.Objects.requireNonNull;

import io.flowreel.animation.Animated;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Direction;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.resources.ResourceStore;
import io.flowreel.resources.Shifts;

/**
 * An emergency department over two days, in minutes. Everyone is triaged. Trauma patients are stabilised and then
 * treated, ahead of others. Minor patients register and are examined, unless they give up first; some are then treated.
 * The rates and times are made up.
 */
public record EmergencyDepartment(
        int triageNurses,
        int clerks,
        int examRooms,
        int traumaBays,
        int cubicles,
        int dayNurses,
        int nightNurses,
        double traumaShare)
        implements Model, Animated {
    private static final double[] ARRIVALS_BY_HOUR = {
        4, 3, 2, 2, 2, 2, 3, 6, 10, 14, 17, 18, 16, 15, 14, 14, 15, 17, 17, 14, 11, 8, 6, 5
    };

    public EmergencyDepartment() {
        this(2, 2, 4, 3, 4, 5, 3, 0.1);
    }

    @Override
    public void build(Simulation sim) {
        var triage = new ResourceStore(sim, "triage_nurses").populateStore(triageNurses);
        var desk = new ResourceStore(sim, "clerks").populateStore(clerks);
        var rooms = new ResourceStore(sim, "exam_rooms").populateStore(examRooms);
        var bays =
                new ResourceStore(sim, "trauma_bays").populateStore(traumaBays).cleaning(() -> 15);
        var beds = new ResourceStore(sim, "cubicles").populateStore(cubicles);
        var nurses = new ResourceStore(sim, "nurses")
                .shifts(Shifts.of("08:00", "22:00", dayNurses)
                        .and("22:00", "08:00", nightNurses)
                        .withBreak("12:30", "13:30", 1));

        var isTrauma = sim.random("trauma").bernoulli(traumaShare);
        var needsTreatment = sim.random("needs treatment").bernoulli(0.5);
        var patience = sim.random("patience").triangular(45, 120, 240);
        var triageTime = sim.random("triage").gamma(3, 2);
        var deskTime = sim.random("registration").lognormal(6, 2);
        var examTime = sim.random("examination").normal(17, 5, 5, 40);
        var stabiliseTime = sim.random("stabilisation").lognormal(45, 20);
        var treatTime = sim.random("treatment").lognormal(24, 10);

        sim.arrivals(Arrivals.withRates(sim.random("arrivals"), 60, ARRIVALS_BY_HOUR), patient -> {
            boolean trauma = isTrauma.sample(patient);
            int priority = trauma ? 1 : 2;
            patient.pathway(trauma ? "trauma" : "minor");
            try (var nurse = triage.seize(patient, "triage")) {
                patient.hold(triageTime.sample(patient));
            }
            if (trauma) {
                try (var bay = bays.request(patient, "stabilisation")
                        .and(nurses)
                        .priority(priority)
                        .await()) {
                    patient.hold(stabiliseTime.sample(patient));
                }
            } else {
                try (var clerk = desk.seize(patient, "registration")) {
                    patient.hold(deskTime.sample(patient));
                }
                try (var room = rooms.request(patient, "examination")
                        .and(nurses)
                        .priority(priority)
                        .patience(patience.sample(patient))
                        .await()) {
                    if (!room.granted()) {
                        return;
                    }
                    patient.hold(examTime.sample(patient));
                }
            }
            if (trauma || needsTreatment.sample(patient)) {
                try (var cubicle =
                        beds.request(patient, "treatment").priority(priority).await()) {
                    patient.hold(treatTime.sample(patient));
                }
            }
        });
    }

    @Override
    public double defaultDuration() {
        return 2 * 24 * 60;
    }

    @Override
    public Layout layout() {
        return Layout.of(
                        new EventPosition("arrival", 42, 200),
                        queue("triage", 194, 280, 4).door(220, 224),
                        units("triage", 256, 292, "triage_nurses", 3).door(220, 224),
                        queue("stabilisation", 447, 280, 3).door(473, 224),
                        units("stabilisation", 500, 292, "trauma_bays", 4).door(473, 224),
                        queue("treatment", 734, 280, 4).door(760, 224),
                        units("treatment", 788, 292, "cubicles", 4).door(760, 224),
                        queue("registration", 167, 60, 3).door(220, 176),
                        units("registration", 222, 68, "clerks", 3).door(220, 176),
                        queue("examination", 565, 40, 8)
                                .label("Waiting for examination")
                                .door(565, 176),
                        units("examination", 636, 72, "exam_rooms", 4).door(616, 176),
                        new EventPosition("nurses_units", 809, 72)
                                .label("Nurses")
                                .direction(Direction.RIGHT)
                                .wrap(3),
                        new EventPosition("depart", 958, 200))
                .corridor(42, 200, 958, 200);
    }

    private static EventPosition queue(String step, double x, double y, int wrap) {
        return new EventPosition(step + "_wait_begins", x, y).label("Waiting").wrap(wrap);
    }

    private static EventPosition units(String step, double x, double y, String store, int wrap) {
        return new EventPosition(step + "_begins", x, y)
                .resource(store)
                .direction(Direction.RIGHT)
                .wrap(wrap);
    }

    @Override
    public AnimationOptions animationOptions() {
        var floorPlan = requireNonNull(EmergencyDepartment.class.getResource("emergency-floor-plan.svg"));
        return AnimationOptions.defaults()
                .canvas(canvas ->
                        canvas.background(floorPlan).backgroundOpacity(1).axes(1000, 400))
                .window(window -> window.maxShown(8)
                        .maxShown("examination_wait_begins", 24)
                        .every(1))
                .spacing(spacing -> spacing.gap(27).rowGap(34).resourceGap(32).resourceRowGap(40))
                .look(look ->
                        look.colourBy("pathway").colourFor("trauma", "#d6383a").colourFor("minor", "#2a78d6"))
                .playback(playback -> playback.clock("day-clock")
                        .transitionDuration(800)
                        .overlay("Night", -2 * 60, 10 * 60, 14 * 60)
                        .overlayTint("navy", 0.06));
    }
}
