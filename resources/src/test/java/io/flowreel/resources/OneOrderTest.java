package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.Stay;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.stays.RunStays;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Any nesting of requests in one order of stores finishes, whatever is lost on the way. */
class OneOrderTest {
    private static final int PATIENTS = 14;

    private static final class Nesting extends Scripted {
        final Random random;
        final List<ResourceStore> stores = new ArrayList<>();

        Nesting(long seed) {
            random = new Random(seed);
            for (int i = 0; i < 4; i++) {
                ResourceStore store = store("s" + i, 1 + random.nextInt(2)).preemption(anyRule());
                if (random.nextInt(3) == 0) { // never more units later, which would undo a deadlock
                    store.shifts(
                            Shifts.of("00:00", "24:00", 1).and("00:00", "00:" + (10 + random.nextInt(30)), 2),
                            anyRule());
                }
                if (random.nextInt(3) == 0) {
                    store.breakdowns(() -> 5 + random.nextInt(40), () -> random.nextInt(6), anyRule());
                }
                stores.add(random.nextInt(4) == 0 ? store.cleaning(() -> 1) : store);
            }
            var times = Arrivals.withGaps(() -> random.nextInt(4)).limit(PATIENTS / 2);
            sim.arrivals(times, patient -> visit(patient, random.nextInt(2)));
            sim.callbackArrivals(times, patient -> visit(patient, random.nextInt(2), patient::depart));
        }

        Preemption anyRule() {
            return List.of(Preemption.values()).get(random.nextInt(3));
        }

        UnitRequest request(Entity patient, int level) {
            UnitRequest request =
                    stores.get(level).request(patient, "s" + level).priority(random.nextInt(3));
            if (random.nextInt(4) == 0) {
                request.escalate(random.nextInt(6), 0);
            }
            return random.nextInt(5) == 0 ? request.patience(random.nextInt(9)) : request;
        }

        void visit(Entity patient, int level) {
            if (level < stores.size()) {
                try (Claim claim = request(patient, level).await()) {
                    if (claim.granted()) {
                        switch (random.nextInt(3)) {
                            case 0 -> patient.hold(random.nextInt(4));
                            case 1 -> sim.timeout(random.nextInt(4)).await();
                            default -> {}
                        }
                        visit(patient, level + 1 + random.nextInt(2));
                        patient.hold(random.nextInt(4));
                    }
                }
            }
        }

        void visit(Entity patient, int level, Runnable then) {
            if (level >= stores.size()) {
                then.run();
                return;
            }
            request(patient, level).then(claim -> {
                if (claim.granted()) {
                    visit(
                            patient,
                            level + 1 + random.nextInt(2),
                            () -> patient.after(random.nextInt(4), () -> {
                                claim.close();
                                then.run();
                            }));
                } else {
                    then.run();
                }
            });
        }
    }

    @Property(tries = 300, seed = "15", shrinking = ShrinkingMode.OFF)
    void everyoneLeavesAndNobodyWaitsWhileHoldingALaterUnit(@ForAll long seed) {
        var model = new Nesting(seed);
        EventLog log = model.sim.run(1400);

        assertThat(model.warnings).isEmpty();
        assertThat(log.where("event", "depart").size()).isEqualTo(PATIENTS);
        assertThat(log.where("outcome", "withdrawn").size()).isZero();
        assertThat(RunStays.read(Rows.of(log)).findings().messages()).isEmpty();
        for (List<Stay> own : log.stays().stream()
                .collect(Collectors.groupingBy(Stay::entityId))
                .values()) {
            for (Stay wait : own) {
                assertThat(own)
                        .noneMatch(use -> use.isUse() && !wait.isUse() && isLater(use, wait) && overlap(use, wait));
            }
        }
    }

    private static boolean isLater(Stay use, Stay wait) {
        return use.row().get("resource").compareTo(wait.row().get("resource")) > 0;
    }

    private static boolean overlap(Stay a, Stay b) {
        return Math.max(a.start(), b.start())
                < Math.min(a.end().orElseThrow(), b.end().orElseThrow());
    }
}
