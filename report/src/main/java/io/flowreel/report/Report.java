package io.flowreel.report;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.internal.scenarios.Scenarios;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.output.PlainSummary;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.report.internal.output.ReportPage;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * The results of a scenario, or of several, as one page that needs no network, with CSV files beside it. Each setting
 * returns a changed copy.
 */
public final class Report {
    private final ReportContent content;

    private Report(ReportContent content) {
        this.content = content;
    }

    /** The report of one scenario, which its tables call {@code baseline}. */
    public static Report of(Statistics statistics) {
        return of(Comparison.of("baseline", statistics));
    }

    /** The report of scenarios. */
    public static Report of(Comparison scenarios) {
        return new Report(new ReportContent(Scenarios.of(scenarios), "Results", name -> Map.of(), (name, run) -> ""));
    }

    /** Sets the heading. */
    public Report title(String title) {
        return new Report(new ReportContent(
                content.scenarios(), requireNonNull(title, "title"), content.parameters(), content.links()));
    }

    /** States the parameters of each scenario, which is asked for by its name. */
    public Report parameters(Function<String, ? extends Map<String, ?>> ofScenario) {
        return new Report(new ReportContent(content.scenarios(), content.title(), ofScenario::apply, content.links()));
    }

    /**
     * Links each run to its animation: from a scenario's name and a run's, to a path from the report's folder, or "".
     * For a page with a run picker, end the path with {@code #run=} and the run's name.
     */
    public Report animations(BinaryOperator<String> pathOfRun) {
        return new Report(new ReportContent(
                content.scenarios(), content.title(), content.parameters(), requireNonNull(pathOfRun, "pathOfRun")));
    }

    /**
     * Writes {@code index.html}, {@code runs.csv}, {@code summary.csv} and the other tables that have rows. It replaces
     * an earlier report in the folder, and no other file.
     *
     * @throws InputException if a file cannot be written, or someone else's is in the way
     */
    public void write(Path folder) {
        InputErrors.writing(() -> ReportFiles.write(content, toHtml(), folder));
    }

    /** The page as text. */
    public String toHtml() {
        return ReportPage.html(content);
    }

    /** The main figures as a short table of plain text. */
    @Override
    public String toString() {
        return PlainSummary.of(content);
    }
}
