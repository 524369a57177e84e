package io.flowreel.report.internal;

import io.flowreel.analysis.internal.Key;
import io.flowreel.analysis.internal.ResultTable;
import io.flowreel.analysis.internal.Scenarios;
import io.flowreel.analysis.internal.Tables;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.OutputFolder;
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

    public static void write(Subject subject, String html, Path folder) {
        Scenarios scenarios = subject.scenarios();
        List<Supplier<ResultTable>> tables = List.of(
                () -> scenarios.table(Tables::runs),
                () -> scenarios.table(figures -> Tables.summary(figures, Key.Scope.ALL)),
                () -> Tables.differences(scenarios),
                () -> scenarios.table(figures -> Tables.summary(figures, Key.Scope.PATHWAY)),
                () -> scenarios.table(figures -> Tables.summary(figures, Key.Scope.UNIT)),
                () -> scenarios.table(Tables::overTime),
                () -> scenarios.table(figures -> Tables.runsNeeded(figures, 0.05)),
                () -> scenarios.table(Tables::outliers));
        var out = new OutputFolder(folder, JOB).reserve(NAMES);
        for (int i = 0; i < tables.size(); i++) {
            ResultTable table = tables.get(i).get();
            if (!table.isEmpty()) {
                table.write(out.file(NAMES.get(i)));
            }
        }
        AtomicFiles.writeText(out.file(PAGE), text -> text.write(html));
    }
}
