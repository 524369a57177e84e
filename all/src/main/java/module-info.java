/** Everything that a modeller needs, as one module to require. */
module io.flowreel.all {
    requires transitive io.flowreel.animation;
    requires transitive io.flowreel.fitting;
    requires transitive io.flowreel.report;
    requires transitive io.flowreel.resources;
    requires transitive io.flowreel.study;
}
