package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.FinalModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the public classes to those of the release, by japicmp. {@code .ci/released-api} builds both and runs it. */
class ReleasedApiTest {
    /** Spark's jar has every module in it but the command. */
    @ParameterizedTest
    @CsvSource({
        "spark/target/flowreel-spark.jar, logging core resources analysis animation report spark, io.flowreel.core.Simulation",
        "cli/target/flowreel.jar, cli, io.flowreel.cli.Main"
    })
    void whatWasWrittenAgainstTheReleaseStillCompilesAndLinks(String jar, String packages, String sample) {
        String released = System.getProperty("flowreel.released", "");
        assumeFalse(released.isEmpty(), "It needs a build of the release. Run .ci/released-api.");

        Options options = Options.newDefault();
        options.addIncludeFromArgument(
                Optional.of(String.join(
                        ";",
                        Stream.of(packages.split(" "))
                                .map(name -> "io.flowreel." + name)
                                .toList())),
                true);
        options.addIgnoreMissingClassRegularExpression("(org\\.apache|scala)\\..*");
        String current = System.getProperty("flowreel.root");
        var comparing = JarArchiveComparatorOptions.of(options);
        comparing.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        comparing.setOldClassPath(List.of(Path.of(released, jar).toString()));
        comparing.setNewClassPath(List.of(Path.of(current, jar).toString()));
        List<JApiClass> classes =
                new JarArchiveComparator(comparing).compare(archive(released, jar), archive(current, jar));

        assertThat(classes).extracting(JApiClass::getFullyQualifiedName).contains(sample);
        assertThat(classes.stream().flatMap(ReleasedApiTest::breaks)).isEmpty();
    }

    private static JApiCmpArchive archive(String checkout, String jar) {
        return new JApiCmpArchive(Path.of(checkout, jar).toFile(), "0.0.0");
    }

    /** No program may name an internal type, so none can miss an internal supertype or a member that takes one. */
    private static Stream<String> breaks(JApiClass type) {
        String name = type.getFullyQualifiedName();
        boolean hadInternalParent =
                isInternal(type.getSuperclass().getOldSuperclassName().orElse(""));
        boolean extensible = type.getFinalModifier().getOldModifier().equals(Optional.of(FinalModifier.NON_FINAL))
                && type.getConstructors().stream()
                        .anyMatch(constructor ->
                                constructor.getOldConstructor().isPresent() && couldBeUsed(constructor, true));
        return Stream.of(
                        // A method that has gone from a superclass is reported for that class.
                        breaks(name, type).filter(found -> !found.endsWith("METHOD_REMOVED_IN_SUPERCLASS")),
                        hadInternalParent ? Stream.<String>empty() : breaks(name, type.getSuperclass()),
                        type.getInterfaces().stream()
                                .flatMap(each -> breaks(name + " as " + each.getFullyQualifiedName(), each)),
                        type.getFields().stream().flatMap(field -> breaks(name + "." + field.getName(), field)),
                        Stream.<JApiBehavior>concat(type.getConstructors().stream(), type.getMethods().stream())
                                .filter(member -> couldBeUsed(member, extensible))
                                .flatMap(member -> breaks(name + "." + member.getName(), member)))
                .flatMap(found -> found);
    }

    /** A new member counts too, since an abstract one breaks those who implement the type. */
    private static boolean couldBeUsed(JApiBehavior member, boolean extensible) {
        AccessModifier access = member.getAccessModifier().getOldModifier().orElse(AccessModifier.PUBLIC);
        return (access == AccessModifier.PUBLIC || (access == AccessModifier.PROTECTED && extensible))
                && member.getParameters().stream().noneMatch(parameter -> isInternal(parameter.getType()));
    }

    private static Stream<String> breaks(String where, JApiCompatibility part) {
        return part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> where + ": " + change.getType());
    }

    private static boolean isInternal(String type) {
        return type.contains(".internal.");
    }
}
