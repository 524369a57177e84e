package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.core.Arrivals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Those who ask one store for different things are one queue, and a long one is not searched in vain. */
class LongQueuesTest extends Scripted {
    @Test
    void thousandsWhoWaitForTheSameBusyUnitAreNotEachAskedWhenAnotherComesFree() {
        ResourceStore doctors = store("d", 2);
        var tests = new AtomicInteger();
        Predicate<CustomResource> senior = doctor -> tests.incrementAndGet() > 0 && doctor.id() == 1;
        patient(0, 1000, p -> doctors.request(p, "theatre"));
        sim.callbackArrivals(
                Arrivals.withGaps(() -> 0).limit(2000),
                p -> p.after(
                        0.5, () -> doctors.request(p, "review").where(senior).then(claim -> {})));
        for (int i = 1; i <= 100; i++) {
            patient(i, 0.5, p -> doctors.request(p, "visit"));
        }
        assertThat(uses(200)).hasSize(101);
        assertThat(doctors.queueLength()).isEqualTo(2000);
        assertThat(tests.get()).as("once on asking, and once for each return").isEqualTo(2000 + 100);
    }

    @Test
    void oneTestWithDifferentValuesStillLetsThroughWhoeverFits() {
        ResourceStore doctors = store("d", 2);
        patient(0, 9, p -> doctors.request(p, "visit"));
        patient(0, 4, p -> doctors.request(p, "visit"));
        for (int own : new int[] {1, 1, 2, 1, 2}) {
            patient(1, 1, p -> doctors.request(p, "review").where(doctor -> doctor.id() == own));
        }
        assertThat(uses(20)).endsWith("5 d2 4-5", "7 d2 5-6", "3 d1 9-10", "4 d1 10-11", "6 d1 11-12");
    }

    @Test
    void differentRequestsAreServedInOneOrderAndCountedTogether() {
        ResourceStore rooms = store("r", 1);
        ResourceStore nurses = store("n", 1);
        var lengths = new ArrayList<Integer>();
        patient(0, 10, p -> rooms.request(p, "rest"));
        patient(1, 1, p -> rooms.request(p, "exam").and(nurses));
        patient(2, 1, p -> rooms.request(p, "rest"));
        patient(3, 1, p -> rooms.request(p, "scan").where(room -> true));
        patient(4, 1, p -> nurses.request(p, "urgent").and(rooms).priority(-1));
        patient(5, 1, p -> rooms.request(p, "exam").and(nurses));
        patient(6, 1, p -> rooms.request(p, "rest").balkAt(5));
        sim.schedule(7, () -> {
            lengths.add(rooms.queueLength());
            lengths.add(nurses.queueLength());
        });
        assertThat(uses(20).stream().filter(use -> use.contains(" r1 ")))
                .containsExactly("1 r1 0-10", "5 r1 10-11", "2 r1 11-12", "3 r1 12-13", "4 r1 13-14", "6 r1 14-15");
        assertThat(lengths).containsExactly(5, 3);
        assertThat(rows("queue_exit")).containsExactly("6 rest_balked");
    }

    @Test
    void thousandsWhoseTestsCaptureEqualValuesAreAskedAsOne() {
        ResourceStore beds = store("b", 1);
        var tests = new AtomicInteger();
        sim.callbackArrivals(Arrivals.withGaps(() -> 0).limit(2000), p -> {
            String bay = "bay " + p.id() % 2;
            beds.request(p, "stay")
                    .where(bed -> tests.incrementAndGet() > 0 && bed.has("bay", bay))
                    .then(claim -> {});
        });
        for (int i = 1; i <= 100; i++) {
            patient(i, 0.5, p -> beds.request(p, "visit"));
        }

        assertThat(uses(200)).hasSize(100);
        assertThat(tests.get())
                .as("once on asking, and once a bay for each return")
                .isEqualTo(2000 + 2 * 100);
    }

    @Test
    void testsThatCaptureEqualButSeparateObjectsAreAskedSeparately() {
        ResourceStore beds = store("b", 1);
        var first = new ArrayList<Integer>();
        var second = new ArrayList<Integer>();
        patient(0, 5, p -> beds.request(p, "visit"));
        for (List<Integer> allowed : List.of(first, second)) {
            patient(1, 1, p -> beds.request(p, "stay").where(bed -> allowed.contains(bed.id())));
        }
        sim.schedule(2, () -> second.add(1));

        assertThat(uses(20)).containsExactly("1 b1 0-5", "3 b1 5-6");
    }

    @Test
    void aLongLineIsServedByPriorityAndThenInOrderOfComing() {
        ResourceStore desk = store("d", 1);
        patient(0, 1000, p -> desk.request(p, "visit"));
        for (int i = 1; i <= 300; i++) {
            patient(
                    i,
                    1,
                    p -> desk.request(p, "visit").priority(p.id() * 37 % 11).patience(p.id() % 7 == 0 ? 50 : 5000));
        }

        assertThat(uses(5000).stream().skip(1).map(use -> Integer.valueOf(use.split(" ")[0])))
                .containsExactlyElementsOf(IntStream.rangeClosed(2, 301)
                        .filter(id -> id % 7 != 0)
                        .boxed()
                        .sorted(Comparator.comparing(id -> id * 37 % 11))
                        .toList());
    }
}
