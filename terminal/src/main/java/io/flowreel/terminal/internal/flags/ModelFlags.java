package io.flowreel.terminal.internal.flags;

import io.flowreel.animation.Layout;
import io.flowreel.study.Parameters;
import io.flowreel.terminal.internal.models.Models;
import io.flowreel.terminal.internal.models.SourceModel;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The model, and the values that its parameters are given. */
public final class ModelFlags {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A .java file, a .yaml or .json model file, a class on the class path, or an example: "
                    + Models.NAMES)
    String model = "";

    @Option(
            names = "--params",
            paramLabel = "[NAME=]FILE",
            description =
                    "Read parameters from YAML, JSON or a sheet of names and values; or one list, map or rota from a table")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Set a parameter: a component of the model's record, or a part of one such as ward.beds")
    List<String> fixed = new ArrayList<>();

    /** Where the layout that was dragged in {@code serve} is kept: beside the model, or in this folder if it has no file. */
    public Path layoutFile() {
        return Path.of((Models.isFile(model) ? model.replaceFirst("\\.\\w+$", "") : model) + ".layout.csv");
    }

    public Optional<Layout> draggedLayout() {
        return Optional.of(layoutFile()).filter(Files::isRegularFile).map(Layout::read);
    }

    /** The files that loading may read, with the sources beside a model's own. */
    public Stream<Path> inputs() {
        Path file = Path.of(model).toAbsolutePath();
        return Stream.of(
                        Stream.of(file),
                        SourceModel.sourcesBeside(file).stream(),
                        files.stream()
                                .flatMap(given -> Stream.of(given, given.replaceFirst("^[^=]*=", "")))
                                .map(Path::of))
                .flatMap(paths -> paths);
    }

    /** Refuses a model that is not there, without loading one that has a file. */
    public void requireThere() {
        if (!Models.isFile(model) || !Files.exists(Path.of(model))) {
            Models.load(model, warning -> {});
        }
    }

    /** Loads the model afresh. */
    public Parameters<Object> parameters(Terminal terminal) {
        Object base = Models.load(model, warning -> terminal.warn(List.of(warning)));
        Parameters<Object> shared = Parameters.of(base);
        for (String file : files) {
            String[] parts = file.split("=", 2);
            shared = parts.length < 2 || Files.exists(Path.of(file)) || !parts[0].matches("[^/\\\\]+")
                    ? shared.read(Path.of(file))
                    : shared.read(parts[0].strip(), Path.of(parts[1]));
        }
        return shared.set(TrialFlags.pairs("--set", fixed));
    }
}
