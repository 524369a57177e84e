package io.flowreel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Does one named work for each line that it reads, and prints the measurement. */
public final class Worker {
    private Worker() {}

    public static void main(String[] args) throws IOException {
        if (args[0].startsWith("decide-")) {
            DecisionWork.print(args[0].substring("decide-".length()));
            return;
        }
        if (args[0].equals("fitting")) {
            FittingWork.print();
            return;
        }
        var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        while (lines.readLine() != null) {
            double value = measure(args[0]);
            System.gc(); // so that no side pays for an earlier round's garbage
            System.out.println(value);
        }
    }

    private static double measure(String work) {
        String[] parts = work.split("[:-]");
        if (work.contains(":")) {
            ServiceWork service = ServiceWork.valueOf(parts[1]);
            return parts[0].equals("figures") ? service.printFigures() : service.time(parts[0].equals("all"));
        }
        return switch (work) {
            case "ssj" -> SsjWork.clinic(1_000_000);
            case "processes" -> SimulationWork.clinic(false, 1_000_000);
            case "few-processes" -> SimulationWork.clinic(false, 100_000);
            case "callbacks" -> SimulationWork.clinic(true, 1_000_000);
            case "one-thread" -> SimulationWork.trial(1, 1000);
            case "two-threads" -> SimulationWork.trial(2, 1000);
            case "tenth-of-runs" -> SimulationWork.trial(1, 100);
            case "short-queue" -> SimulationWork.crowd(100);
            case "long-queue" -> SimulationWork.crowd(100_000);
            case "where-100", "where-10000", "and-100", "and-10000" ->
                SimulationWork.choosyCrowd(parts[0].equals("and"), Integer.parseInt(parts[1]));
            case "heap-of-runs" -> SimulationWork.heapDuring(1000);
            case "heap-of-tenth" -> SimulationWork.heapDuring(100);
            case "bytes-a-row" -> SimulationWork.bytesInARow();
            default -> FileWork.measure(work);
        };
    }

    /** The seconds that some work takes. Its result is checked afterwards. */
    static <T> double seconds(Supplier<T> work, Predicate<T> isRight) {
        long start = System.nanoTime();
        T result = work.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        check(isRight.test(result), String.valueOf(result.getClass()));
        return seconds;
    }

    static void check(boolean right, String what) {
        if (!right) {
            throw new IllegalStateException("The output is wrong: " + what);
        }
    }
}
