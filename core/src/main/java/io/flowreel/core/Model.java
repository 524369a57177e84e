package io.flowreel.core;

import java.io.Serializable;

/**
 * A simulation model. Write it as a record: its components are then the scenario's parameters, which the command line
 * can set. One model object serves every run, on several threads, so keep what changes inside {@link #build}.
 */
@FunctionalInterface
public interface Model extends Serializable {
    /** Sets up one run: its resources, random streams and arrivals. */
    void build(Simulation sim);

    /** How long a run lasts when a trial does not say. */
    default double defaultDuration() {
        return 600;
    }
}
