package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Order is kept with thousands pending, however their times are spread. */
class ManyEventsTest {
    private enum Spread {
        EVEN,
        MANY_TIES,
        ONE_TIME,
        RISING,
        FALLING,
        FROM_TINY_TO_HUGE
    }

    private record Due(double time, int number) {}

    /** Schedules and cancels in a simulation and in a sorted set alike. Each event must be the first in the set. */
    private static final class Diary {
        final Simulation sim = new Simulation(1);
        final TreeSet<Due> pending =
                new TreeSet<>(Comparator.comparingDouble(Due::time).thenComparingInt(Due::number));
        final List<Due> all = new ArrayList<>();
        final List<Scheduled> handles = new ArrayList<>();
        final Random random;
        final DoubleSupplier delay;

        Diary(long seed, Spread spread) {
            random = new Random(seed);
            delay = switch (spread) {
                case EVEN -> () -> 100 * random.nextDouble();
                case MANY_TIES -> () -> random.nextInt(12);
                case ONE_TIME -> () -> 7;
                case RISING -> all::size;
                case FALLING -> () -> 1e6 / (1 + all.size());
                case FROM_TINY_TO_HUGE -> () -> Math.pow(10, random.nextInt(40) - 30);
            };
        }

        void add(int count) {
            for (int i = 0; i < count && all.size() < 12_000; i++) {
                double wait = random.nextInt(20) == 0 ? 0 : delay.getAsDouble();
                var due = new Due(sim.now() + wait, all.size());
                all.add(due);
                pending.add(due);
                handles.add(sim.schedule(wait, () -> happen(due)));
            }
        }

        void cancel(int count) {
            random.ints(count, 0, all.size())
                    .forEach(number ->
                            assertThat(handles.get(number).cancel()).isEqualTo(pending.remove(all.get(number))));
        }

        void happen(Due due) {
            assertThat(due).isEqualTo(pending.pollFirst());
            assertThat(sim.now()).isEqualTo(due.time());
            add(random.nextInt(500) == 0 ? 2000 : random.nextInt(3));
            cancel(random.nextInt(1000) == 0 ? 2 * all.size() : random.nextInt(2));
        }
    }

    @Property(tries = 36, seed = "8", shrinking = ShrinkingMode.OFF)
    void eachEventIsTheEarliestOfThoseThatRemain(@ForAll long seed, @ForAll Spread spread) {
        var diary = new Diary(seed, spread);
        diary.add(5000);
        diary.sim.run(1e300);
        assertThat(diary.pending).isEmpty();
    }

    @Property(tries = 20, seed = "9", shrinking = ShrinkingMode.OFF)
    void arrivalsTakeTheirTurnAmongEventsOfTheSameTime(@ForAll long seed, @ForAll boolean crowded) {
        var sim = new Simulation(1);
        var random = new Random(seed);
        var scheduled = new ArrayList<Due>();
        var happened = new ArrayList<Due>();
        IntFunction<Due> note = delay -> {
            scheduled.add(new Due(sim.now() + delay, scheduled.size()));
            return scheduled.get(scheduled.size() - 1);
        };
        Consumer<Entity> visit = patient -> random.ints(crowded ? 60 : 2, 0, 6).forEach(delay -> {
            Due due = note.apply(delay);
            sim.schedule(delay, () -> happened.add(due));
        });
        for (int source = 0; source < 2; source++) {
            var next = new ArrayDeque<>(List.of(note.apply(0)));
            DoubleSupplier gap = () -> { // drawn as each arrival happens
                happened.add(next.remove());
                next.add(note.apply(random.nextInt(4)));
                return next.element().time() - sim.now();
            };
            sim.callbackArrivals(Arrivals.withGaps(gap), visit);
        }
        sim.run(100);
        assertThat(happened)
                .hasSizeGreaterThan(200)
                .isEqualTo(scheduled.stream()
                        .filter(due -> due.time() < 100)
                        .sorted(Comparator.comparingDouble(Due::time))
                        .toList());
    }

    @Test
    void aTimeTooLargeForADoubleNeverComes() {
        var sim = new Simulation(1);
        var happened = new ArrayList<Integer>();
        sim.schedule(
                1e308,
                () -> IntStream.range(0, 400)
                        .forEach(number -> sim.schedule(number % 2 == 0 ? 1e308 : 0, () -> happened.add(number))));
        sim.run(Double.MAX_VALUE);
        assertThat(happened)
                .isEqualTo(IntStream.range(0, 200).map(i -> 2 * i + 1).boxed().toList());
    }

    @Test
    void thoseWhoRemainAtTheEndAreUnwoundOldestFirstHoweverManyHaveLeft() {
        var sim = new Simulation(1);
        var unwound = new ArrayList<Integer>();
        sim.arrivals(Arrivals.withGaps(() -> 1).limit(2000), patient -> {
            boolean stays = patient.id() % 50 == 0;
            try {
                patient.hold(stays ? 1e6 - 2 * patient.id() : 3);
            } finally {
                if (stays) {
                    unwound.add(patient.id());
                }
            }
        });
        sim.run(3000);
        assertThat(unwound)
                .isEqualTo(IntStream.rangeClosed(1, 40).map(i -> 50 * i).boxed().toList());
    }
}
