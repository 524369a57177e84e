package io.flowreel.core.internal.arrivals;

import io.flowreel.core.Distribution;
import io.flowreel.core.Entity;
import io.flowreel.core.internal.faults.Checks;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The times of one source's arrivals, counted from its start. */
public interface ArrivalTimes {
    /** The next time, never before the last; infinite when there are no more. */
    double next();

    /** Gives the entity of the latest time whatever is known of it. */
    default void describe(Entity entity) {}

    /** Takes a more exact value of the latest time, so that rounding errors do not add up. */
    default void correct(double latest) {}

    static ArrivalTimes withGaps(DoubleSupplier gap) {
        return new ArrivalTimes() {
            private double time = -1;

            @Override
            public double next() {
                time = time < 0 ? 0 : time + Checks.notNegative("A gap between arrivals", gap.getAsDouble());
                return time;
            }

            @Override
            public void correct(double latest) {
                time = Math.max(0, latest);
            }
        };
    }

    static ArrivalTimes listed(double[] sorted, double period) {
        return new ArrivalTimes() {
            private long sent;

            @Override
            public double next() {
                if (sorted.length == 0) {
                    return Double.POSITIVE_INFINITY;
                }
                long round = sent / sorted.length;
                double time = sorted[(int) (sent++ % sorted.length)];
                return round == 0 ? time : round * period + time;
            }
        };
    }

    /** Exact, by inversion: unit exponential gaps are laid along the cumulative expected number of arrivals. */
    static ArrivalTimes withRates(Distribution unitGap, double slotLength, double[] expected) {
        double perRound = Arrays.stream(expected).sum();
        return new ArrivalTimes() {
            private double round;
            private int slot;
            private double used; // how much of this slot's expected number lies before the latest arrival

            @Override
            public double next() {
                if (perRound == 0) {
                    return Double.POSITIVE_INFINITY;
                }
                double gap = unitGap.sample();
                if (gap >= perRound) {
                    round += Math.floor(gap / perRound);
                    gap %= perRound;
                }
                used += gap;
                while (used >= expected[slot]) {
                    used -= expected[slot];
                    slot = (slot + 1) % expected.length;
                    round += slot == 0 ? 1 : 0;
                }
                return (round * expected.length + slot + used / expected[slot]) * slotLength;
            }
        };
    }
}
