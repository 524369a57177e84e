package io.flowreel.report;

import static io.flowreel.report.Tiny.WHOLE;
import static io.flowreel.report.Tiny.repeat;
import static io.flowreel.report.Tiny.run;
import static io.flowreel.report.Tiny.runs;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import io.flowreel.logging.InputException;
import io.flowreel.logging.testing.Logs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a manager reads: which figures lead, and what is said beside them. */
class FirstScreenTest {
    private static final String TURNED_AWAY =
            "a 0 arrive; a 0 u:bed 1; a 300 depart;" + repeat(9, "b# # arrive; b# # x:bed_balked; b# # depart");

    /** A run of 120 minutes for each number, in which one patient waits 5 and so many slots are lost at 500 each. */
    private static Statistics theatre(Consumer<EventLogger> says, int... lost) {
        var collector = Statistics.collector(WHOLE);
        var logger = new EventLogger(() -> 0);
        says.accept(logger);
        String said = logger.toLog().stream()
                .map(row -> ",run," + row.event() + ",0," + row.get("value") + "\n")
                .collect(joining());
        for (int count : lost) {
            collector.add(Logs.csv("entity_id,event_type,event,time,value\n" + said
                    + "1,arrival_departure,arrival,0\n1,queue,wait,0\n1,arrival_departure,depart,5\n,run,seed,0,1\n,run,run_end,120\n"
                    + ",measure,lost,9,1\n,measure,cost,9,500\n".repeat(count)));
        }
        return collector.result();
    }

    @Test
    void thoseTurnedAwayLeadAndTimesAreOfThoseServed() {
        Page page = Page.of(
                run(WHOLE.timeBetween(TimeBetween.of("arrival", "depart").target(240)), TURNED_AWAY));
        assertThat(page.texts(".tile"))
                .startsWith(
                        "Share turned away 90% 9 of the 10 who arrived.",
                        "Served within 240 min, from arrival to depart 0% Without those who left unserved. With them, 90%.",
                        "Average time from arriving to leaving, if served 300 min 10 arrived, 10 left and 0 were still there at the end.");
    }

    @Test
    void aHeadlineThatHidesThemSaysSoAndTheyAreAdded() {
        Page page = Page.of(run(
                WHOLE.timeBetween(TimeBetween.of("arrival", "depart").target(240))
                        .headline("mean_time_in_system")
                        .headline("share_within_target"),
                TURNED_AWAY));
        assertThat(page.texts(".tile"))
                .satisfiesExactly(
                        time -> assertThat(time).contains("30 min It includes 9 who left unserved."),
                        target -> assertThat(target)
                                .endsWith("90% Of those who began early enough to tell. Of those who were served, 0%."),
                        added -> assertThat(added).startsWith("Share turned away 90%"));
    }

    @Test
    void underOneInAHundredIsNoHeadlineAndAQueueThatLosesThemAllHasItsOwnRate() {
        String lost = "x 0 arrive; x 0 q:scan_wait_begins; x 1 x:scan_reneged; x 1 depart;";
        assertThat(Page.of(run(WHOLE, lost + repeat(100, "# 0 arrive; # 2 depart")))
                        .text(".tile"))
                .doesNotContain("Share");
        assertThat(Page.of(run(WHOLE, lost + repeat(99, "# 0 arrive; # 2 depart")))
                        .text(".tile"))
                .isEqualTo("Share who gave up 1% 1 of the 100 who arrived. At the wait for scan, 100%.");
    }

    @Test
    void aModelCanCallGivingUpCancelled() {
        EventLog log = Logs.csv("""
                entity_id,pathway,event_type,event,time,value
                ,,run,giving_up,0,cancelled
                ,,run,headline,0,unserved
                ,,run,headline,0,mean_wait:bed
                1,elective,arrival_departure,arrival,0
                1,elective,queue_exit,bed_balked,0
                1,elective,arrival_departure,depart,0
                2,urgent,arrival_departure,arrival,0
                2,urgent,queue,bed_wait_begins,0
                2,urgent,arrival_departure,depart,4
                """);
        Page page = Page.of(Statistics.of(log, WHOLE));
        assertThat(page.texts(".tile"))
                .containsExactly(
                        "Cancelled 1 50% of those who came. On the pathway \"elective\", 100%.",
                        "Average wait for bed 4 min Not in this figure: 0 still waiting at the end, 1 cancelled.");
        assertThat(page.texts("#waits th")).contains("Cancelled").doesNotContain("Gave up", "Did not join");
    }

    @Test
    void aMeanThatIsTooLowIsReplacedOrMarked() {
        // Kaplan and Meier give 6 for stays of 2, 3+, 5, 5+ and 8.
        String stays =
                "a 0 arrive; a 2 depart; b 0 arrive; b 5 depart; c 2 arrive; c 10 depart; d 5 arrive; e 7 arrive";
        assertThat(Page.of(run(WHOLE, stays)).text(".tile"))
                .startsWith(
                        "Estimated average time from arriving to leaving 6 min This includes the unfinished. Those who had finished averaged only 5 min.");
        Statistics asked = run(WHOLE.headline("mean_time_in_system<=5.5"), stays);
        assertThat(Page.of(asked).text(".tile"))
                .contains(
                        "5 min May not meet the target of at most 5.5 min. Too low: with the unfinished included it is about 6 min.");
        assertThat(Report.of(asked).toString()).contains("Average time from arriving to leaving. Too low");
        Page unknown = Page.of(run(WHOLE, "a 0 arrive; a 0 u:bed; b 0 arrive; b 0 u:bed; b 2 depart; c 9 arrive"));
        assertThat(unknown.text(".tile"))
                .startsWith("Average time from arriving to leaving 2 min Too low: many were not finished");
        assertThat(unknown.rows("#stays tbody tr")).containsExactly("Bed|2 min|2 min|2 min|cannot tell");
    }

    @Test
    void aModelsOwnFigureLeadsAComparisonInWhichNothingElseDiffers() {
        Page page = Page.of(Comparison.of("theatres=4", theatre(logger -> {}, 10, 12, 14))
                .and("theatres=5", theatre(logger -> {}, 5, 6, 7)));
        assertThat(page.text(".answer")).isEqualTo("Lost: 12 with 4 theatres, and 6 with 5 theatres.");
        assertThat(page.texts(".verdict")).containsExactly("The baseline", "Lost: 6 lower (3.52 to 8.48)");
        assertThat(page.text(".tile")).isEqualTo("Lost 12 7.03 to 17 6 an hour.");
        assertThat(page.rows("#measures tbody tr")).contains("Lost|4 theatres|12 7.03 to 17|6 an hour 3.52 to 8.48");
        assertThat(Page.of(Comparison.of("a", theatre(logger -> {}, 10, 12, 14))
                                .and("b", theatre(logger -> {}, 11, 12, 13)))
                        .text(".answer"))
                .isEqualTo("No headline differs clearly between these scenarios.");
    }

    @Test
    void aModelNamesItsHeadlinesWithWordsUnitsDirectionsAndTargets() {
        Consumer<EventLogger> says = logger -> {
            logger.headline("total:cost").label("Cost").unit("£").atMost(4000);
            logger.headline("count:lost").unit("slots").higherIsBetter();
            logger.headline("count:lots").lowerIsBetter();
        };
        Page page = Page.of(Comparison.of("a", theatre(says, 10, 10)).and("b", theatre(says, 6, 6)));
        assertThat(page.text(".answer"))
                .isEqualTo(
                        "Cost: £5,000 with \"a\", and £3,000 with \"b\". The target of at most £4,000 is met with \"b\".");
        assertThat(page.texts(".target.worse, .target.better, .verdict.better, .change.worse"))
                .containsExactly(
                        "Misses the target of at most £4,000.",
                        "Cost: £2,000 lower",
                        "Meets the target of at most £4,000.",
                        "4 slots lower");
        assertThat(page.text(".alert li")).contains("count:lots is in no run", "Did you mean \"lost\"?");
        assertThat(Page.of(theatre(logger -> logger.headline("count:lost").atLeast(10), 9, 12))
                        .text(".answer"))
                .isEqualTo("Lost: 10.5, which may not meet the target of at least 10.");
        assertThatThrownBy(() -> Page.of(runs(WHOLE.headline("mean_wait:cure"), "1", 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("care_wait_begins");
    }

    private static Page sweep(String... names) {
        var all = new LinkedHashMap<String, Statistics>();
        for (int i = 0; i < names.length; i++) {
            all.put(names[i], runs(WHOLE.headline("mean_wait<=20"), "1", 40 - 10 * i - 0.5, 40 - 10 * i + 0.5));
        }
        return Page.of(Comparison.of(all));
    }

    @Test
    void aVariedNumberGivesACurveInPlaceOfCards() {
        Page page = sweep("nDoctors=1", "nDoctors=2", "nDoctors=3", "nDoctors=10");
        assertThat(page.text(".answer"))
                .isEqualTo(
                        "Average wait for care: 40 min with 1 doctor, and 10 min with 10 doctors."
                                + " The target of at most 20 min is met with 10 doctors. With 3 doctors it is too close to call.");
        assertThat(page.texts("#findings .card")).isEmpty();
        Page.Chart curve = page.chartsIn("#findings").get(0);
        assertThat(List.of(curve.x(), curve.y(), curve.target()))
                .containsExactly("Doctors", "min", new Page.Target("y", 20.0));
        // Each interval is ± 12.7 × 0.5.
        assertThat(curve.lines())
                .containsExactly(new Page.Line(
                        "",
                        0,
                        List.of(1.0, 2.0, 3.0, 10.0),
                        List.of(40.0, 30.0, 20.0, 10.0),
                        List.of(List.of(33.65, 23.65, 13.65, 3.647), List.of(46.35, 36.35, 26.35, 16.35))));
        assertThat(page.rows("#findings tr"))
                .startsWith("Scenario|Average wait for care", "1 doctor|40 min 33.6 to 46.4");
        assertThat(page.texts("#findings .target.worse")).hasSize(2);
        assertThat(page.text("#findings figcaption"))
                .isEqualTo("1 doctor. Not in this figure: 0 still waiting at the end.");
    }

    @Test
    void aGridHasALineForEachOtherSettingAndNamesThatAreNoNumbersHaveCards() {
        Page grid = sweep("beds=3, fast=true", "beds=2, fast=true", "beds=1, fast=true", "beds=1, fast=false");
        assertThat(grid.chartsIn("#findings").get(0).lines())
                .map(line -> line.name() + line.x() + line.y())
                .containsExactly("fast[1.0, 2.0, 3.0][20.0, 30.0, 40.0]", "no fast[1.0][10.0]");
        assertThat(grid.text("#findings .legend")).isEqualTo("Fast No fast");
        assertThat(sweep("ward.meanStay=4.5", "waitDays=3", "rule=FIFO", "Plan B")
                        .texts("#findings .card h3 .scenario"))
                .containsExactly("Ward mean stay 4.5", "Wait days 3", "Rule FIFO", "Plan B");
    }

    @Test
    void oneRecordedLogHasItsCountItsMedianAndItsDays() {
        var csv = new StringBuilder("id,site,start,end\n");
        // Stays of 10, 10, 10, 10 and 210 on five days.
        IntStream.range(0, 5)
                .forEach(day -> csv.append(day + "," + (day < 4 ? "N" : "") + "," + day * 1440 + ","
                        + (day * 1440 + (day < 4 ? 10 : 210)) + "\n"));
        Page page = Page.of(Statistics.of(Logs.csv(csv.toString()), WHOLE.by("site")));
        assertThat(page.texts(".tile"))
                .startsWith(
                        "Arrived 5 Day to day: 1.",
                        "Median time from arriving to leaving 10 min Half took less. A few long ones lift the average. Day to day: 10 to 130 min.");
        assertThat(page.rows("#by-1 tr"))
                .containsExactly(
                        "Site|Arrived|Median time from arriving to leaving|Average time from arriving to leaving",
                        "(none)|1|210 min|210 min",
                        "N|4|10 min|10 min");
    }

    @Test
    void theNumberThatSufficesIsNotClaimedOfAPlaceThatWasOftenFull() {
        Page page = Page.of(run(
                WHOLE.headline("p95_in_use:bed").headline("delay_with_2:bed"), "a 0 arrive; a 0 u:bed 1; a 9 depart"));
        assertThat(page.texts(".tile"))
                .containsExactly(
                        "Bed: number that suffices 95% of the time 1 or more: it was often full",
                        "Bed: chance of delay with 2 – It was sometimes full, so this cannot be told. Run it with that many.");
    }

    @Test
    void theRunsNeededAreThoseOfTheLeastExactHeadlineAndAnAuthorCanAddToTheMethods() {
        // Waits of 4, 5 and 9 need 302 runs for ± 5%.
        Report report = Report.of(runs("1", 4, 5, 9))
                .method("1.1 Purpose", "<b>Beds</b>")
                .method("6.1 Code", "flowreel run x");
        assertThat(report.runsNeeded(0.05)).isEqualTo(302);
        assertThatThrownBy(() -> report.runsNeeded(5)).isInstanceOf(InputException.class);
        Page page = new Page(report.toHtml());
        assertThat(page.texts("#methods dt"))
                .startsWith("1.1 Purpose", "1.2 Outputs")
                .contains("5.2 Random sampling")
                .endsWith("6.1 Code");
        assertThat(page.texts("#methods dd:first-of-type, #methods code"))
                .containsExactly("<b>Beds</b>", "flowreel run x");
    }
}
