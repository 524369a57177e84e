package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("flowreel.root"));
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.flowreel");

    @ParameterizedTest
    @CsvSource({
        "files, files",
        "logging, files",
        "core, files|logging",
        "resources, files|logging|core",
        "analysis, files|logging",
        "animation, files|logging|analysis",
        "report, files|logging|analysis|animation",
        "study, files|logging|core|resources|analysis|animation|report",
        "fitting, files|logging|core|resources|analysis|animation|report|study",
        "terminal, files|logging|core|analysis|animation|report|study|fitting|examples",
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
    void noPublicTypeShowsAHiddenOne() {
        var shown = new TreeSet<String>();
        for (JavaClass type : CLASSES) {
            if (!isHidden(type)) {
                Stream<JavaClass> inSupertypes = Stream.concat(
                                type.getSuperclass().stream(), type.getInterfaces().stream())
                        .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
                Stream<JavaClass> inMembers = type.getMembers().stream()
                        .filter(ArchitectureTest::isVisible)
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream());
                Stream.concat(inSupertypes, inMembers)
                        .filter(ArchitectureTest::isHidden)
                        .forEach(hidden -> shown.add(type.getName() + " shows " + hidden.getName()));
            }
        }
        assertThat(shown).isEmpty();
    }

    private static boolean isHidden(JavaClass type) {
        return type.getName().startsWith("io.flowreel.")
                && (type.getName().contains(".internal.")
                        || !type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    private static boolean isVisible(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"files", "logging", "core", "resources", "analysis", "animation", "report", "study", "fitting"})
    void internalsAreExportedJustToTheModulesThatUseThem(String module) throws IOException {
        var used = new TreeSet<String>();
        for (JavaClass type : CLASSES) {
            String user = type.getName().split("\\.")[2];
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getPackageName())
                    .filter(name -> name.startsWith("io.flowreel." + module + ".internal.") && !user.equals(module))
                    .forEach(name -> used.add(name + " to io.flowreel." + user));
        }
        var exported = new TreeSet<String>();
        try (InputStream in = Files.newInputStream(ROOT.resolve(module + "/target/classes/module-info.class"))) {
            for (ModuleDescriptor.Exports exports : ModuleDescriptor.read(in).exports()) {
                assertThat(exports.isQualified())
                        .as(exports.source())
                        .isEqualTo(exports.source().contains(".internal"));
                exports.targets().forEach(target -> exported.add(exports.source() + " to " + target));
            }
        }
        exported.removeIf(export -> export.endsWith(".spark")); // it is built only with its profile
        assertThat(exported).isEqualTo(used);
    }

    @Test
    void eachInternalPackageIsSmallAndSaysWhatMayGoInIt() {
        Map<String, Long> sizes = CLASSES.stream()
                .filter(type -> type.isTopLevelClass()
                        && type.getName().contains(".internal.")
                        && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(sizes).isNotEmpty().allSatisfy((name, size) -> {
            assertThat(size).as("classes in " + name).isLessThanOrEqualTo(14);
            assertThat(ROOT.resolve(
                            name.split("\\.")[2] + "/src/main/java/" + name.replace('.', '/') + "/package-info.java"))
                    .content()
                    .startsWith("/**");
        });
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

    @Test
    void noModulePassesOnALoggingBackEnd() throws Exception {
        String passedOn = "//dependency[not(scope = 'test' or optional = 'true')]/artifactId"
                + "[(contains(., 'slf4j') and . != 'slf4j-api') or contains(., 'logback') or contains(., 'log4j')]";
        try (Stream<Path> poms = Files.find(ROOT, 2, (file, attributes) -> file.endsWith("pom.xml"))) {
            for (Path pom : poms.toList()) {
                Document project = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(pom.toFile());
                assertThat(XPathFactory.newInstance().newXPath().evaluate(passedOn, project))
                        .as(pom.toString())
                        .isEmpty();
            }
        }
    }
}
