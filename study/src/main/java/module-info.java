/** Running a model for a purpose: parameters and scenarios. */
module io.flowreel.study {
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires transitive io.flowreel.core;
    requires io.flowreel.files;
    requires io.flowreel.resources;
    requires org.yaml.snakeyaml;

    exports io.flowreel.study;

    opens io.flowreel.study.internal.binding to
            io.flowreel.core,
            com.fasterxml.jackson.databind;
}
