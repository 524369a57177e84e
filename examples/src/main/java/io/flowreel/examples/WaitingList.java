package io.flowreel.examples;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.TUESDAY;

import io.flowreel.animation.Animated;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.resources.Shifts;
import io.flowreel.resources.Slots;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A year of a surgical waiting list, in weeks, with invented figures. There are two clinics and two theatre lists a week, and
 * a backlog that has waited up to 24 weeks. A patient leaves when they are discharged or operated on, so {@code --target 18}
 * gives the share whose wait from referral ends within 18 weeks.
 */
public record WaitingList(
        int backlog, double referralsPerWeek, int slotsPerClinic, int casesPerList, double surgeryShare)
        implements Model, Animated {
    private static final LocalDate START = LocalDate.of(2025, 1, 6);
    private static final LocalDate[] HOLIDAYS = {
        LocalDate.of(2025, 4, 18), LocalDate.of(2025, 4, 21), LocalDate.of(2025, 5, 5), LocalDate.of(2025, 5, 26),
        LocalDate.of(2025, 8, 25), LocalDate.of(2025, 12, 25), LocalDate.of(2025, 12, 26), LocalDate.of(2026, 1, 1)
    };
    private static final double LONGEST_WAITED = 24;
    private static final int URGENT = 1;
    private static final int ROUTINE = 2;

    public WaitingList() {
        this(300, 20, 13, 4, 0.3);
    }

    @Override
    public void build(Simulation sim) {
        sim.logger().timeUnit(ChronoUnit.WEEKS).startsAt(START.atStartOfDay());
        sim.headline("p92_time_in_system")
                .label("Referral to treatment, for 92%")
                .atMost(18);
        sim.headline("in_system_at_end")
                .label("On the list after a year")
                .unit("people")
                .lowerIsBetter();
        sim.headline("mean_wait:clinic").label("Average wait for the clinic");
        sim.headline("slots_unused:theatre").label("Theatre slots unused");
        var clinic = new Slots(
                sim,
                "clinic",
                Shifts.of("09:00", "13:00", slotsPerClinic).on(MONDAY, THURSDAY).holidays(HOLIDAYS));
        var theatre = new Slots(
                sim,
                "theatre",
                Shifts.of("08:30", "16:30", casesPerList).on(TUESDAY, FRIDAY).holidays(HOLIDAYS));
        var isUrgent = sim.random("urgent").bernoulli(0.15);
        var needsSurgery = sim.random("surgery").bernoulli(surgeryShare);

        Consumer<Entity> path = patient -> {
            boolean urgent = patient.arrivalTime() >= 0 && isUrgent.sample(patient);
            int priority = urgent ? URGENT : ROUTINE;
            patient.pathway(patient.arrivalTime() < 0 ? "backlog" : urgent ? "urgent" : "routine");
            clinic.request(patient, "clinic", urgent ? 0.5 : 3)
                    .priority(priority)
                    .escalate(18, URGENT)
                    .await();
            if (needsSurgery.sample(patient)) {
                theatre.request(patient, "surgery", 2).priority(priority).await();
            }
        };
        double[] referred = IntStream.rangeClosed(1, backlog)
                .mapToDouble(i -> -LONGEST_WAITED * i / backlog)
                .toArray();
        sim.arrivals(Arrivals.at(referred), path);
        sim.arrivals(Arrivals.withRates(sim.random("referrals"), 1, referralsPerWeek), path);
    }

    @Override
    public double defaultDuration() {
        return 52;
    }

    @Override
    public Layout layout() {
        return Layout.of(
                new EventPosition("arrival", 0, 220).label("Referred"),
                new EventPosition("clinic_wait_begins", 240, 220)
                        .label("Waiting for the clinic")
                        .wrap(20)
                        .dots(true),
                new EventPosition("surgery_wait_begins", 300, 110)
                        .label("Waiting for surgery")
                        .wrap(20)
                        .gaps(10, 10)
                        .dots(true),
                new EventPosition("depart", 370, 220).label("Treated or discharged"));
    }

    @Override
    public AnimationOptions animationOptions() {
        return AnimationOptions.defaults()
                .window(window -> window.every(0.05).maxShown(100))
                .look(look -> look.colourBy("pathway"));
    }
}
