package io.flowreel.analysis.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The quick sorts and sums give the JDK's own answers, bit for bit. */
class ShortCutsTest {
    private static double[] values(long seed, int size) {
        var random = new SplittableRandom(seed);
        int kind = random.nextInt(5);
        return DoubleStream.generate(() -> switch (random.nextInt(8) == 0 ? 5 : kind) {
                    case 0 -> random.nextDouble() * 100;
                    case 1 -> Math.exp(random.nextDouble(-700, 700));
                    case 2 -> random.nextInt(4);
                    case 3 -> 1e9 + random.nextDouble() * 1e-5;
                    case 4 -> random.nextDouble(-1, 9);
                    default -> random.nextBoolean() ? 0 : seed % 3 == 0 ? Double.POSITIVE_INFINITY : Double.MIN_VALUE;
                })
                .limit(size)
                .toArray();
    }

    @Property(seed = "1", tries = 400)
    void sorting(@ForAll long seed, @ForAll @IntRange(max = 600) int size) {
        double[] values = values(seed, size + 3);
        assertThat(Buckets.sorted(values, size))
                .isEqualTo(Arrays.stream(values, 0, size).sorted().toArray());

        double[] sorted = Arrays.stream(values).sorted().toArray();
        Buckets.settle(values);
        assertThat(values).isEqualTo(sorted);
    }

    @Property(seed = "1", tries = 200)
    void summing(@ForAll long seed, @ForAll @IntRange(max = 600) int size) {
        double[] values = values(seed, size);
        assertThat(Sum.of(values)).isEqualTo(Arrays.stream(values).sum());
    }

    /** Whole times make many ties, and stays of no length. */
    @Property(seed = "1", tries = 400)
    void countingHeads(@ForAll long seed, @ForAll @IntRange(max = 40) int size) {
        var random = new SplittableRandom(seed);
        double[] starts = random.ints(size, -3, 30).sorted().asDoubleStream().toArray();
        double[] ends = Arrays.stream(starts)
                .map(start -> random.nextInt(9) == 0 ? Double.POSITIVE_INFINITY : start + random.nextInt(8))
                .toArray();
        int[] going = IntStream.range(0, 40)
                .map(time -> (int) IntStream.range(0, size)
                        .filter(i -> starts[i] <= time && time < ends[i])
                        .count())
                .toArray();
        int from = random.nextInt(20);
        int until = from + random.nextInt(20);
        var count = new Headcount(starts, ends);

        assertThat(count.peak(new Window(from, until)))
                .isEqualTo(Arrays.stream(going, from, until + 1).max().orElseThrow());
        assertThat(count.time(new Window(from, until)))
                .isEqualTo(Arrays.stream(going, from, until).sum());
        for (int time :
                IntStream.concat(IntStream.range(0, 40), random.ints(20, 0, 40)).toArray()) {
            assertThat(count.at(time)).isEqualTo(going[time]);
            assertThat(count.steps().at(time)).isEqualTo(going[time]);
        }
    }
}
