/** The page that answers a trial's question. */
// The modules that it exports to are built after it.
@SuppressWarnings("module")
module io.flowreel.report {
    requires transitive io.flowreel.analysis;
    requires io.flowreel.files;
    requires uplot;

    exports io.flowreel.report;
    exports io.flowreel.report.internal.charts to
            io.flowreel.study,
            io.flowreel.fitting;
    exports io.flowreel.report.internal.content to
            io.flowreel.study;
    exports io.flowreel.report.internal.output to
            io.flowreel.study,
            io.flowreel.cli,
            io.flowreel.spark,
            io.flowreel.fitting;

    opens io.flowreel.report.internal.board to
            com.fasterxml.jackson.databind;
    opens io.flowreel.report.internal.charts to
            com.fasterxml.jackson.databind;

    exports io.flowreel.report.internal.board to
            io.flowreel.study,
            io.flowreel.cli;
}
