/** Stores of units and items, containers, batches, shifts and slots. */
module io.flowreel.resources {
    requires transitive io.flowreel.core;
    requires io.flowreel.files;

    exports io.flowreel.resources;
}
