package io.flowreel.analysis;

import java.io.Serializable;

/**
 * A mean across runs, or a difference of two, with its confidence interval, which is 95% unless the options say otherwise.
 *
 * @param mean NaN if no run has a value
 * @param low NaN, as {@code high} is, with fewer than two runs
 * @param runs how many runs have a value
 */
public record Estimate(double mean, double low, double high, int runs) implements Serializable {}
