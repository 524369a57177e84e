package io.flowreel.report.internal.output;

import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.scenarios.ScenarioTables;
import io.flowreel.analysis.internal.scenarios.Scenarios;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.report.internal.content.ReportContent;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** The files of a report. */
public final class ReportFiles {
    /** What an {@link OutputFolder} lists them under. */
    public static final String JOB = "report";

    public static final String PAGE = "index.html";
    public static final List<String> NAMES = List.of(
            "runs.csv",
            "summary.csv",
            "differences.csv",
            "pathways.csv",
            "units.csv",
            "over-time.csv",
            "precision.csv",
            "outliers.csv",
            PAGE);

    private ReportFiles() {}

    public static void write(ReportContent content, String html, Path folder) {
        Scenarios scenarios = content.scenarios();
        List<Supplier<ResultTable>> tables = List.of(
                () -> scenarios.table(ScenarioTables::runs),
                () -> scenarios.table(figures -> ScenarioTables.summary(figures, FigureKey.Scope.ALL)),
                () -> ScenarioTables.differences(scenarios),
                () -> scenarios.table(figures -> ScenarioTables.summary(figures, FigureKey.Scope.PATHWAY)),
                () -> scenarios.table(figures -> ScenarioTables.summary(figures, FigureKey.Scope.UNIT)),
                () -> scenarios.table(ScenarioTables::overTime),
                () -> scenarios.table(figures -> ScenarioTables.runsNeeded(figures, 0.05)),
                () -> scenarios.table(ScenarioTables::outliers));
        List<LeftOut> leftOut = content.leftOut();
        var out = new OutputFolder(folder, JOB)
                .reserve(NAMES)
                .reserve(leftOut.isEmpty() ? List.of() : List.of(LeftOut.FILE));
        for (int i = 0; i < tables.size(); i++) {
            ResultTable table = tables.get(i).get();
            if (!table.isEmpty()) {
                table.write(out.file(NAMES.get(i)));
            }
        }
        if (!leftOut.isEmpty()) {
            LeftOut.write(leftOut, out.file(LeftOut.FILE));
        }
        AtomicFiles.writeText(out.file(PAGE), text -> text.write(html));
    }
}
