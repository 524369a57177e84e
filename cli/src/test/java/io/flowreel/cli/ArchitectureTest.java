package io.flowreel.cli;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.flowreel");

    @ParameterizedTest
    @CsvSource({
        "logging, logging",
        "core, logging",
        "resources, logging|core",
        "analysis, logging",
        "animation, logging|analysis",
        "report, logging|analysis|animation",
        "examples, logging|core|resources|animation"
    })
    void arrowsPointOneWay(String module, String mayUse) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("io.flowreel." + module + "..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.flowreel\\.(?!(" + module + "|" + mayUse + ")\\.).*")
                .check(CLASSES);
    }

    @Test
    void examplesUseOnlyThePublicApi() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("io.flowreel.examples")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.flowreel..internal..")
                .check(CLASSES);
    }
}
