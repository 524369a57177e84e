package io.flowreel.cli.internal.logs;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.disk.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short names that tell logs apart. */
public final class LogNames {
    private LogNames() {}

    /** A file's name without its extensions. */
    public static String stem(Path file) {
        return file.toString().equals("-") ? "log" : FileNames.stem(file.toString());
    }

    /** The folder that a log belongs to: for {@code three/logs/run-1.csv}, "three". */
    static String folder(Path file) {
        Path parent = requireNonNull(file.toAbsolutePath().normalize().getParent());
        Path owner = parent.endsWith("logs") ? requireNonNull(parent.getParent()) : parent;
        return Objects.toString(owner.getFileName(), "logs");
    }

    /** A different name for each file: its own, or else its folder's, or else both with a number. */
    public static List<String> of(List<Path> files) {
        return Stream.<Function<Path, String>>of(
                        LogNames::stem, LogNames::folder, file -> folder(file) + " " + stem(file))
                .map(naming -> files.stream().map(naming).toList())
                .filter(names -> Set.copyOf(names).size() == files.size())
                .findFirst()
                .orElseGet(() -> IntStream.range(0, files.size())
                        .mapToObj(i -> stem(files.get(i)) + " (" + (i + 1) + ")")
                        .toList());
    }
}
