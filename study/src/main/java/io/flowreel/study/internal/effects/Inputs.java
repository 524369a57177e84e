package io.flowreel.study.internal.effects;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.Hatch;
import io.flowreel.study.Sensitivity;
import io.flowreel.study.internal.editing.Numeric;
import io.flowreel.study.internal.running.Runner;
import io.flowreel.study.internal.running.Tunable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a sensitivity analysis is asked, as it was written. */
public final class Inputs {
    public static final Hatch<Sensitivity, Inputs> IN_SENSITIVITY = new Hatch<>();

    /** Each name with its range, such as {@code 2..9}. */
    public final List<Map.Entry<String, String>> ranges = new ArrayList<>();

    public final List<String> figures = new ArrayList<>();
    public StatisticsOptions statistics = StatisticsOptions.defaults();
    public final Runner runner = new Runner();
    public final Tunable model;

    /** An input, which is equally likely to be anywhere in its range. */
    record Range(Numeric number, double low, double high) {
        double at(double share) {
            return number.whole()
                    ? Math.min(high, low + Math.floor(share * (high - low + 1)))
                    : low + share * (high - low);
        }
    }

    public Inputs(Tunable model) {
        this.model = model;
        runner.limit = 25_000;
    }

    List<Range> read() {
        var all = new LinkedHashMap<String, Range>();
        for (Map.Entry<String, String> given : ranges) {
            double[] ends = Arrays.stream(given.getValue().split("\\.\\.", -1))
                    .map(String::strip)
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (ends.length != 2 || !(ends[0] < ends[1]) || !Double.isFinite(ends[1] - ends[0])) {
                throw new InputException("The range of " + given.getKey()
                        + " must run from low to high, as in 2..9 or 0.5..1.5, but was "
                        + Phrases.quoted(given.getValue()) + ".");
            }
            for (Numeric number : model.numbers(given.getKey())) {
                Arrays.stream(ends).forEach(end -> number.require(end, given.getValue()));
                all.put(number.name(), new Range(number, ends[0], ends[1]));
            }
        }
        if (all.isEmpty() || all.size() > Design.MOST_INPUTS) {
            throw new InputException("Give from 1 to " + Design.MOST_INPUTS
                    + " parameters with their ranges, as in --range arrivalMean=4..6. There are " + all.size() + ".");
        }
        return List.copyOf(all.values());
    }
}
