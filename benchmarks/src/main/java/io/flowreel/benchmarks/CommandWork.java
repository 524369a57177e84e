package io.flowreel.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Whole commands, from the launcher's start to its end. */
final class CommandWork {
    private static final Path OUT = FileWork.FOLDER.resolve("out");
    private static final String MODEL = "examples/src/main/java/io/flowreel/examples/EmergencyDepartment.java";

    private CommandWork() {}

    static void measure() {
        FileWork.prepare();
        Rounds.of(Map.of(
                        "version", Side.command("./flowreel", "--version"),
                        "animate", Side.command(animate(FileWork.WEEK)),
                        "script", Side.command(ServiceWork.EMERGENCY.simpy(100, "script")),
                        "hundred", Side.command(run(100, "--no-logs", "--no-animations")),
                        "first", Side.command(withNoCache(run(100, "--no-logs", "--no-animations")))))
                .ratio(
                        "`flowreel run` of 100 runs from a `.java` file, the second time, × SimPy's script",
                        "script",
                        "hundred",
                        Goal.atLeast(2.5, 5))
                .ratio("The same, the first time", "script", "first", Goal.atLeast(Double.NaN, Double.NaN))
                .ratio(
                        "Time of `flowreel animate` on 10,000 rows, × `flowreel --version`",
                        "animate",
                        "version",
                        Goal.atMost(3, 2));
        Rounds.few(Map.of(
                        "files",
                        Side.command(run(500)),
                        "none",
                        Side.command(run(500, "--no-logs", "--no-animations"))))
                .ratio(
                        "Time of 500 runs with a log and an animation of each, × with none",
                        "files",
                        "none",
                        Goal.atMost(3, 1.5));
    }

    private static String[] withNoCache(String[] command) {
        return Stream.concat(Stream.of("env", "XDG_CACHE_HOME=/dev/null"), Stream.of(command))
                .toArray(String[]::new);
    }

    private static String[] run(int runs, String... flags) {
        return Stream.concat(
                        Stream.of(
                                "./flowreel",
                                "run",
                                MODEL,
                                "--runs",
                                Integer.toString(runs),
                                "--out",
                                OUT + "-" + runs + "-" + flags.length),
                        Stream.of(flags))
                .toArray(String[]::new);
    }

    private static String[] animate(Path log) {
        return new String[] {
            "./flowreel", "animate", log.toString(), "--layout", FileWork.LAYOUT.toString(), "-o", OUT + ".html"
        };
    }

    /** Prints the time and the peak memory of a million rows and of ten million. It needs GNU time. */
    static void measureLargeLogs() {
        FileWork.prepare();
        for (Path log : List.of(FileWork.MILLION, FileWork.tenMillion())) {
            for (String[] command : List.of(
                    animate(log), new String[] {"./flowreel", "report", log.toString(), "--out", OUT.toString()})) {
                double[] used = Side.table(
                                1,
                                Stream.concat(
                                                Stream.of(
                                                        "sh",
                                                        "-c",
                                                        "/usr/bin/time -f '%e %M' -o /dev/fd/3 \"$@\" 3>&1 >/dev/null",
                                                        "sh"),
                                                Stream.of(command))
                                        .toArray(String[]::new))
                        .get(0);
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` of %s | %.1f s | %.0f MB at the peak | | |%n",
                        command[1],
                        log.getFileName(),
                        used[0],
                        used[1] / 1024);
            }
        }
    }
}
