/** The event log: writing it, reading it, checking it, and its stays. */
// The modules that it exports to are built after it, and Tablesaw has no descriptor.
@SuppressWarnings({"module", "requires-transitive-automatic"})
module io.flowreel.logging {
    requires io.flowreel.files;
    requires it.unimi.dsi.fastutil;
    requires java.xml;
    requires transitive org.jspecify;
    requires transitive tablesaw.core;

    exports io.flowreel.logging;
    exports io.flowreel.logging.internal.api to
            io.flowreel.resources,
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.spark,
            io.flowreel.fitting;
    exports io.flowreel.logging.internal.columns to
            io.flowreel.core,
            io.flowreel.resources,
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.cli,
            io.flowreel.spark,
            io.flowreel.fitting;
    exports io.flowreel.logging.internal.options to
            io.flowreel.cli;
    exports io.flowreel.logging.internal.pools to
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.study,
            io.flowreel.fitting;
    exports io.flowreel.logging.internal.stays to
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.study,
            io.flowreel.fitting;
    exports io.flowreel.logging.internal.vocabulary to
            io.flowreel.core,
            io.flowreel.resources,
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.cli,
            io.flowreel.fitting;
    exports io.flowreel.logging.internal.writing to
            io.flowreel.cli,
            io.flowreel.spark;
}
