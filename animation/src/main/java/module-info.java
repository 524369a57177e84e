/** Layouts, snapshots and the browser player. */
// The modules that it exports to are built after it.
@SuppressWarnings("module")
module io.flowreel.animation {
    requires com.fasterxml.jackson.annotation;
    requires io.flowreel.analysis;
    requires io.flowreel.files;
    requires transitive io.flowreel.logging;
    requires jdk.httpserver;

    exports io.flowreel.animation;
    exports io.flowreel.animation.internal.film to
            io.flowreel.cli;
    exports io.flowreel.animation.internal.layout to
            io.flowreel.terminal;
    exports io.flowreel.animation.internal.options to
            io.flowreel.study,
            io.flowreel.cli;
    exports io.flowreel.animation.internal.page to
            io.flowreel.cli;
    exports io.flowreel.animation.internal.snapshots to
            io.flowreel.cli;

    opens io.flowreel.animation.internal.options to
            com.fasterxml.jackson.databind;
    opens io.flowreel.animation.internal.layout to
            com.fasterxml.jackson.databind;
    opens io.flowreel.animation.internal.page to
            com.fasterxml.jackson.databind;
    opens io.flowreel.animation.internal.plotly to
            com.fasterxml.jackson.databind;
}
