package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import java.io.Serializable;
import java.util.List;
import java.util.Set;

/** The figures to work out: all of them, or only some that are named. */
public record Selection(List<FigureKey> named) implements Serializable {
    private static final Set<Class<?>> OF_EVERYONE =
            Set.of(Measurable.Visits.class, Measurable.Served.class, Measurable.Losses.class);
    private static final Set<Class<?>> OF_POOLS = Set.of(
            Measurable.Units.class, Measurable.Fullness.class, Measurable.Blocking.class, Measurable.Occupied.class);

    public boolean isAll() {
        return named.isEmpty();
    }

    /** Whether a figure is one of these, where a step stands for its wait or its use, and no name for any. */
    boolean has(Metric metric, double n, String name) {
        for (FigureKey key : named) {
            if (key.metric() == metric && key.n() == n && means(key, name)) {
                return true;
            }
        }
        return isAll();
    }

    /** Whether anything has to be known of the event, measure or store with a name. Everyone together has none. */
    boolean needs(String name) {
        for (FigureKey key : named) {
            // What a place's numbers can tell depends on whether anyone waited anywhere.
            if (means(key, name) || key.metric().subject == Measurable.Occupied.class) {
                return true;
            }
        }
        return isAll();
    }

    /** Whether any figure is worked out from a subject of some kinds. */
    boolean needsAny(Class<?>... subjects) {
        for (FigureKey key : named) {
            for (Class<?> subject : subjects) {
                if (key.metric().subject.isAssignableFrom(subject)) {
                    return true;
                }
            }
        }
        return isAll();
    }

    boolean needsPools() {
        return isAll() || named.stream().anyMatch(key -> OF_POOLS.contains(key.metric().subject));
    }

    private static boolean means(FigureKey key, String name) {
        if (key.name().isEmpty()) {
            return name.isEmpty() || !OF_EVERYONE.contains(key.metric().subject);
        }
        return name.startsWith(key.name())
                && FigureKey.ENDINGS.contains(name.substring(key.name().length()));
    }
}
