package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.testing.Logs;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The figures and maps of tables of stays, lifecycles and whole visits. */
class ExtractFiguresTest {
    private static Statistics of(String csv, StatisticsOptions options) {
        return Statistics.of(Logs.csv(csv), options);
    }

    private static double figure(Statistics statistics, String metric, String name) {
        return statistics.estimate(metric, name).mean();
    }

    @Test
    void aRoomsNumberIsAName() {
        Statistics rooms = of("case_id,start,end,theatre\n1,0,100,12\n2,0,40,7\n", WHOLE);
        assertThat(figure(rooms, "utilisation", "stay")).isEqualTo(0.7);
        assertThat(rows(rooms.byUnit(), "")).hasSize(2).anyMatch(row -> row.matches("7,.*,0\\.4,.*"));
    }

    @Test
    void staffWhoServeSeveralStepsAreOnePoolAndAreNoBusierForTwoPatientsAtOnce() {
        Statistics staff = of("""
                case,activity,start,end,resource
                1,bloods,0,30,Nurse A
                2,dressing,20,50,Nurse A
                3,bloods,75,100,Nurse B
                """, WHOLE);
        assertThat(figure(staff, "utilisation", "Nurse")).isEqualTo((50 + 25) / 200.0);
    }

    @Test
    void aCapacityBeatsTheCountOfNamesUnlessMoreAreInUseAtOnce() {
        String turns = "case,activity,start,end,nurse\n1,desk,0,40,Ann\n2,desk,40,60,Bo\n3,desk,80,100,Cy\n";
        assertThat(figure(of(turns, WHOLE), "utilisation", "desk")).isEqualTo(80 / 300.0);
        assertThat(figure(of(turns, WHOLE.capacity("desk", 1)), "utilisation", "desk"))
                .isEqualTo(0.8);
        Statistics overlap = of(turns.replace("40,60", "30,50"), WHOLE.capacity("desk", 1));
        assertThat(figure(overlap, "utilisation", "desk")).isEqualTo(80 / 300.0);
        assertThat(overlap.warnings()).anyMatch(warning -> warning.contains("its capacity is given as 1"));
    }

    @Test
    void aLogWithNoArrivalRowsStillHasATarget() {
        Statistics stays = of(
                "id,start,end\n1,0,50\n2,10,200\n3,20,30\n4,30,\n",
                WHOLE.timeBetween(TimeBetween.of("arrival", "depart").target(60)));
        assertThat(figure(stays, "share_within_target", "arrival to depart")).isEqualTo(0.5);
        assertThat(figure(stays, "unfinished", "arrival to depart")).isEqualTo(1);
    }

    @Test
    void theHeadingsOfAWholeVisitAreEvents() {
        Statistics visits = of(
                "visit_id,ArrivalTime,TriageTime,SeenTime,LeftTime\n1,0,5,25,60\n2,10,20,60,70\n",
                WHOLE.timeBetween(TimeBetween.of("TriageTime", "SeenTime")));
        assertThat(rows(visits.summary(), "mean_time_between"))
                .singleElement()
                .asString()
                .contains(",30,");
    }

    @Test
    void aRowThatIsLeftOutIsNotInTheMeasuredTime() {
        assertThat(figure(of("id,start,end\n1,0,10\n2,10,20\n3,900,15\n", WHOLE), "utilisation", "stay"))
                .isEqualTo(1);
    }

    @Test
    void aMapCountsAnActivityOnceFromItsStart() {
        String lifecycle = """
                case,activity,time,lifecycle
                1,desk,0,start
                1,desk,4,complete
                1,scan,5,schedule
                1,scan,10,start
                1,scan,12,suspend
                1,scan,15,resume
                1,scan,18,complete
                """;
        for (String csv : List.of(lifecycle, "case,activity,start,end\n1,desk,0,4\n1,scan,10,18\n")) {
            ProcessMap map = ProcessMap.discoverDfg(Logs.csv(csv));
            assertThat(rows(map.nodes(), "")).containsExactly("desk,1", "scan,1");
            assertThat(rows(map.edges(), "")).containsExactly("desk,scan,1,10,10,10,10,,1");
        }
    }
}
