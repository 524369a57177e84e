/** Distributions from data, model files, and a model from a log. */
// The modules that it exports to are built after it.
@SuppressWarnings({"module", "requires-automatic"})
module io.flowreel.fitting {
    requires com.fasterxml.jackson.databind;
    requires commons.math3;
    requires io.flowreel.animation;
    requires transitive io.flowreel.core;
    requires io.flowreel.files;
    requires io.flowreel.report;
    requires io.flowreel.resources;
    requires io.flowreel.study;

    exports io.flowreel.fitting;
    exports io.flowreel.fitting.internal.checking to
            io.flowreel.cli;
    exports io.flowreel.fitting.internal.columns to
            io.flowreel.cli;

    opens io.flowreel.fitting.internal.models to
            io.flowreel.core,
            com.fasterxml.jackson.databind;

    exports io.flowreel.fitting.internal.models to
            io.flowreel.cli;
}
