package io.flowreel.benchmarks;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.MapOptions;
import io.flowreel.analysis.ProcessMap;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.animation.Animation;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.core.Trial;
import io.flowreel.examples.CallbackClinic;
import io.flowreel.logging.EventLog;
import io.flowreel.report.Report;
import java.nio.file.Path;
import tech.tablesaw.api.Table;

/** From a CSV file to a log, an animation, a process map and a report; and Tablesaw's read of the same file. */
final class FileWork {
    static final Path FOLDER = Path.of("benchmarks/target/files");
    static final Path MILLION = FOLDER.resolve("million.csv");
    static final Path WEEK = FOLDER.resolve("week.csv");
    static final Path LAYOUT = FOLDER.resolve("layout.csv");
    private static final Path TENTH = FOLDER.resolve("tenth.csv");
    private static final int PATIENTS = 200_000;

    private FileWork() {}

    static void prepare() {
        write(10, PATIENTS, 1e12, MILLION);
        write(10, PATIENTS / 10, 1e12, TENTH);
        write(9, PATIENTS, 10_080, WEEK);
        new CallbackClinic().layout().write(LAYOUT);
    }

    static Path tenMillion() {
        Path file = FOLDER.resolve("ten-million.csv");
        write(10, 10 * PATIENTS, 1e12, file);
        return file;
    }

    private static void write(int cubicles, int patients, double duration, Path file) {
        Trial.of(SimulationWork.model(true, cubicles, patients))
                .duration(duration)
                .run(1)
                .log()
                .filter(row -> !row.entityId().isEmpty())
                .write(file);
    }

    static Path page(Path log) {
        Path page = log.resolveSibling(log.getFileName() + ".html");
        Animation.animateActivityLog(EventLog.read(log), Layout.read(LAYOUT), AnimationOptions.defaults())
                .writeHtml(page);
        return page;
    }

    static double measure(String work) {
        return switch (work) {
            case "tablesaw" ->
                Worker.seconds(() -> Table.read().csv(MILLION.toFile()), table -> table.rowCount() == 5 * PATIENTS);
            case "read" -> Worker.seconds(() -> EventLog.read(MILLION), log -> log.size() == 5 * PATIENTS);
            case "animation" ->
                Worker.seconds(() -> page(MILLION), page -> page.toFile().length() > 10L * PATIENTS);
            case "small-animation" ->
                Worker.seconds(() -> page(TENTH), page -> page.toFile().length() > PATIENTS);
            case "map" ->
                Worker.seconds(
                        () -> {
                            ProcessMap map = ProcessMap.discoverDfg(EventLog.read(MILLION));
                            map.write(FOLDER.resolve("map"), MapOptions.defaults());
                            return map;
                        },
                        map -> map.edges().intColumn("frequency").sum() == 4 * PATIENTS);
            case "report" ->
                Worker.seconds(
                        () -> {
                            Statistics statistics = Statistics.of(EventLog.read(MILLION), StatisticsOptions.defaults());
                            Report.of(Comparison.of("clinic", statistics)).write(FOLDER.resolve("report"));
                            return statistics;
                        },
                        statistics -> SimulationWork.isTheClinicsWait(statistics
                                .estimate("mean_wait", "treatment_wait_begins")
                                .mean()));
            default -> throw new IllegalArgumentException(work);
        };
    }
}
