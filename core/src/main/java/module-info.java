/** Clock and events, processes and entities, random streams, arrivals and trials. */
// The modules that it exports to are built after it.
@SuppressWarnings("module")
module io.flowreel.core {
    requires io.flowreel.files;
    requires transitive io.flowreel.logging;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.statistics.distribution;

    exports io.flowreel.core;
    exports io.flowreel.core.internal.distributions to
            io.flowreel.study;
    exports io.flowreel.core.internal.engines to
            io.flowreel.cli;
    exports io.flowreel.core.internal.events to
            io.flowreel.resources;
    exports io.flowreel.core.internal.faults to
            io.flowreel.resources;
    exports io.flowreel.core.internal.kernel to
            io.flowreel.resources;
    exports io.flowreel.core.internal.trials to
            io.flowreel.study,
            io.flowreel.fitting;
}
