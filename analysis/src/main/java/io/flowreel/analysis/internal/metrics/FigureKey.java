package io.flowreel.analysis.internal.metrics;

import java.io.Serializable;

/** Names a figure. The part is the pathway or the unit that it is of, as the scope says. */
public record FigureKey(Metric metric, String name, Scope scope, String part) implements Serializable {
    public enum Scope {
        ALL,
        PATHWAY,
        UNIT
    }

    /** The figure in words that stand alone. */
    public String label() {
        return metric.label(name);
    }

    /** Another figure of the same stage and part. */
    public FigureKey with(Metric other) {
        return new FigureKey(other, name, scope, part);
    }
}
