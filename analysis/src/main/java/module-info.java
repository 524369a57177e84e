/** Statistics and process maps from an event log. */
// The modules that it exports to are built after it.
@SuppressWarnings("module")
module io.flowreel.analysis {
    requires io.flowreel.files;
    requires transitive io.flowreel.logging;
    requires it.unimi.dsi.fastutil;
    requires org.apache.commons.statistics.distribution;
    requires org.eclipse.elk.alg.layered;
    requires org.eclipse.elk.core;
    requires org.eclipse.elk.graph;
    requires org.eclipse.emf.common;

    exports io.flowreel.analysis;
    exports io.flowreel.analysis.internal.detail to
            io.flowreel.report,
            io.flowreel.study;
    exports io.flowreel.analysis.internal.display to
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.fitting;
    exports io.flowreel.analysis.internal.maps to
            io.flowreel.report,
            io.flowreel.cli;
    exports io.flowreel.analysis.internal.maths to
            io.flowreel.animation,
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.fitting;
    exports io.flowreel.analysis.internal.metrics to
            io.flowreel.report,
            io.flowreel.study;
    exports io.flowreel.analysis.internal.runs to
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.cli,
            io.flowreel.spark;
    exports io.flowreel.analysis.internal.scenarios to
            io.flowreel.report,
            io.flowreel.study,
            io.flowreel.cli,
            io.flowreel.spark;
}
