package io.flowreel.analysis.internal.maths;

import java.io.Serializable;
import java.util.Arrays;

/** The share of the time for which there were 0, 1, 2 and so on in a place. */
public final class Occupancy implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What a place's size did to the numbers in it, from the least effect to the most. */
    public enum Limit {
        NONE,
        /** It was sometimes full, so nothing is known of a larger one. */
        FULL,
        /** People also waited, and took each place as it came free, so nothing is known of any other size. */
        QUEUED
    }

    public final Limit limit;
    private final double[] shares;

    /** Takes shares that sum to 1. */
    public Occupancy(double[] shares, Limit limit) {
        this.shares = shares;
        this.limit = limit;
    }

    /** The mean of this, which is of some runs, and of one more. */
    public Occupancy with(Occupancy other, int runs) {
        double[] mean = new double[Math.max(most(), other.most()) + 1];
        for (int n = 0; n < mean.length; n++) {
            mean[n] = (share(n) * runs + other.share(n)) / (runs + 1);
        }
        return new Occupancy(mean, limit.compareTo(other.limit) < 0 ? other.limit : limit);
    }

    public int most() {
        return shares.length - 1;
    }

    public double share(int n) {
        return n < shares.length ? shares[n] : 0;
    }

    /** The share of the time for which so many places suffice. */
    public double atMost(int n) {
        return Arrays.stream(shares, 0, Math.min(n + 1, shares.length)).sum();
    }

    /** The fewest places that suffice for a share of the time. */
    public int suffice(double share) {
        int n = 0;
        for (double sum = shares[0]; n < most() && sum < share - 1e-12; sum += shares[n]) {
            n++;
        }
        return n;
    }

    /** The chance that someone finds all of n places taken: P(N = n) / P(N ≤ n), as in Erlang's loss system. */
    public double delay(int n) {
        double within = atMost(n);
        return limit == Limit.QUEUED || (limit == Limit.FULL && n > most())
                ? Double.NaN
                : within == 0 ? 1 : share(n) / within;
    }
}
