package io.flowreel.report;

import static io.flowreel.report.Tiny.WHOLE;
import static io.flowreel.report.Tiny.run;
import static io.flowreel.report.Tiny.runs;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What leads from the figures back to the runs, and says what they were made from. */
class RunsAndSettingsTest {
    private static Page linked(Comparison scenarios) {
        return new Page(Report.of(scenarios)
                .animations((name, run) -> name + ".html#run=" + run)
                .toHtml());
    }

    private static Comparison scenarios(int count) {
        Statistics each = runs("1", 4, 5);
        var all = new LinkedHashMap<String, Statistics>();
        IntStream.range(0, count).forEach(i -> all.put("s" + i, each));
        return Comparison.of(all);
    }

    @Test
    void theTypicalRunIsTheLowerMedianOfThoseThatHaveAWait() {
        Page page = linked(Comparison.of("my runs\\a:b", runs("1", 9, -1, 2, 30, 5)));
        assertThat(page.texts("#runs .pick")).containsExactly("Typical: run 5, 5 min", "Worst: run 4, 30 min");
        assertThat(page.html.select("#runs .pick").eachAttr("href"))
                .containsExactly("my%20runs/a%3Ab.html#run=5", "my%20runs/a%3Ab.html#run=4");
        assertThat(page.html.select(".chips a").stream()
                        .map(chip -> chip.text() + "|" + chip.attr("title") + "|" + chip.className()))
                .containsExactly("1|9 min|", "2|–|", "3|2 min|", "4|30 min|worst", "5|5 min|typical");
        assertThat(page.text("#runs .lead")).endsWith("by this figure: Average wait for care.");
    }

    @Test
    void withNoAnimationsRunsAreNamedButNotLinked() {
        Page page = Page.of(runs("1", 9, 2));
        assertThat(page.texts("#runs .lead, #runs span.pick"))
                .hasSize(3)
                .endsWith("Typical: run 2, 2 min", "Worst: run 1, 9 min");
        assertThat(page.texts("#runs .chips *, #runs a")).isEmpty();
    }

    @Test
    void aSingleRunIsOneLinkWhichIsAlwaysRelative() {
        Page page = new Page(Report.of(Comparison.of("a", runs("1", 9)))
                .animations((name, run) -> "//films/a?.html")
                .toHtml());
        assertThat(page.text("#runs")).isEqualTo("The runs Watch the animation");
        assertThat(page.html.select("#runs a").eachAttr("href")).containsExactly("films/a%3F.html");
    }

    @Test
    void sixScenariosAreDrawnAndThePageSaysWhereTheRestAre() {
        assertThat(linked(scenarios(6)).text("main"))
                .doesNotContain("the first 6", "These are", "Other scenarios", "Every run");
        Page page = linked(scenarios(7));
        assertThat(page.texts("#findings .card")).hasSize(6);
        assertThat(page.texts(".measure:first-child .scenario")).hasSize(7);
        assertThat(page.text("#findings > .note"))
                .endsWith("These are the first 6 scenarios; the comparison has more.");
        assertThat(page.text("#waits .lead")).endsWith("The charts show the first 6 scenarios.");
        assertThat(page.text("#waits .note")).isEqualTo("These are 6 of 7 rows. The CSV files have them all.");
        assertThat(page.texts("#runs .card:has(details) .scenario")).containsExactly("s6");
        assertThat(page.text("#settings .note")).isEqualTo("Other scenarios differ as their names say.");
        assertThat(Report.of(scenarios(7)).toString()).contains("s3\n").endsWith("The report has 3 more scenarios.");
    }

    @Test
    void aLongTableStopsAtFourHundredRows() {
        Statistics units = run(WHOLE.until(9).capacity("bed", 201), "a 0 arrive; a 0 u:bed 1");
        assertThat(Page.of(Comparison.of("a", units).and("b", units)).text("#utilisation details details .note"))
                .startsWith("These are 400 of 402 rows.");
    }

    @Test
    void whatDiffersBetweenScenariosIsInTheTableAndNotInTheHeader() {
        Comparison scenarios =
                Comparison.of("a", runs("7", 1, 2)).and("b", run(WHOLE.warmUp(1), "x 0 arrive; x 5 depart"));
        Page page = new Page(Report.of(scenarios)
                .title("<b>Beds</b> & more")
                .parameters(name -> name.equals("a") ? Map.of("rate", 2.0) : Map.of("beds", 3))
                .toHtml());
        assertThat(page.texts("title, header > *"))
                .containsExactly(
                        "<b>Beds</b> & more",
                        "<b>Beds</b> & more",
                        "2 scenarios · measured over different lengths of time");
        assertThat(page.rows("#settings tr"))
                .containsExactly(
                        "|a|b",
                        "rate|2|",
                        "beds||3",
                        "Number of runs|2|1",
                        "Measured|0 to 100 minutes|1 to 5 minutes",
                        "Random seed|7|not in the log");
        assertThat(page.texts("#settings thead .name")).containsExactly("", "a", "b");
        assertThat(page.texts("#waits thead .name")).containsExactly("Queue or step", "Scenario");
    }

    @Test
    void aDatedLogIsMeasuredByTheClockOnTheWall() {
        EventLog log = Logs.csv("patient,activity,time\n1,a,2024-03-31T00:30Z\n1,b,2024-03-31T02:30+01:00\n");
        assertThat(Page.of(Statistics.of(log, WHOLE)).text("header p"))
                .isEqualTo("1 run · measured from 31 Mar 2024 00:30 to 31 Mar 2024 02:30");
    }

    @Test
    void warningsNameTheFileButNotItsFolder(@TempDir Path folder) {
        Logs.of("a 0 arrive", "a 1 depart", "a 2 q:ghost").write(folder.resolve("visits.csv"));
        Page page = Page.of(Statistics.of(EventLog.read(folder.resolve("visits.csv")), WHOLE));
        assertThat(page.texts("div.alert li")).singleElement().asString().startsWith("visits.csv: 1 row comes after");
    }

    @Test
    void aMapOfOverFiveStagesRunsDownThePage() {
        IntFunction<Integer> rowsOfBoxes = steps -> Set.copyOf(Page.of(run(WHOLE, Tiny.repeat(steps, "a # q:s#")))
                        .html
                        .select("#map rect[stroke]")
                        .eachAttr("y"))
                .size();
        assertThat(rowsOfBoxes.apply(5)).isEqualTo(1);
        assertThat(rowsOfBoxes.apply(6)).isEqualTo(6);
    }
}
