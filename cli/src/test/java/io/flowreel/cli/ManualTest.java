package io.flowreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.animation.internal.options.Setting;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the manual, a page at a time in a folder of its own. The word after a fence's language says what a
 * block is: a file's name, the body of a {@code model}'s build, or the body of a {@code main}. In {@code sh} blocks,
 * each line is a flowreel command.
 */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("flowreel.root"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```$");
    private static final String IMPORTS = Stream.of(
                    "io.flowreel.core",
                    "io.flowreel.resources",
                    "io.flowreel.logging",
                    "io.flowreel.analysis",
                    "io.flowreel.animation",
                    "io.flowreel.report",
                    "io.flowreel.study",
                    "tech.tablesaw.api",
                    "java.nio.file",
                    "java.time",
                    "java.time.temporal",
                    "java.util",
                    "java.util.function")
            .map(name -> "import " + name + ".*;\n")
            .collect(joining());

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(Files::isRegularFile).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsLinksLeadSomewhereAndItsCodeRuns(Path page, @TempDir Path folder) throws Exception {
        String text = Files.readString(page);
        Pattern.compile("]\\(([^)#:]+)[)#]")
                .matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        var steps = new ArrayList<String>();
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            String code = block.group(3);
            if (block.group(2).equals("module-info.java")) {
                continue; // .ci/new-user builds the tutorial as a module
            }
            if (block.group(2).contains(".")) {
                Files.writeString(folder.resolve(block.group(2)), code);
                steps.add(code.contains("void main(") ? block.group(2).replace(".java", ".main(args);") : "");
            } else if (block.group(1).equals("sh")) {
                code.lines()
                        .map(line -> line.replaceFirst(" +#.*", "").substring("flowreel ".length()))
                        .map(line -> Pattern.compile("(['\"])(.*?)\\1|\\S+")
                                .matcher(line)
                                .results()
                                .map(word -> '"' + word.group(word.group(1) == null ? 0 : 2) + '"'))
                        .forEach(words -> steps.add(words.collect(joining(", ", "command(", ");"))));
            } else if (block.group(1).equals("java")) {
                assertThat(block.group(2))
                        .isIn("model", "main", "spark", "jsl"); // Spark's are run by its module; JSL is no dependency
                steps.add(
                        block.group(2).equals("model")
                                ? "Trial.of(sim -> {" + code
                                        + "}).onWarning(warning -> { throw new AssertionError(warning); }).duration(3000).run();"
                                : block.group(2).equals("main") ? "{" + code + "}" : "");
            }
        }
        if (!steps.isEmpty()) {
            run(steps, folder);
        }
    }

    private static void run(List<String> steps, Path folder) throws Exception {
        Files.writeString(
                folder.resolve("Clinic.java"),
                BLOCK.matcher(Files.readString(ROOT.resolve("README.md")))
                        .results()
                        .filter(block -> block.group(2).equals("Clinic.java"))
                        .findFirst()
                        .orElseThrow()
                        .group(3));
        Path source = Files.writeString(folder.resolve("Page.java"), IMPORTS + """
                public class Page {
                  static void command(String... words) {
                    if (io.flowreel.cli.internal.commands.Root.execute(io.flowreel.terminal.internal.output.Terminal.ofProcess(), words) != 0) throw new AssertionError(String.join(" ", words));
                  }
                  public static void main(String[] args) {
                """ + String.join("\n", steps) + "}}");
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder.resolve("classes");
        var messages = new ByteArrayOutputStream();
        int status = javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        messages,
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-cp",
                        classPath,
                        "-sourcepath",
                        folder.toString(),
                        "-d",
                        folder.resolve("classes").toString(),
                        source.toString());
        assertThat(status).as(messages.toString(UTF_8)).isZero();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        "Page")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    @Test
    void everyOptionAndMetricIsDescribed() {
        assertThat(ROOT.resolve("docs/animation.md"))
                .content(UTF_8)
                .contains(Setting.ALL.stream()
                        .map(setting -> "`" + setting.name() + "`")
                        .toList());
        assertThat(ROOT.resolve("docs/statistics.md"))
                .content(UTF_8)
                .contains(Arrays.stream(Metric.values())
                        .map(metric ->
                                "`" + (metric.isFamily() ? metric.toString().replaceFirst("(?<=^p)n|n$", "N") : metric)
                                        + "`")
                        .toList());
    }

    @Test
    void theEvidenceNamesTestsThatExist() throws IOException {
        Path page = ROOT.resolve("docs/evidence.md");
        assertThat(Pattern.compile("\\[`(\\w+)`]\\((.*?)\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .toList())
                .isNotEmpty()
                .allSatisfy(link -> assertThat(page.resolveSibling(link.group(2)))
                        .content(UTF_8)
                        .contains("void " + link.group(1) + "("));
    }
}
