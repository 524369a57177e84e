package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Settling;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.ScenarioTables;
import io.flowreel.logging.testing.Logs;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Figures by the hour of the week, by the day, and over whole weeks. */
class CalendarTest {
    private static List<String> table(ResultTable table, String pattern) {
        return rows(table.toTable(), pattern);
    }

    /** One visitor a day from Monday to Friday, who comes at 09:30 and stays for 60 minutes, and 10 more each day of the week. */
    private static MeasuredScenario weeks(int count) {
        var csv = new StringBuilder("id,start,end\n");
        for (int day = 0; day < 7 * count; day++) {
            LocalDateTime start = LocalDateTime.of(2024, 1, 1, 9, 30).plusDays(day);
            csv.append(day % 7 < 5 ? day + "," + start + "," + start.plusMinutes(60 + 10L * (day % 7)) + "\n" : "");
        }
        return MeasuredScenario.of(Statistics.of(Logs.csv(csv.toString()), WHOLE.until(count * 7 * 1440)));
    }

    @Test
    void anHourOfTheWeekIsTheMeanOfAllSuchHours() {
        assertThat(table(ScenarioTables.week(weeks(3)), "^(Tuesday|Sunday),(8|9|10|11),"))
                .containsExactly(
                        "Tuesday,8,0,0",
                        "Tuesday,9,1,0.5",
                        "Tuesday,10,0,0.667",
                        "Tuesday,11,0,0",
                        "Sunday,8,0,0",
                        "Sunday,9,0,0",
                        "Sunday,10,0,0",
                        "Sunday,11,0,0");
    }

    @Test
    void aStayOfWeeksIsInEveryHourAndDatesAloneHaveNoHours() {
        String stays = "id,start,end\n1,2024-01-03 10:00,2024-01-24 10:00\n2,2024-01-05 11:00,2024-01-05 12:00\n";
        assertThat(table(
                        ScenarioTables.week(MeasuredScenario.of(Statistics.of(Logs.csv(stays), WHOLE))),
                        "^Friday,1[12],"))
                .containsExactly("Friday,11,0.333,1.333", "Friday,12,0,1");
        assertThat(ScenarioTables.week(
                                MeasuredScenario.of(Statistics.of(Logs.csv(stays.replaceAll(" ..:00", "")), WHOLE)))
                        .isEmpty())
                .isTrue();
    }

    @Test
    void oneRecordedLogHasRangesFromDayToDay() {
        // The days' stays are 60, 70, 80, 90 and 100.
        assertThat(table(ScenarioTables.days(weeks(1)), "arrivals|mean_duration|mean_in_use"))
                .containsExactly("arrivals,,1,1,1,5", "mean_duration,stay,64,80,96,5");
        assertThat(ScenarioTables.days(MeasuredScenario.of(Tiny.waits(1, 2))).isEmpty())
                .isTrue();
    }

    @Test
    void aLongRunIsSlicedIntoWholeWeeksSoThatASteadyCycleIsLevel() {
        MeasuredScenario year = weeks(52);
        // 400 of a week's 10,080 minutes have someone there.
        assertThat(table(ScenarioTables.overTime(year, true), "^in_system"))
                .hasSize(52)
                .allMatch(row -> row.endsWith(",0.04,0.04,0.04,0.04"))
                .first()
                .asString()
                .startsWith("in_system,,5040,");
        assertThat(table(ScenarioTables.overTime(year, false), "^in_system"))
                .hasSize(200)
                .anyMatch(row -> row.matches("in_system,,[\\d.]+,0,.*"));
        assertThat(table(ScenarioTables.overTime(weeks(4), true), "^in_system")).hasSize(28);
        assertThat(ScenarioTables.overTime(weeks(3), true).isEmpty()).isTrue();
        assertThat(table(ScenarioTables.overTime(weeks(402), true), "^in_system"))
                .hasSize(201);
    }

    @Test
    void runsOfDifferentLengthsAreCutToTheShorter() {
        assertThat(table(
                        ScenarioTables.overTime(
                                MeasuredScenario.of(Tiny.of(Tiny.run(1440, 40 * 1440), Tiny.run(720, 30 * 1440))),
                                true),
                        "^in_system"))
                .hasSize(30)
                .first()
                .asString()
                .startsWith("in_system,,720,0.75,");
        assertThat(ScenarioTables.overTime(
                                MeasuredScenario.of(Tiny.of(Tiny.run(1, 40 * 1440), Tiny.run(1, 1440))), true)
                        .isEmpty())
                .isTrue();
    }

    @Test
    void theWarmUpHasARangeWhereRunsDisagree() {
        IntFunction<Curve> of = spread -> {
            var curve = new Curve(100, () -> 5);
            // Each run is level from its own step on, so the mean is from the latest step that is among them.
            IntStream.range(0, 5)
                    .forEach(run -> curve.add(
                            IntStream.range(0, 100)
                                    .mapToDouble(i -> i < 10 + spread * run ? 0 : 1)
                                    .toArray(),
                            run));
            return curve;
        };
        assertThat(of.apply(0).settling()).isEqualTo(new Settling(10, 10, 10));
        // Five draws miss the last run a third of the time, and the last two 8% of the time.
        assertThat(of.apply(5).settling()).isEqualTo(new Settling(30, 25, 30));
    }
}
