package io.flowreel.logging.extracts;

import static java.util.stream.Collectors.joining;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.LogCheck;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.Stay;
import io.flowreel.logging.testing.Logs;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads a test's extract, and gives what came of it as text. */
final class Extracts {
    private Extracts() {}

    /** Reads with options that are given as a name, a value, a name, and so on. */
    static EventLog read(String csv, String... options) {
        ReadOptions all = ReadOptions.defaults();
        for (int i = 0; i < options.length; i += 2) {
            all = all.set(options[i], options[i + 1]);
        }
        return Logs.csv(csv, all);
    }

    static List<String> stays(String csv, String... options) {
        return stays(read(csv, options));
    }

    static List<String> stays(EventLog log) {
        return log.stays().stream().map(Stay::toString).toList();
    }

    /** How the log was read, and its warnings. */
    static String said(EventLog log) {
        return LogCheck.of(log).toString();
    }

    static List<String> warnings(EventLog log) {
        return LogCheck.of(log).problems();
    }

    /** A header, and a row for each number from 0. */
    static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(joining("\n", header + "\n", "\n"));
    }

    /** So many minutes after 08:00 on 3 June 2024. */
    static String at(int minutes) {
        return LocalDateTime.of(2024, 6, 3, 8, 0).plusMinutes(minutes).toString();
    }
}
