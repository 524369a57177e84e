package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.internal.trials.Parameters;
import io.flowreel.logging.InputException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelInModuleTest {
    @TempDir
    Path folder;

    @Test
    void aPublicRecordInAnExportedPackageCanBeChanged() throws Exception {
        assertThat(Parameters.with(ward("exports wards;", "public"), Map.of("beds", "9")))
                .hasToString("Ward[beds=9]");
    }

    @Test
    void anyRecordInAnOpenPackageCanBeChanged() throws Exception {
        assertThat(Parameters.with(ward("opens wards;", ""), Map.of("beds", "9")))
                .hasToString("Ward[beds=9]");
    }

    @Test
    void aRecordThatIsOutOfReachIsRefusedWithWhatToWrite() throws Exception {
        Object ward = ward("", "public");
        assertThatThrownBy(() -> Parameters.with(ward, Map.of("beds", "9")))
                .isInstanceOf(InputException.class)
                .hasMessage(
                        "The parameters of Ward cannot be reached from outside module hospital. Make the record public"
                                + " and put \"exports wards;\" in module-info.java, or put \"opens wards;\" there.");
    }

    /** A record from a module of its own, which hands it out as a service so that no package need be exported. */
    private Object ward(String directive, String modifier) throws Exception {
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"),
                "module hospital { %s provides java.lang.Runnable with wards.Wards; }".formatted(directive));
        Path source = Files.writeString(folder.resolve("Wards.java"), """
                package wards;
                public class Wards {
                    %s record Ward(int beds) implements Runnable { public void run() {} }
                    public static Runnable provider() { return new Ward(4); }
                }
                """.formatted(modifier));
        Path classes = folder.resolve("classes");
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-proc:none",
                                "-d",
                                classes.toString(),
                                descriptor.toString(),
                                source.toString()))
                .isZero();
        var modules = ModuleLayer.boot()
                .configuration()
                .resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("hospital"));
        ModuleLayer layer = ModuleLayer.boot().defineModulesWithOneLoader(modules, ClassLoader.getSystemClassLoader());
        return ServiceLoader.load(layer, Runnable.class).findFirst().orElseThrow();
    }
}
