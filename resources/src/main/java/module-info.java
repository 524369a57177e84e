/** Stores of units and items, containers, batches, shifts and slots. */
// The module that it exports to is built after it.
@SuppressWarnings("module")
module io.flowreel.resources {
    requires transitive io.flowreel.core;
    requires io.flowreel.files;

    exports io.flowreel.resources;
    exports io.flowreel.resources.internal.rota to
            io.flowreel.study,
            io.flowreel.fitting;
}
