package io.flowreel.analysis.internal;

import java.io.Serializable;

/** Names a figure. The part is the pathway or the unit that it is of, as the scope says. */
public record Key(Metric metric, String name, Scope scope, String part) implements Serializable {
    public enum Scope {
        ALL,
        PATHWAY,
        UNIT
    }

    /** Another figure of the same stage and part. */
    public Key with(Metric other) {
        return new Key(other, name, scope, part);
    }
}
