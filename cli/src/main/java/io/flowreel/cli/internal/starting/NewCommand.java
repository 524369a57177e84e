package io.flowreel.cli.internal.starting;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.pages.Html;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.study.Parameters;
import io.flowreel.terminal.internal.models.Jars;
import io.flowreel.terminal.internal.models.Models;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flowreel new}. */
@Command(
        description = "Start a study: a model that runs as it is, its parameters, a test, and a POM for your editor.",
        footer = {
            "  flowreel new surgery",
            "  flowreel new winter-beds --from ward",
            "  flowreel new what-if --from fitted/model.yaml"
        })
public final class NewCommand extends Job {
    private static final String PARAMETERS = "parameters.yaml";

    @CommandLine.Parameters(paramLabel = "DIR", description = "Folder to write into, which names the model")
    Path folder = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "MODEL",
            description = "A model file, a .java file, or an example: " + Models.NAMES + " (clinic)")
    String from = "clinic";

    public NewCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        StartingPoint start = StartingPoint.of(from, warning -> terminal.warn(List.of(warning)));
        String name = className(start);
        Map<String, Consumer<Path>> files = files(start, name);
        requireRoom(files.keySet());
        files.forEach((file, writer) -> writer.accept(folder.resolve(file)));
        files.keySet().forEach(file -> terminal.say("Wrote " + folder.resolve(file)));
        terminal.say("\nRun it with:\n  cd " + Phrases.asArguments(List.of(folder.toString())) + "\n  flowreel run "
                + name + ".java --params " + PARAMETERS + " --out out --open");
    }

    /** The folder's name, unless the model or its test already means something else by it. */
    private String className(StartingPoint start) {
        var taken = new HashSet<>(JavaText.names(String.join(
                "\n",
                start.source(),
                test(start, start.name()),
                String.join("\n", start.helpers().values()))));
        taken.remove(start.name());
        return JavaText.className(
                Objects.toString(folder.toAbsolutePath().normalize().getFileName(), ""), taken);
    }

    private static Map<String, Consumer<Path>> files(StartingPoint start, String name) {
        var files = new LinkedHashMap<String, Consumer<Path>>();
        files.put(name + ".java", text(JavaText.renamed(start.source(), start.name(), name)));
        start.helpers().forEach((file, source) -> files.put(file, text(JavaText.renamed(source, start.name(), name))));

        files.put("test/" + name + "Test.java", text(test(start, name)));
        files.put("pom.xml", text(pom(name)));
        start.data()
                .forEach((file, bytes) ->
                        files.putIfAbsent(file, path -> AtomicFiles.write(path, out -> out.write(bytes))));
        // These come last, from the model that has just been written.
        files.put(
                PARAMETERS,
                file -> Parameters.of(
                                Models.load(file.resolveSibling(name + ".java").toString(), warning -> {}))
                        .write(file));
        return files;
    }

    private static Consumer<Path> text(String text) {
        return file -> AtomicFiles.writeText(file, out -> out.write(text));
    }

    private static String test(StartingPoint start, String name) {

        return Template.filled(
                "Test.java",
                Map.of(
                        "name",
                        name,
                        "imports",
                        start.ofAnotherEngine() ? "" : "import io.flowreel.core.Trial;\n",
                        "run",
                        start.ofAnotherEngine() ? "model.run(42, 1, 600)" : "Trial.of(model).run(1).log()"));
    }

    /** It names the jar that is running, which is at hand even where no repository has Flowreel. */
    private static String pom(String name) {
        String jar = Jars.holding(NewCommand.class).toString();
        return Template.filled(
                "pom.xml",
                Map.of(
                        "artifact", name.toLowerCase(Locale.ROOT),
                        "version",
                                Objects.requireNonNullElse(
                                        NewCommand.class.getPackage().getImplementationVersion(), "0"),
                        "jar", Html.escape(jar)));
    }

    /** Nothing is written unless all of it can be. */
    private void requireRoom(Collection<String> files) {
        for (String file : files) {
            Path path = folder.resolve(file);
            Path inTheWay = Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                    ? path
                    : Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
                            .filter(Files::isRegularFile)
                            .findFirst()
                            .orElse(null);
            if (inTheWay != null) {
                throw new InputException(
                        inTheWay + " is in the way, so nothing was written. Move it, or name another folder.");
            }
        }
    }
}
