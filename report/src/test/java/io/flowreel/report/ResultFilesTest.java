package io.flowreel.report;

import static io.flowreel.report.Tiny.run;
import static io.flowreel.report.Tiny.runs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With two runs, an interval is the mean ± 12.7062 times half the gap between them. */
class ResultFilesTest {
    private static final Comparison TWO =
            Comparison.of("now", runs("1", 10, 30)).and("next", runs("1", 6, 16));

    @TempDir
    Path folder;

    /** A file's heading, and its lines that start with a pattern, with numbers to three decimal places. */
    private List<String> lines(String file, String start) throws IOException {
        List<String> all = Files.readAllLines(folder.resolve(file));
        return Stream.concat(
                        all.stream().limit(1), all.stream().skip(1).filter(line -> line.matches("(" + start + ").*")))
                .map(line -> Pattern.compile("\\d+\\.\\d+(E-\\d+)?")
                        .matcher(line)
                        .replaceAll(found -> new BigDecimal(found.group())
                                .setScale(3, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString()))
                .toList();
    }

    @Test
    void eachRunHasItsFigures() throws IOException {
        Report.of(TWO).write(folder);
        assertThat(
                        lines(
                                "runs.csv",
                                "now,2,(arr|dep|in_sys|mean_time_in|\\w+_(wait|queue)|still|reneged|balked|mean_in_use|util)|next,.,mean_wait"))
                .containsExactly(
                        "scenario,run_number,metric,name,value",
                        "now,2,arrivals,,1",
                        "now,2,departures,,1",
                        "now,2,in_system_at_end,,0",
                        "now,2,mean_time_in_system,,80",
                        "now,2,mean_wait,care_wait_begins,30",
                        "now,2,median_wait,care_wait_begins,30",
                        "now,2,p95_wait,care_wait_begins,30",
                        "now,2,estimated_wait,care_wait_begins,30",
                        "now,2,still_waiting,care_wait_begins,0",
                        "now,2,reneged,care_wait_begins,0",
                        "now,2,balked,care_wait_begins,0",
                        "now,2,mean_queue_length,care_wait_begins,0.3",
                        "now,2,max_queue_length,care_wait_begins,1",
                        "now,2,mean_in_use,care_begins,0.5",
                        "now,2,utilisation,care_begins,0.5",
                        "next,1,mean_wait,care_wait_begins,6",
                        "next,2,mean_wait,care_wait_begins,16");
    }

    @Test
    void intervalsInTheFilesAreNotCut() throws IOException {
        Report.of(TWO).write(folder);
        assertThat(lines("summary.csv", "\\w+,(mean_wait|utilisation)"))
                .containsExactly(
                        "scenario,metric,name,mean,ci_low,ci_high,runs",
                        "now,mean_wait,care_wait_begins,20,-107.062,147.062,2",
                        "now,utilisation,care_begins,0.6,-0.671,1.871,2",
                        "next,mean_wait,care_wait_begins,11,-52.531,74.531,2",
                        "next,utilisation,care_begins,0.69,0.055,1.325,2");
        assertThat(lines("units.csv", ""))
                .containsExactly(
                        "scenario,unit,metric,name,mean,ci_low,ci_high,runs",
                        "now,1,utilisation,care_begins,0.6,-0.671,1.871,2",
                        "next,1,utilisation,care_begins,0.69,0.055,1.325,2");
        // The waits are shorter by 4 and by 14.
        assertThat(lines("differences.csv", "\\w+,(mean_wait|arrivals)"))
                .containsExactly(
                        "scenario,metric,name,difference,ci_low,ci_high,runs,method",
                        "next,arrivals,,0,0,0,2,paired",
                        "next,mean_wait,care_wait_begins,-9,-72.531,54.531,2,paired");
    }

    @Test
    void curvesAreGivenAtTheMiddleOfEachSlice() throws IOException {
        Report.of(TWO).write(folder);
        // The first run's wait ended a slice before, so 4 of the 11 slices around have both runs waiting, and 7 have
        // one.
        assertThat(lines("over-time.csv", "now,.*,10\\.75,"))
                .containsExactly(
                        "scenario,series,name,time,mean,p10,p90,smoothed",
                        "now,in_system,,10.75,1,1,1,1",
                        "now,queue_length,care_wait_begins,10.75,0.5,0.1,0.9,0.682",
                        "now,in_use,care_begins,10.75,0.5,0.1,0.9,0.318");
        assertThat(lines("over-time.csv", "")).hasSize(1 + 2 * 3 * 200);
    }

    @Test
    void theSameStudyGivesTheSameWorkbook() throws IOException {
        Report report = Report.of(Comparison.of("a", runs("1", 10, 30)).and("b", runs("1", 20, 40)));
        report.write(folder.resolve("first"));
        report.write(folder.resolve("second"));
        assertThat(folder.resolve("second/results.xlsx")).hasSameBinaryContentAs(folder.resolve("first/results.xlsx"));
    }

    @Test
    void theWorkbookHasEveryTableWithNumbersAsNumbersAndTextAsText() throws IOException {
        Report.of(Comparison.of("=1+1", runs("1", 10, 30))
                        .and("007", run(Tiny.WHOLE, "a 0 arrive; a 0 q:scan; a 4 depart")))
                .write(folder);
        try (var book = new ZipFile(folder.resolve("results.xlsx").toFile())) {
            assertThat(Jsoup.parse(
                                    book.getInputStream(book.getEntry("xl/workbook.xml")),
                                    "UTF-8",
                                    "",
                                    Parser.xmlParser())
                            .select("sheet")
                            .eachAttr("name"))
                    .containsExactly(
                            "summary",
                            "differences",
                            "runs",
                            "units",
                            "occupancy",
                            "over-time",
                            "precision",
                            "entities");
            Document summary = Jsoup.parse(
                    book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml")), "UTF-8", "", Parser.xmlParser());
            assertThat(summary.select("f")).isEmpty();
            assertThat(summary.select("row")).hasSameSizeAs(Files.readAllLines(folder.resolve("summary.csv")));
            assertThat(summary.select("c[r=A2]").attr("t")).isEqualTo("s");
            assertThat(summary.select("c[r=D5]").attr("t")
                            + summary.select("c[r=D5]").text())
                    .isEqualTo("n80.0");
        }
        assertThat(lines("entities.csv", "007"))
                .containsExactly(
                        "scenario,run_number,entity_id,pathway,outcome,in_window,arrived_at,arrival,departure,time_in_system,total_wait,total_stay,wait:care_wait_begins,stay:care_begins,wait:scan",
                        "007,1,a,,left,true,,0,4,4,4,0,,,4");
    }

    @Test
    void precisionAndOutliers() throws IOException {
        Report.of(Comparison.of("a", runs("1", 4, 5, 9)).and("b", runs("1", 4, 6, 30, 5, 7)))
                .write(folder);
        // In a, sd is 2.646: 4.303 × 2.646 / √3 is 1.095 of the mean, and t × 2.646 / √n is first 0.3 at n = 302.
        assertThat(lines("precision.csv", "a,(mean_wait|arrivals|balked)"))
                .containsExactly(
                        "scenario,metric,name,mean,precision,runs,runs_needed",
                        "a,arrivals,,1,0,3,2",
                        "a,mean_wait,care_wait_begins,6,1.095,3,302",
                        "a,balked,care_wait_begins,0,,3,");
        assertThat(lines("outliers.csv", ".*(mean_wait|utilisation)"))
                .containsExactly(
                        "scenario,run_number,metric,name,value,median",
                        "b,3,mean_wait,care_wait_begins,30,6",
                        "b,3,utilisation,care_begins,0.5,0.74");
    }

    @Test
    void pathwaysHaveAFileAndTablesWithNoRowsHaveNone() throws IOException {
        EventLog log = Logs.csv("patient,activity,time,pathway\n1,a,0,major\n2,a,1,\n2,b,4,\n1,b,8,\n");
        Report.of(Comparison.of("now", Statistics.of(log, Tiny.WHOLE))).write(folder);
        assertThat(lines("pathways.csv", ".*mean_wait,a"))
                .containsExactly(
                        "scenario,pathway,metric,name,mean,ci_low,ci_high,runs",
                        "now,major,mean_wait,a,8,,,1",
                        "now,,mean_wait,a,3,,,1");
        assertThat(new Audit(folder).page.rows("#pathways .part > div tbody tr"))
                .containsExactly("(none)|1|1|0|3 min", "major|1|1|0|8 min");
        assertThat(Stream.of("units.csv", "outliers.csv", "differences.csv").map(folder::resolve))
                .noneMatch(Files::exists);
    }

    @Test
    void aMisspeltHeadlineLeavesTheEarlierReportWhole() throws IOException {
        Report.of(TWO).write(folder);
        String summary = Files.readString(folder.resolve("summary.csv"));
        Report misspelt = Report.of(runs(Tiny.WHOLE.headline("mean_wait:cure"), "1", 50, 70));

        assertThatThrownBy(() -> misspelt.write(folder)).hasMessageContaining("cure");

        assertThat(folder.resolve("summary.csv")).hasContent(summary);
        assertThat(folder.resolve("index.html")).exists();
    }
}
