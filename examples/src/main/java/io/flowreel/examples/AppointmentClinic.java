package io.flowreel.examples;

import io.flowreel.animation.Animated;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;

/**
 * An appointment clinic with queues only, in days. Each referral is given the first free weekday slot, and some
 * patients are booked again for a review.
 */
public record AppointmentClinic(int slotsPerDay, double referralsPerDay, double reviewShare)
        implements Model, Animated {
    public AppointmentClinic() {
        this(8, 4, 0.3);
    }

    @Override
    public void build(Simulation sim) {
        sim.logger().timeUnit(ChronoUnit.DAYS);
        var diary = new Diary(sim, slotsPerDay);
        var needsReview = sim.random("review").bernoulli(reviewShare);

        sim.arrivals(sim.random("referrals").exponential(1 / referralsPerDay), patient -> {
            patient.moveTo("first_appointment_wait_begins");
            patient.hold(diary.book(1));
            patient.moveTo("clinic");
            patient.hold(0.3);
            while (needsReview.sample(patient)) {
                patient.moveTo("review_wait_begins");
                patient.hold(diary.book(14));
                patient.moveTo("clinic");
                patient.hold(0.3);
            }
        });
    }

    private static final class Diary {
        private final Map<Integer, Integer> booked = new HashMap<>();
        private final Simulation sim;
        private final int slots;

        Diary(Simulation sim, int slots) {
            if (slots < 1) {
                throw new IllegalArgumentException("The clinic needs at least one slot a day.");
            }
            this.sim = sim;
            this.slots = slots;
        }

        /** Takes the first free slot that is at least some days ahead, and returns the time until 09:00 that day. */
        double book(int daysAhead) {
            int day = (int) sim.now() + daysAhead;
            while (day % 7 >= 5 || booked.getOrDefault(day, 0) == slots) {
                day++;
            }
            booked.merge(day, 1, Integer::sum);
            return day + 9 / 24.0 - sim.now();
        }
    }

    @Override
    public double defaultDuration() {
        return 180;
    }

    @Override
    public Layout layout() {
        return Layout.of(
                new EventPosition("arrival", 0, 190).label("Referred"),
                new EventPosition("first_appointment_wait_begins", 200, 190)
                        .label("Waiting for a first appointment")
                        .wrap(15),
                new EventPosition("clinic", 280, 190).label("In clinic").wrap(4),
                new EventPosition("review_wait_begins", 280, 20)
                        .label("Waiting for a review")
                        .wrap(15),
                new EventPosition("depart", 340, 190).label("Discharged"));
    }

    @Override
    public AnimationOptions animationOptions() {
        return AnimationOptions.defaults()
                .window(window -> window.every(0.1).maxShown(45))
                .playback(playback -> playback.clock("%a, day %N"));
    }
}
