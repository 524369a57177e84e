package io.flowreel.analysis.internal.maths;

/** Kahan's compensated sum, digit for digit as a {@code DoubleStream} gives it, without the cost of making a stream. */
public final class Sum {
    private double high;
    private double error;
    private double plain;

    public static double of(double[] values) {
        var sum = new Sum();
        for (double value : values) {
            sum.add(value);
        }
        return sum.value();
    }

    public void add(double value) {
        double corrected = value - error;
        double next = high + corrected;
        error = (next - high) - corrected;
        high = next;
        plain += value;
    }

    public double value() {
        double sum = high - error;
        return Double.isNaN(sum) && Double.isInfinite(plain) ? plain : sum;
    }
}
