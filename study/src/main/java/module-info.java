/** Running a model for a purpose: parameters, scenarios and their runs. */
// The modules that it exports to are built after it.
@SuppressWarnings({"module", "requires-automatic"})
module io.flowreel.study {
    requires com.fasterxml.jackson.databind;
    requires commons.math3;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires io.flowreel.animation;
    requires transitive io.flowreel.core;
    requires io.flowreel.files;
    requires transitive io.flowreel.report;
    requires io.flowreel.resources;
    requires org.yaml.snakeyaml;

    exports io.flowreel.study;
    exports io.flowreel.study.internal.answers to
            io.flowreel.terminal,
            io.flowreel.spark;
    exports io.flowreel.study.internal.effects to
            io.flowreel.terminal,
            io.flowreel.spark;
    exports io.flowreel.study.internal.running to
            io.flowreel.terminal,
            io.flowreel.cli,
            io.flowreel.spark,
            io.flowreel.fitting;
    exports io.flowreel.study.internal.search to
            io.flowreel.terminal,
            io.flowreel.spark;
    exports io.flowreel.study.internal.given to
            io.flowreel.fitting;
    exports io.flowreel.study.internal.editing to
            io.flowreel.fitting;

    opens io.flowreel.study.internal.binding to
            io.flowreel.core,
            com.fasterxml.jackson.databind;

    exports io.flowreel.study.internal.binding to
            io.flowreel.fitting;
    exports io.flowreel.study.internal.exploring to
            io.flowreel.terminal,
            io.flowreel.cli;
}
