package io.flowreel.report;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.internal.scenarios.Scenarios;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.output.PlainSummary;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.report.internal.output.ReportPage;
import java.nio.file.Path;
import java.util.HashMap;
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

    /**
     * The report of scenarios.
     *
     * @throws InputException if only some named figures were worked out
     */
    public static Report of(Comparison scenarios) {
        if (Scenarios.of(scenarios).all().values().stream()
                .anyMatch(each -> !each.settings.wanted().only().isAll())) {
            throw new InputException(
                    "A report needs all the figures, so its statistics cannot be made with only(...).");
        }
        return new Report(
                new ReportContent(Scenarios.of(scenarios), "Results", name -> Map.of(), (name, run) -> "", Map.of()));
    }

    /** Sets the heading. */
    public Report title(String title) {
        return new Report(new ReportContent(
                content.scenarios(),
                requireNonNull(title, "title"),
                content.parameters(),
                content.links(),
                content.methods()));
    }

    /** States the parameters of each scenario, which is asked for by its name. */
    public Report parameters(Function<String, ? extends Map<String, ?>> ofScenario) {
        return new Report(new ReportContent(
                content.scenarios(), content.title(), ofScenario::apply, content.links(), content.methods()));
    }

    /**
     * Links each run to its animation: from a scenario's name and a run's, to a path from the report's folder, or "".
     * For a page with a run picker, end the path with {@code #run=} and the run's name.
     */
    public Report animations(BinaryOperator<String> pathOfRun) {
        return new Report(new ReportContent(
                content.scenarios(),
                content.title(),
                content.parameters(),
                requireNonNull(pathOfRun, "pathOfRun"),
                content.methods()));
    }

    /** Adds an item to the methods section, or replaces one, such as {@code method("1.1 Purpose", "To size the ward.")}. */
    public Report method(String item, String text) {
        var methods = new HashMap<>(content.methods());
        methods.put(requireNonNull(item, "item"), requireNonNull(text, "text"));
        return new Report(new ReportContent(
                content.scenarios(), content.title(), content.parameters(), content.links(), methods));
    }

    /**
     * About how many runs would make every headline's interval, in every scenario, no wider than a share of its mean either
     * way, such as 0.05. A headline whose mean is 0 is passed over.
     */
    public int runsNeeded(double precision) {
        if (!(precision > 0 && precision < 1)) {
            throw new InputException(
                    "The precision must be above 0 and below 1, such as 0.05, but was " + precision + ".");
        }
        return (int) new Highlights(content).runsNeeded(precision);
    }

    /**
     * Writes {@code index.html}, {@code runs.csv}, {@code summary.csv} and the other tables that have rows, which are also in {@code results.xlsx}. It replaces
     * an earlier report in the folder, and no other file.
     *
     * @throws InputException if a file cannot be written, or someone else's is in the way
     */
    public void write(Path folder) {
        InputErrors.writing(() -> ReportFiles.write(content, folder));
    }

    /** The page as text. */
    public String toHtml() {
        return ReportPage.html(content, new Highlights(content));
    }

    /** The main figures as a short table of plain text. */
    @Override
    public String toString() {
        return PlainSummary.of(content);
    }
}
