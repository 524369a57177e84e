package io.flowreel.report.internal.output;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.detail.People;
import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.ScenarioTables;
import io.flowreel.analysis.internal.scenarios.Scenarios;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.tables.WorkbookOutput;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files of a report. */
public final class ReportFiles {
    /** What an {@link OutputFolder} lists them under. */
    public static final String JOB = "report";

    public static final String PAGE = "index.html";
    private static final String WORKBOOK = "results.xlsx";

    /** Each table, by its name. */
    private static final Map<String, Function<Scenarios, ResultTable>> TABLES = new LinkedHashMap<>();

    static {
        add("summary", figures -> ScenarioTables.summary(figures, FigureKey.Scope.ALL));
        TABLES.put("differences", ScenarioTables::differences);
        add("runs", ScenarioTables::runs);
        add("groups", ScenarioTables::groups);
        add("pathways", figures -> ScenarioTables.summary(figures, FigureKey.Scope.PATHWAY));
        add("units", figures -> ScenarioTables.summary(figures, FigureKey.Scope.UNIT));
        add("occupancy", ScenarioTables::occupancy);
        add("over-time", figures -> ScenarioTables.overTime(figures, false));
        add("by-calendar", figures -> ScenarioTables.overTime(figures, true));
        add("week", ScenarioTables::week);
        add("days", ScenarioTables::days);
        add("precision", figures -> ScenarioTables.runsNeeded(figures, 0.05));
        add("outliers", ScenarioTables::outliers);
        add("entities", figures -> People.table(figures.detail.people));
    }

    public static final List<String> NAMES = Stream.concat(
                    TABLES.keySet().stream().map(name -> name + ".csv"), Stream.of(WORKBOOK, PAGE))
            .toList();

    private ReportFiles() {}

    private static void add(String name, Function<MeasuredScenario, ResultTable> ofEach) {
        TABLES.put(name, scenarios -> scenarios.table(ofEach));
    }

    /** Writes just the tables that make sense of a few named figures, and gives the first. */
    public static Path writeFigures(Scenarios scenarios, Path folder) {
        var out = new OutputFolder(folder, JOB).reserve(NAMES);
        for (String name : List.of("summary", "differences", "runs", "groups", "precision")) {
            ResultTable table = requireNonNull(TABLES.get(name)).apply(scenarios);
            if (!table.isEmpty()) {
                table.write(out.file(name + ".csv"));
            }
        }
        return folder.resolve("summary.csv");
    }

    /** Writes the tables on another thread while this one makes the page, which is written last. */
    public static void write(ReportContent content, Path folder) {
        // First, so that an unknown headline is refused while the earlier report still stands.
        var highlights = new Highlights(content);
        var out = new OutputFolder(folder, JOB)
                .reserve(NAMES)
                .reserve(content.leftOut().isEmpty() ? List.of() : List.of(LeftOut.FILE));
        var tables = CompletableFuture.runAsync(
                () -> writeTables(content, out), task -> new Thread(task, "flowreel-tables").start());
        String html;
        try {
            html = ReportPage.html(content, highlights);
        } finally {
            await(tables);
        }
        AtomicFiles.writeText(out.file(PAGE), text -> text.write(html));
    }

    private static void await(CompletableFuture<Void> work) {
        try {
            work.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException thrown ? thrown : failed;
        }
    }

    private static void writeTables(ReportContent content, OutputFolder out) {
        List<LeftOut> leftOut = content.leftOut();
        var tabs = new LinkedHashMap<String, TextTable>();
        TABLES.forEach((name, make) -> {
            ResultTable table = make.apply(content.scenarios());
            if (!table.isEmpty()) {
                table.write(out.file(name + ".csv"));
                tabs.put(name, table.toText());
            }
        });
        if (!leftOut.isEmpty()) {
            LeftOut.write(leftOut, out.file(LeftOut.FILE));
            tabs.put("left-out", LeftOut.table(leftOut));
        }
        AtomicFiles.write(out.file(WORKBOOK), bytes -> WorkbookOutput.write(tabs, bytes));
    }
}
