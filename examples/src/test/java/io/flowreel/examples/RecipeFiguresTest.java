package io.flowreel.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.logging.EventLog;
import io.flowreel.report.Report;
import io.flowreel.resources.Claim;
import io.flowreel.resources.Preemption;
import io.flowreel.resources.ResourceStore;
import io.flowreel.resources.Shifts;
import io.flowreel.resources.Slots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual's recipes come to in figures and on the page, after their logs have been written and read back. */
class RecipeFiguresTest {
    private static final StatisticsOptions WHOLE = StatisticsOptions.defaults();

    @TempDir
    Path folder;

    private Statistics measure(Model model, double duration, StatisticsOptions options) {
        Path file = folder.resolve("log.csv");
        Trial.of(model).duration(duration).run(1).log().write(file);
        Statistics statistics = Statistics.of(EventLog.read(file), options);
        assertThat(statistics.warnings()).isEmpty();
        return statistics;
    }

    private static void has(Statistics statistics, String metric, String name, double value) {
        assertThat(statistics.estimate(metric, name).mean())
                .as("%s of %s", metric, name)
                .isCloseTo(value, within(1e-9));
    }

    private String page(Statistics statistics) throws IOException {
        Report.of(Comparison.of("", statistics)).write(folder.resolve("report"));
        return Files.readString(folder.resolve("report/index.html"));
    }

    private static StatisticsOptions target(double time) {
        return WHOLE.timeBetween(TimeBetween.of("arrival", "depart").target(time));
    }

    private static Consumer<Entity> using(ResourceStore store, double time) {
        return patient -> {
            try (Claim unit =
                    store.request(patient, "bed").priority(2).escalate(3, 1).await()) {
                patient.hold(time);
            }
        };
    }

    @Test
    void anEscalatedWaitIsOneWait() {
        Statistics figures = measure(
                sim -> sim.arrivals(Arrivals.at(0, 0), using(new ResourceStore(sim, "beds").populateStore(1), 8)),
                20,
                WHOLE);
        has(figures, "mean_wait", "bed_wait_begins", (0 + 8) / 2.0);
        has(figures, "reneged", "bed_wait_begins", 0);
        has(figures, "max_queue_length", "bed_wait_begins", 1);
    }

    @Test
    void aWaitThatIsBrokenToWinAUnitBackIsOneWait() {
        Model model = sim -> {
            var rooms =
                    new ResourceStore(sim, "rooms").populateStore(1).breakdowns(() -> 20, () -> 4, Preemption.RESUME);
            var doctors = new ResourceStore(sim, "doctors").shifts(Shifts.of("00:30", "01:00", 1));
            sim.arrivals(Arrivals.at(0), patient -> {
                try (Claim room = rooms.seize(patient, "room");
                        Claim doctor = doctors.seize(patient, "exam")) {
                    patient.hold(1);
                }
            });
        };
        has(measure(model, 40, WHOLE), "mean_wait", "exam_wait_begins", 30 - 4);
    }

    /** One bed, full until 2. Two have waited 10 and 4, and get it at 2 and 5. Another comes at 1, and gets it at 8. */
    private static final Model BACKLOG = sim -> {
        var beds = new ResourceStore(sim, "beds").populateStore(1);
        sim.arrivals(Arrivals.at(-10, -4, 1), using(beds, 3));
        sim.arrivals(Arrivals.at(-6).alreadyStarted(), using(beds, 2));
    };

    @Test
    void aBacklogsEarlierTimeCountsInWaitsAndTargetsButNotInAveragesOverTime() throws IOException {
        Statistics figures = measure(BACKLOG, 20, target(11));
        has(figures, "mean_wait", "bed_wait_begins", (12 + 9 + 7) / 3.0);
        has(figures, "mean_time_in_system", "", (8 + 15 + 12 + 10) / 4.0);
        has(figures, "share_within_target", "arrival to depart", 2 / 4.0);
        has(figures, "arrivals", "", 1);
        has(figures, "mean_queue_length", "bed_wait_begins", (2 + 5 + 7) / 20.0);
        has(figures, "utilisation", "beds", 11 / 20.0);
        assertThat(page(figures)).contains("3 were already there");
    }

    @Test
    void aWarmUpLeavesTheBacklogOut() {
        has(measure(BACKLOG, 20, WHOLE.warmUp(0.5)), "mean_wait", "bed_wait_begins", 7);
    }

    @Test
    void unusedSlotsAreCountedFromTheWarmUpOn() throws IOException {
        Model model = sim -> {
            var clinic = new Slots(sim, "clinic", Shifts.of("01:00", "02:00", 6));
            sim.arrivals(Arrivals.at(75, 76), patient -> clinic.book(patient, "visit", 0));
        };
        Statistics figures = measure(model, 200, WHOLE.warmUp(65));
        has(figures, "slots", "clinic", 5);
        has(figures, "slots_unused", "clinic", 3);
        has(figures, "mean_wait", "visit_wait_begins", (5 + 14) / 2.0);
        assertThat(page(figures)).contains("Appointment slots");
    }

    @Test
    void blockedTimeIsCountedApartFromTheStay() throws IOException {
        Model model = sim -> {
            var acute = new ResourceStore(sim, "acute_beds").populateStore(2);
            var rehab = new ResourceStore(sim, "rehab_beds").populateStore(1);
            sim.arrivals(Arrivals.at(0, 1), patient -> {
                Claim bed = acute.seize(patient, "acute");
                patient.hold(10);
                bed.markBlocked();
                try (Claim next = rehab.seize(patient, "rehab")) {
                    bed.close();
                    patient.hold(7);
                }
            });
        };
        Statistics figures = measure(model, 25, WHOLE);
        has(figures, "mean_duration", "acute_begins", 10);
        has(figures, "mean_duration", "acute_blocked_begins", (0 + 6) / 2.0);
        has(figures, "utilisation", "acute_beds", 26 / 50.0);
        has(figures, "share_blocked", "acute_beds", 6 / 50.0);
        has(figures, "mean_wait", "rehab_wait_begins", 3);
        assertThat(page(figures)).contains("Acute blocked", "Blocked time is part of the time in use");
    }

    @Test
    void aStayThatIsPreemptedIsStillOneStay() {
        Model model = sim -> {
            var beds = new ResourceStore(sim, "beds").populateStore(1).breakdowns(() -> 7, () -> 2, Preemption.RESUME);
            sim.arrivals(Arrivals.at(0), patient -> {
                try (Claim bed = beds.seize(patient, "acute")) {
                    patient.hold(10);
                    bed.markBlocked();
                    patient.hold(1);
                }
            });
        };
        has(measure(model, 15, WHOLE), "mean_duration", "acute_begins", 10);
    }

    @Test
    void nobodyInAStayIsCalledWaiting() throws IOException {
        Model model = sim -> sim.arrivals(Arrivals.at(0, 2, 8), patient -> {
            patient.stayAt("ward");
            patient.hold(5);
        });
        Statistics figures = measure(model, 10, WHOLE);
        has(figures, "mean_duration", "ward", 5);
        has(figures, "occupancy_at_end", "ward", 1);
        has(figures, "mean_occupancy", "ward", 12 / 10.0);
        has(figures, "max_occupancy", "ward", 2);
        assertThat(page(figures)).contains("Length of stay").doesNotContain("still waiting", ">Waits<");
    }

    @Test
    void runsOfDifferentLengthsAreSaidToBe() {
        Statistics.Collector runs = Statistics.collector(WHOLE);
        Trial.of(sim -> {
                    sim.entity(patient -> patient.hold(10 * sim.runNumber()));
                    sim.closeAt(5);
                })
                .runs(2)
                .forEachRun(run -> runs.add(run.log()));
        assertThat(Report.of(Comparison.of("", runs.result())).toString()).contains("0 to 20 minutes at the latest");
    }

    @Test
    void everyoneIsHeldToTheTargetWhenAClinicHasEmptied() {
        Model model = sim -> {
            sim.arrivals(Arrivals.at(0, 1, 19), using(new ResourceStore(sim, "beds").populateStore(1), 6));
            sim.closeAt(20);
        };
        Statistics figures = measure(model, 100, target(10));
        has(figures, "share_within_target", "arrival to depart", 2 / 3.0);
        has(figures, "utilisation", "beds", 18 / 25.0);
    }
}
