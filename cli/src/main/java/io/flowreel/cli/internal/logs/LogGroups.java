package io.flowreel.cli.internal.logs;

import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.LeftOut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts the logs of a report into scenarios. */
public final class LogGroups {
    private static final Pattern NAMED_AS_RUN =
            Pattern.compile("(?i)(.*(?<![a-z])(?:run|rep|replication)[-_ ]?)(\\d+)");

    private LogGroups() {}

    /** The files, with each folder replaced by the logs in it. */
    public static List<Path> files(List<Path> given) {
        return given.stream()
                .flatMap(path -> Files.isDirectory(path) ? inFolder(path).stream() : Stream.of(path))
                .distinct()
                .toList();
    }

    private static List<Path> inFolder(Path folder) {
        try (Stream<Path> all =
                Files.list(Files.isDirectory(folder.resolve("logs")) ? folder.resolve("logs") : folder)) {
            List<Path> logs = all.filter(file ->
                            file.toString().matches("(?is).*\\.(csv|tsv|json|jsonl|ndjson|xes|xlsx|parquet)(\\.gz)?"))
                    .filter(file -> !file.endsWith(LeftOut.FILE))
                    .sorted(Comparator.comparing(Path::toString, NaturalOrder.OF_NAMES))
                    .toList();
            if (logs.isEmpty()) {
                throw new InputException(folder + " is a folder with no logs in it.");
            }
            return logs;
        } catch (IOException e) {
            throw FileErrors.reading(folder.toString(), e);
        }
    }

    /** The name of a run: the log's own, or else the number in its file's name. */
    public static String runOf(Path file, MeasuredRun run) {
        Matcher name = NAMED_AS_RUN.matcher(LogNames.stem(file));
        return run.name.isEmpty() && name.matches() ? name.group(2) : run.name;
    }

    /** The files of each scenario, by its name. */
    public static Map<String, List<Path>> scenarios(Map<Path, List<MeasuredRun>> figures) {
        var alike = new LinkedHashMap<Object, List<Path>>();
        for (Path file : figures.keySet()) {
            Matcher name = NAMED_AS_RUN.matcher(LogNames.stem(file));
            alike.computeIfAbsent(
                            name.matches()
                                    ? List.of(file.toAbsolutePath().normalize().resolveSibling(name.group(1)))
                                    : file,
                            unused -> new ArrayList<>())
                    .add(file);
        }
        List<List<Path>> groups = List.copyOf(alike.values());
        List<String> names =
                LogNames.of(groups.stream().map(LogGroups::representative).toList());
        var scenarios = new LinkedHashMap<String, List<Path>>();
        for (int i = 0; i < groups.size(); i++) {
            scenarios.put(
                    names.get(i),
                    groups.get(i).stream()
                            .sorted(Comparator.comparing(Path::toString, NaturalOrder.OF_NAMES))
                            .toList());
        }
        return scenarios;
    }

    /** A path that is named for what the runs of a group have in common. */
    private static Path representative(List<Path> group) {
        Path first = group.get(0);
        String common = LogNames.stem(first).replaceFirst("(?i)[-_ ]?(run|rep|replication)[-_ ]?\\d+$", "");
        return group.size() == 1
                ? first
                : first.resolveSibling((common.isEmpty() ? LogNames.folder(first) : common) + ".csv");
    }
}
