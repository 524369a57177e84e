package io.flowreel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One side of a comparison, which does its work once each time that it is asked. */
interface Side {
    double measure();

    default void close() {}

    /** A named work in a JVM of its own, with a fixed heap and the launcher's collector. */
    static Side java(Path home, String work, String... flags) {
        return of(javaCommand(home, work, flags));
    }

    static String[] javaCommand(Path home, String work, String... flags) {
        return Stream.of(
                        List.of(
                                home.resolve("bin/java").toString(),
                                "-Xms3g",
                                "-Xmx3g",
                                "-XX:+UseParallelGC",
                                "-XX:+UseCondCardMark",
                                "-XX:+UseTransparentHugePages",
                                "-cp",
                                System.getProperty("java.class.path")),
                        List.of(flags),
                        List.of(Worker.class.getName(), work))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    /** A process that stays warm, and prints a measurement for each line that it reads. */
    static Side of(String... command) {
        Process process = start(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT));
        return new Side() {
            @Override
            public double measure() {
                try {
                    process.getOutputStream().write('\n');
                    process.getOutputStream().flush();
                    return Double.parseDouble(requireNonNull(
                            process.inputReader(UTF_8).readLine(), command[command.length - 1] + " failed"));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }

            @Override
            public void close() {
                process.destroy();
            }
        };
    }

    /** The seconds that a command takes from start to end. */
    static Side command(String... command) {
        return () -> {
            long start = System.nanoTime();
            Process process = start(new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD));
            Worker.check(process.onExit().join().exitValue() == 0, String.join(" ", command));
            return (System.nanoTime() - start) / 1e9;
        };
    }

    /** Lets a command print what it will. */
    static void show(String... command) {
        Worker.check(
                start(new ProcessBuilder(command).inheritIO()).onExit().join().exitValue() == 0,
                String.join(" ", command));
    }

    /** The first lines of numbers that a command prints, when it is asked once. */
    static List<double[]> table(int lines, String... command) {
        Process process = start(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT));
        try (var in = process.getOutputStream()) {
            in.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<double[]> rows = process.inputReader(UTF_8).lines().toList().stream()
                .limit(lines)
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        Worker.check(process.onExit().join().exitValue() == 0 && rows.size() == lines, String.join(" ", command));
        return rows;
    }

    private static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
