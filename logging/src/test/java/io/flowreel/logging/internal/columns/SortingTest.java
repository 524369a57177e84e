package io.flowreel.logging.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SortingTest {
    /** A small spread is sorted by insertion, and a large one by merging. */
    @Property(seed = "1", tries = 200)
    void equalsKeepTheirOrderHoweverFarOutOfPlace(@ForAll long seed, @ForAll @IntRange(min = 1, max = 900) int spread) {
        var random = new SplittableRandom(seed);
        double[] keys = IntStream.range(0, 600)
                .mapToDouble(i -> (i + random.nextInt(spread)) >> 2)
                .toArray();
        int[] indexes = IntStream.range(0, keys.length).toArray();

        Sorting.byKey(indexes, i -> keys[i]);

        assertThat(Arrays.stream(indexes).boxed().toList())
                .isEqualTo(IntStream.range(0, keys.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> keys[i]))
                        .toList());
    }
}
