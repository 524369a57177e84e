package io.flowreel.core.internal.distributions;

import io.flowreel.core.internal.faults.Checks;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** The chances of some alternatives, which are known by their index. */
public final class Weights {
    /** What a sum of shares may fall short by through rounding, in proportion: 0.7 + 0.1 is just under 0.8. */
    static final double ROUNDING = 1 - 1e-15;

    private final double[] weights;
    public final double total;

    public Weights(int alternatives, double... weights) {
        if (weights.length != alternatives) {
            throw Checks.refuse("The number of weights", "the number of values, " + alternatives, weights.length);
        }
        this.weights = weights.clone();
        total = Checks.positive(
                "The sum of the weights",
                Arrays.stream(weights)
                        .map(weight -> Checks.notNegative("A weight", weight))
                        .sum());
    }

    public DiscreteSampler sampler(UniformRandomProvider rng) {
        return GuideTableDiscreteSampler.of(rng, weights);
    }

    double share(int index) {
        return weights[index] / total;
    }

    /** The first alternative that can happen and that brings the sum of the shares up to a probability. */
    public int quantile(double probability) {
        int chosen = 0;
        double sum = 0;
        for (int i = 0; i < weights.length && (sum == 0 || sum < probability * ROUNDING); i++) {
            sum += share(i);
            chosen = weights[i] > 0 ? i : chosen;
        }
        return chosen;
    }
}
