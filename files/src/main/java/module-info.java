/** Tables and pages on disk, for Flowreel's other modules. It has no public API. */
// The modules that it exports to are built after it, and Tablesaw and Aircompressor have no descriptors.
@SuppressWarnings({"module", "requires-transitive-automatic"})
module io.flowreel.files {
    requires aircompressor;
    requires transitive com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel;
    requires transitive org.jspecify;
    requires transitive tablesaw.core;

    // Tablesaw needs these, and is an automatic module, which cannot say so.
    requires io.github.classgraph;
    requires java.sql;
    requires org.slf4j;
    requires roaringbitmap;

    // The same goes for Aircompressor.
    requires jdk.unsupported;

    exports io.flowreel.files.internal.dates to
            io.flowreel.logging,
            io.flowreel.core,
            io.flowreel.study,
            io.flowreel.fitting;
    exports io.flowreel.files.internal.disk to
            io.flowreel.logging,
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.terminal,
            io.flowreel.cli,
            io.flowreel.spark,
            io.flowreel.fitting;
    exports io.flowreel.files.internal.pages to
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.fitting,
            io.flowreel.cli;
    exports io.flowreel.files.internal.sheets to
            io.flowreel.logging,
            io.flowreel.animation,
            io.flowreel.study,
            io.flowreel.fitting;
    exports io.flowreel.files.internal.tables to
            io.flowreel.logging,
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.report;
    exports io.flowreel.files.internal.text to
            io.flowreel.logging,
            io.flowreel.core,
            io.flowreel.resources,
            io.flowreel.analysis,
            io.flowreel.animation,
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.terminal,
            io.flowreel.cli,
            io.flowreel.fitting;
}
