package io.flowreel.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.animation.internal.snapshots.SnapshotCsv;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import io.flowreel.logging.testing.SharedData;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class SnapshotsTest {
    private static final Layout LAYOUT = Layout.of(
            new EventPosition("wait", 100, 50),
            new EventPosition("care", 200, 50),
            new EventPosition("scan", 300, 50),
            new EventPosition("depart", 400, 0));
    private static final AnimationOptions USUAL = AnimationOptions.defaults();

    static String csv(EventLog log, Layout layout, AnimationOptions options) throws IOException {
        var out = new StringWriter();
        SnapshotCsv.write(log, layout, options, out);
        return out.toString();
    }

    /** The rows of one instant, without its time. */
    private static List<String> at(double time, AnimationOptions options, String... rows) throws IOException {
        return csv(
                        Logs.of(rows),
                        LAYOUT,
                        options.window(window -> window.from(time).until(time)))
                .lines()
                .skip(1)
                .map(line -> line.substring(line.indexOf(',') + 1))
                .toList();
    }

    @Test
    void aQueueWrapsAndThoseBeyondItsCapAreCountedOnce() throws IOException {
        String[] twelve = IntStream.range(0, 24)
                .mapToObj(i -> (i / 2 + 1) + " 0 " + (i % 2 == 0 ? "arrive" : "q:wait"))
                .toArray(String[]::new);
        assertThat(at(500, USUAL.window(window -> window.maxShown(5)).spacing(spacing -> spacing.wrap(3)), twelve))
                .containsExactly(
                        "1,wait,100,50,",
                        "2,wait,90,50,",
                        "3,wait,80,50,",
                        "4,wait,100,80,",
                        "5,wait,90,80,",
                        ",wait,80,80,7");
        assertThat(at(
                        0,
                        USUAL.window(window -> window.maxShown("wait", 2))
                                .spacing(spacing -> spacing.wrap(0).gap(5).queueDirection(Direction.RIGHT)),
                        twelve))
                .containsExactly("1,wait,100,50,", "2,wait,105,50,", ",wait,110,50,10");
    }

    @Test
    void aQueueIsInTheOrderInWhichItWillBeServed() throws IOException {
        EventLog log = Logs.csv(
                "entity_id,event_type,event,time,queue_priority\na,arrival_departure,arrival,0\na,queue,wait,0,2\nb,queue,wait,0,1\nc,queue,wait,0,2\n");
        assertThat(csv(log, LAYOUT, USUAL).lines().skip(1))
                .containsExactly("0,b,wait,100,50,", "0,a,wait,90,50,", "0,c,wait,80,50,");
    }

    @Test
    void unitsAreNumberedFromTheirIdsAndEachPoolWrapsByItself() throws IOException {
        AnimationOptions inTwos = USUAL.spacing(spacing -> spacing.resourceWrap(2));
        assertThat(at(1, inTwos, "a 0 arrive", "a 0 u:care 3", "b 0 u:scan 3"))
                .containsExactly("a,care,200,80,", "b,scan,300,80,");
        assertThat(at(1, USUAL, "a 0 arrive", "a 0 u:care 0", "b 0 u:care 1"))
                .containsExactly("a,care,200,50,", "b,care,190,50,");
        assertThat(at(1, USUAL, "a 0 arrive", "a 0 u:care Sim_10", "b 0 u:care Sim_2"))
                .containsExactly("b,care,200,50,", "a,care,190,50,");
        assertThat(at(3, USUAL, "a 0 arrive", "a 0 u:care", "b 0 u:care", "a 1 e:done", "c 2 u:care"))
                .containsExactly("c,care,200,50,", "b,care,190,50,");
    }

    @Test
    void anEntityFallsBackOnAUnitItHoldsButNeverOneItGaveBack() throws IOException {
        String[] rows = {"a 0 arrive", "a 0 u:care 1", "a 1 q:unplaced", "a 2 n:remark", "a 3 e:care 1"};
        assertThat(at(2, USUAL, rows)).containsExactly("a,care,200,50,");
        assertThat(at(3, USUAL, rows)).isEmpty();
    }

    @Test
    void aDepartureIsInOneSnapshotEvenWithAFractionalStep() throws IOException {
        EventLog log = Logs.of("a 0 arrive", "a 0 q:wait", "a 0.03 depart");
        assertThat(csv(log, LAYOUT, USUAL.window(window -> window.every(0.01).until(0.05)))
                        .lines()
                        .skip(1))
                .containsExactly(
                        "0,a,wait,100,50,", "0.01,a,wait,100,50,", "0.02,a,wait,100,50,", "0.03,a,depart,400,0,");
    }

    @Test
    void windowsThatCannotBeUsedAreRefused() {
        EventLog log = Logs.of("a 0 arrive", "a 1e9 depart");
        assertThatThrownBy(() -> csv(log, LAYOUT, USUAL)).hasMessageContaining("Raise --every");
        assertThatThrownBy(() -> csv(log, LAYOUT, USUAL.window(window -> window.from(2e9))))
                .hasMessageContaining("after the log ends");
        assertThatThrownBy(() -> csv(Logs.csv("run,patient,activity,time\n1,1,a,1\n2,1,a,41\n"), LAYOUT, USUAL))
                .hasMessageContaining("Choose one with --run");
    }

    @Test
    void theStepsOnTablesGiveRanksThenPositionsAndIcons() {
        EventLog log = Logs.of("a 0 arrive", "a 0 q:wait", "b 0 q:wait", "c 0 q:wait", "d 0 u:care 2");
        AnimationOptions options = USUAL.window(window -> window.maxShown(2)).look(look -> look.icons("X"));
        Table reshaped = Animation.reshapeForAnimations(log.toTable(), options).sortOn("entity_id");
        assertThat(reshaped.intColumn("rank").asList()).containsExactly(1, 2, 3, 2);
        Table placed = Animation.generateAnimationDf(reshaped, LAYOUT, options);
        assertThat(placed.doubleColumn("x").asList()).containsExactly(190.0, 100.0, 90.0, 80.0);
        assertThat(placed.stringColumn("icon").asList()).containsExactly("X", "X", "X", "");
        assertThat(placed.intColumn("additional").get(3)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "carwash, carwash, 5, 480",
        "clinic-day, clinic, 10, 600",
        "community-clinics, community-clinics, 30, 150"
    })
    void referenceSnapshotsAreReproduced(String log, String layout, double every, double until) throws IOException {
        String csv = csv(
                EventLog.read(SharedData.file("logs/" + log + ".csv")),
                Layout.read(SharedData.file("logs/" + layout + "-layout.csv")),
                USUAL.window(window -> window.every(every).until(until)));
        SharedData.assertSameRows(csv, "expected/" + log + "-snapshots.csv");
    }
}
