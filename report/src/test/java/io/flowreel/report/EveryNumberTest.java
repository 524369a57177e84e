package io.flowreel.report;

import static io.flowreel.report.Audit.number;
import static io.flowreel.report.Audit.said;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the page to the CSV files beside it. Each number is struck off as it is checked, and none may be left, so
 * whoever adds one to the page must say here where it comes from.
 */
class EveryNumberTest {
    private static final String CARE = "care_wait_begins";
    private static final String TRIAGE = "triage_wait_begins";
    private static final String STAY = "arrival to depart";
    private static final Audit.Source WAIT = new Audit.Source("mean_wait", CARE);

    /** A figure, or a row of them, as the page names it. */
    private record Named(String label, Audit.Source source) {
        Named(String label, String metric, String name) {
            this(label, new Audit.Source(metric, name));
        }
    }

    private static final List<Named> HEADLINES = List.of(
            new Named("Share who gave up or were turned away", "share_unserved", ""),
            new Named("Average wait for care", WAIT),
            new Named("Served within 45 min, from arrival to depart", "share_served_within_target", STAY),
            new Named("Average time from arriving to leaving, if served", "mean_time_served", ""),
            new Named("Cubicles: share of time in use", "utilisation", "cubicles"));

    @TempDir
    Path folder;

    private Audit audit;
    private List<String> scenarios;

    @ParameterizedTest(name = "{0} scenarios")
    @ValueSource(ints = {1, 3})
    void everyNumberOnThePageIsThatOfTheFiles(int count) {
        List<Clinic> clinics = List.of(new Clinic("now", 7, 1), new Clinic("faster", 7, 0.5), new Clinic("other", 8, 1))
                .subList(0, count);
        var statistics = new LinkedHashMap<String, Statistics>();
        clinics.forEach(clinic -> statistics.put(clinic.name, clinic.statistics()));
        Report.of(Comparison.of(statistics))
                .parameters(name -> Map.of("letters", name.length()))
                .animations((name, run) -> name + ".html#run=" + run)
                .write(folder);
        audit = new Audit(folder);
        scenarios = List.copyOf(statistics.keySet());

        cards();
        if (count > 1) {
            comparison();
        }
        tables();
        utilisation();
        precision();
        runs();
        settings(clinics);
        new PictureAudit(audit, clinics).check();

        assertThat(audit.numbersLeft())
                .as("numbers that nothing here accounts for")
                .isEmpty();
        audit.page.html.expectFirst("#waits").append("<p>Longest: 12 min</p>");
        assertThat(audit.numbersLeft()).containsExactly("Longest: 12 min");
    }

    private List<String> ofEach(Function<String, Stream<String>> texts) {
        return scenarios.stream().flatMap(texts).toList();
    }

    private void cards() {
        audit.texts("#findings .label", ofEach(unused -> HEADLINES.stream().map(Named::label)));
        audit.texts("#findings .value", ofEach(each -> HEADLINES.stream().map(it -> audit.cell(each, it.source))));
        audit.texts(
                "#findings .tile .note",
                ofEach(each -> Stream.of(
                        "%s of the %s who arrived."
                                .formatted(audit.mean(each, "unserved", ""), audit.mean(each, "arrivals", "")),
                        "Not in this figure: %s still waiting at the end, %s who gave up, %s who did not join."
                                .formatted(
                                        audit.mean(each, "still_waiting", CARE),
                                        audit.mean(each, "reneged", CARE),
                                        audit.mean(each, "balked", CARE)),
                        "Without those who left unserved. With them, "
                                + audit.cell(each, new Audit.Source("share_within_target", STAY))
                                        .split(" ")[0] + ".",
                        "%s arrived, %s left and %s were still there at the end."
                                .formatted(
                                        audit.mean(each, "arrivals", ""),
                                        audit.mean(each, "departures", ""),
                                        audit.mean(each, "in_system_at_end", "")),
                        "The busiest resource. Of all the measured time of 9 units, as given.")));
    }

    private void comparison() {
        audit.texts(
                "#findings .verdict",
                ofEach(each -> Stream.of(
                        each.equals("now") ? "The baseline" : "Average wait for care: " + audit.change(each, WAIT))));
        audit.texts(
                ".answer",
                List.of("Average wait for care: %s min with \"now\", and %s min with \"faster\"."
                        .formatted(audit.mean("now", "mean_wait", CARE), audit.mean("faster", "mean_wait", CARE))));
        var figures = new ArrayList<>(HEADLINES);
        figures.addAll(
                2,
                List.of(
                        new Named("Waiting for care: still there at the end", "still_waiting", CARE),
                        new Named("Waiting for care: gave up", "reneged", CARE),
                        new Named("Waiting for care: did not join", "balked", CARE)));
        figures.addAll(List.of(new Named("Arrived", "arrivals", ""), new Named("Left", "departures", "")));
        audit.texts("#compared h3", figures.stream().map(Named::label).toList());
        var lines = new ArrayList<String>();
        for (Named figure : figures) {
            audit.bars("#compared", scenarios, figure.source);
            scenarios.forEach(each -> lines.add(each + " " + audit.cell(each, figure.source)
                    + (each.equals("now") ? "" : " " + audit.change(each, figure.source))));
        }
        audit.texts("#compared .line", lines);
    }

    /** The cells that name a row: only the baseline's has the label, and a lone scenario is not named. */
    private String naming(String label, String scenario) {
        return (scenario.equals("now") ? label : "") + (scenarios.size() > 1 ? "|" + scenario : "");
    }

    /** Checks a table whose columns are given as "heading=metric"; a column with no metric shows the row's own. */
    private void table(String selector, String heading, List<Named> rows, String columns) {
        List<String[]> parts =
                Stream.of(columns.split(", ")).map(column -> column.split("=")).toList();
        var expected = new ArrayList<String>();
        expected.add(heading
                + (scenarios.size() > 1 ? "|Scenario" : "")
                + parts.stream().map(column -> "|" + column[0]).collect(joining()));
        for (Named row : rows) {
            Audit.Source of = row.source;
            scenarios.forEach(each -> expected.add(naming(row.label, each)
                    + parts.stream()
                            .map(column -> column.length == 1
                                    ? of
                                    : new Audit.Source(of.file(), of.part(), column[1], of.name()))
                            .map(source -> "|" + audit.cell(each, source))
                            .collect(joining())));
        }
        audit.table(selector, expected);
    }

    private static Named onPathway(String label, String name) {
        return new Named(label, new Audit.Source("pathways", label.split(":")[0], "", name));
    }

    private void tables() {
        String leftOut = "Still there at end=still_waiting, Gave up=reneged, Did not join=balked";
        table(
                "#waits",
                "Queue or step",
                List.of(new Named("Waiting for triage", "", TRIAGE), new Named("Waiting for care", "", CARE)),
                "Average=mean_wait, Median=median_wait, 95% within=p95_wait, " + leftOut
                        + ", Average number=mean_queue_length, Most at once=max_queue_length");
        table(
                "#between",
                "Events",
                List.of(new Named(STAY, "", STAY)),
                "Average=mean_time_between, Median=median_time_between, 95% within=p95_time_between, "
                        + "Finished=finished, Unfinished=unfinished, Within target=share_within_target, Of those served=share_served_within_target");
        table(
                "#stays",
                "Step",
                List.of(new Named("Triage", "", "triage_begins"), new Named("Care", "", "care_begins")),
                "Average=mean_duration, Median=median_duration, 95% within=p95_duration");
        audit.page
                .html
                .select("#occupancy tr:has(small:contains(often full)) small")
                .remove(); // the one nurse
        table(
                "#occupancy",
                "Place",
                List.of(
                        new Named("Everyone there", "", ""),
                        new Named("Nurses", "", "nurses"),
                        new Named("Cubicles", "", "cubicles")),
                "Enough for 85%=p85_in_use, Enough for 95%=p95_in_use");
        table(
                "#pathways details details",
                "Pathway and queue",
                List.of(
                        onPathway("major: Waiting for triage", TRIAGE), onPathway("major: Waiting for care", CARE),
                        onPathway("minor: Waiting for triage", TRIAGE), onPathway("minor: Waiting for care", CARE)),
                "Average=mean_wait, 95% within=p95_wait, Still there at end=still_waiting, Gave up or turned away=unserved");
        table(
                "#pathways",
                "Pathway",
                List.of(onPathway("major", ""), onPathway("minor", "")),
                "Arrived=arrivals, Left=departures, Still there at end=in_system_at_end, "
                        + "Arriving to leaving=mean_time_in_system, Gave up or turned away=unserved, Share=share_unserved");
        table(
                "#measures .scroll:has(th:contains(Recorded))",
                "Recorded",
                List.of(new Named("Profit", "", "profit")),
                "Count=count, Rate=rate, Total=total, Average=mean_value, Median=median_value, 95% up to=p95_value");
        table(
                "#measures",
                "Level",
                List.of(new Named("Stock", "", "stock")),
                "Average level=mean_level, At the end=final_level");
    }

    private void utilisation() {
        var units = new ArrayList<>(
                List.of(new Named("Nurses 1", new Audit.Source("units", "1", "utilisation", "nurses"))));
        IntStream.rangeClosed(1, 9)
                .forEach(unit -> units.add(new Named(
                        "Cubicles " + unit, new Audit.Source("units", "" + unit, "utilisation", "cubicles"))));
        audit.texts(
                "#utilisation li",
                List.of(
                        "Nurses: all the measured time of 1 unit, as given.",
                        "Cubicles: all the measured time of 9 units, as given."));
        barTable("#utilisation details details", "Unit", units, "In use");
        barTable(
                "#utilisation",
                "Resource",
                List.of(new Named("Nurses", "utilisation", "nurses"), new Named("Cubicles", "utilisation", "cubicles")),
                "In use, Full=share_full");
    }

    private void barTable(String selector, String heading, List<Named> rows, String columns) {
        rows.forEach(row -> audit.bars(selector, scenarios, row.source));
        audit.page.html.select(selector + " tr > :not(.name):empty").remove();
        table(selector, heading, rows, columns);
    }

    private void precision() {
        boolean one = scenarios.size() == 1;
        var expected = new ArrayList<>(
                List.of("Figure|" + (one ? "" : "Scenario") + "|Precision now|Runs for ± 5%|Outlying runs"));
        for (Named figure : HEADLINES) {
            for (String scenario : scenarios) {
                Map<String, String> row = audit.row("precision", scenario, figure.source);
                String odd = audit.rows("outliers", scenario, figure.source).stream()
                        .map(outlier -> outlier.get("run_number"))
                        .collect(joining(", "));
                expected.add(naming(figure.label, scenario) + (one ? "|" : "")
                        + "|± " + said(100 * number(row, "precision")) + "%|" + said(number(row, "runs_needed"))
                        + (number(row, "precision") <= 0.05 ? " (enough)|" : " (more needed)|")
                        + (odd.isEmpty() ? "none" : odd));
            }
        }
        audit.table("#precision", expected);
    }

    private void runs() {
        var picks = new ArrayList<String>();
        var chips = new ArrayList<String>();
        for (String scenario : scenarios) {
            List<Map<String, String>> runs = audit.rows("runs", scenario, WAIT);
            Function<Map<String, String>, String> text =
                    run -> run.get("run_number") + ", " + WAIT.text(number(run, "value"));
            List<String> ranked = runs.stream()
                    .sorted(Comparator.comparingDouble(run -> number(run, "value")))
                    .map(text)
                    .toList();
            picks.addAll(List.of("Typical: run " + ranked.get(2), "Worst: run " + ranked.get(5)));
            runs.forEach(run -> chips.add(text.apply(run)));
        }
        audit.texts("#runs .pick", picks);
        Elements links = audit.page.html.select("#runs .chips a");
        assertThat(links.stream().map(link -> link.text() + ", " + link.attr("title")))
                .isEqualTo(chips);
        links.remove();
    }

    private void settings(List<Clinic> clinics) {
        audit.texts("#reading li:first-child", List.of("CSV with \",\", UTF-8. Each row is an event."));
        audit.texts(
                "#methods dd:nth-of-type(-n+2)",
                List.of(
                        HEADLINES.stream()
                                .map(it -> it.label + " ("
                                        + (it.source.metric() + ":" + it.source.name()).replaceFirst(":$", "") + ")")
                                .collect(joining("; ", "", ".")),
                        clinics.size() == 1 ? "One scenario." : "3 scenarios, each compared with the first."));
        audit.texts(
                "#methods dd:contains(warm-up), #methods dd:contains(Student)",
                List.of(
                        "A warm-up of 60 min is left out.",
                        "Independent runs. A figure is worked out exactly for each, and averaged, with a 95% Student t interval. Means with the unfinished included are by Little's law."));
        audit.texts(
                "header p",
                List.of(
                        clinics.size() == 1
                                ? "6 runs · measured from 60 to 400 minutes · seed 7"
                                : "3 scenarios · 6 runs each · measured from 60 to 400 minutes"));
        Function<Function<Clinic, Object>, String> cells =
                fact -> clinics.stream().map(each -> "|" + fact.apply(each)).collect(joining());
        audit.table(
                "#settings",
                List.of(
                        cells.apply(clinic -> clinic.name),
                        "letters" + cells.apply(clinic -> clinic.name.length()),
                        "Number of runs"
                                + cells.apply(clinic ->
                                        audit.rows("runs", clinic.name, WAIT).size()),
                        "Measured" + cells.apply(clinic -> "60 to 400 minutes"),
                        "Random seed" + cells.apply(clinic -> clinic.seed)));
    }
}
