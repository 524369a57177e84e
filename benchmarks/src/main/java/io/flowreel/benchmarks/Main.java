package io.flowreel.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs the groups of benchmarks, and prints each result as a row of a Markdown table. */
public final class Main {
    private static final Path HERE = Path.of(System.getProperty("java.home"));
    static final Path NEWER = Path.of(requireNonNull(System.getenv("NEWER_JDK"), "NEWER_JDK"));
    static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
    static final String OPEN = "--add-exports=java.base/jdk.internal.vm=ALL-UNNAMED";

    private Main() {}

    public static void main(String[] args) {
        var groups = new LinkedHashMap<String, Runnable>();
        groups.put("services", ServiceWork::measure);
        groups.put("commands", CommandWork::measure);
        groups.put("decisions", DecisionWork::measure);
        groups.put("fitting", FittingWork::measure);
        groups.put("pages", PageWork::measure);
        groups.put("one-queue", Main::oneQueue);
        groups.put("scaling", Main::scaling);
        groups.put("files", Main::files);
        groups.put("large-logs", CommandWork::measureLargeLogs);
        groups.put("player", PlayerWork::measure);
        if (Runtime.version().feature() != 17 || !groups.keySet().containsAll(List.of(args))) {
            System.err.println("Run this on JDK 17, with no arguments or with some of " + groups.keySet() + ".");
            System.exit(2);
        }
        System.out.println("| Work | Median | Range | Must reach | Aim |\n|---|---|---|---|---|");
        groups.entrySet().stream()
                .filter(group -> args.length == 0 || List.of(args).contains(group.getKey()))
                .forEach(group -> group.getValue().run());
    }

    private static void oneQueue() {
        Rounds.of(Map.of(
                        "simpy",
                        Side.of(PYTHON, "benchmarks/src/main/python/clinic.py"),
                        "ssj17",
                        Side.java(HERE, "ssj"),
                        "ssj",
                        Side.java(NEWER, "ssj"),
                        "continuations",
                        Side.java(NEWER, "processes", OPEN),
                        "callbacks17",
                        Side.java(HERE, "callbacks"),
                        "callbacks",
                        Side.java(NEWER, "callbacks"),
                        "virtual",
                        Side.java(NEWER, "processes"),
                        "threads",
                        Side.java(HERE, "few-processes")))
                .ratio("Processes on continuations, × SimPy", "simpy", "continuations", Goal.atLeast(20, Double.NaN))
                .ratio("Processes on continuations, × SSJ", "ssj", "continuations", Goal.atLeast(0.5, 1))
                .ratio("Callbacks on Java 17, × SSJ", "ssj17", "callbacks17", Goal.atLeast(1, 2))
                .ratio("Callbacks on the newer JDK, × SSJ", "ssj", "callbacks", Goal.atLeast(1, 2))
                .ratio("Processes on virtual threads, × SimPy", "simpy", "virtual", Goal.atLeast(4, 10))
                .ratio("Processes on Java 17, × SimPy", "simpy", "threads", Goal.atLeast(0.3, 1));
    }

    private static void scaling() {
        ofWorks("one-thread", "two-threads", "tenth-of-runs", "short-queue", "long-queue")
                .ratio("A trial on 2 threads, × 1 thread", "one-thread", "two-threads", Goal.atLeast(1.6, 1.9))
                .ratio(
                        "Cost of an event with 100,000 waiting, × with 100",
                        "long-queue",
                        "short-queue",
                        Goal.atMost(3, 1.5))
                .ratio("Time for ten times the runs", "one-thread", "tenth-of-runs", Goal.atMost(12, Double.NaN));
        ofWorks("where-100", "where-10000", "and-100", "and-10000")
                .ratio(
                        "Cost of an event with 10,000 waiting on `where`, × with 100",
                        "where-10000",
                        "where-100",
                        Goal.atMost(3, 1.5))
                .ratio(
                        "Cost of an event with 10,000 waiting on `and`, × with 100",
                        "and-10000",
                        "and-100",
                        Goal.atMost(3, 1.5));
        ofWorks("heap-of-runs", "heap-of-tenth", "bytes-a-row")
                .ratio("Heap for ten times the runs", "heap-of-runs", "heap-of-tenth", Goal.atMost(1.1, Double.NaN))
                .value("Log in memory, bytes a row", "bytes-a-row", Goal.atMost(40, 24));
    }

    private static void files() {
        FileWork.prepare();
        ofWorks("tablesaw", "read", "animation", "map", "report", "small-animation")
                .ratio("Read a million-row CSV, × Tablesaw's speed", "tablesaw", "read", Goal.atLeast(1, 2))
                .ratio(
                        "That file to an animation, × Tablesaw's time to read it",
                        "animation",
                        "tablesaw",
                        Goal.atMost(2, 1))
                .ratio("That file to a process map, likewise", "map", "tablesaw", Goal.atMost(2, 1))
                .ratio("That file to a report, likewise", "report", "tablesaw", Goal.atMost(2, 1))
                .ratio(
                        "Time for ten times the rows, file to animation",
                        "animation",
                        "small-animation",
                        Goal.atMost(12, Double.NaN));
        Goal.atMost(300, 150)
                .print(
                        "Page for a clinic week, KB",
                        FileWork.page(FileWork.WEEK).toFile().length() / 1e3);
        Goal.atMost(10, 5)
                .print(
                        "Page for a million rows, MB",
                        FileWork.page(FileWork.MILLION).toFile().length() / 1e6);
    }

    private static Rounds ofWorks(String... names) {
        return Rounds.of(
                Arrays.stream(names).collect(Collectors.toMap(name -> name, name -> Side.java(NEWER, name, OPEN))));
    }
}
