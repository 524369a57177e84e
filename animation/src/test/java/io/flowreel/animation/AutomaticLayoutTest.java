package io.flowreel.animation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.layout.Places;
import io.flowreel.animation.internal.runs.Flows;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.testing.Pages;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import io.flowreel.logging.testing.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutomaticLayoutTest {
    /** Two steps share a ward of three beds. */
    static final EventLog WARD = Logs.of(
            "1 0 arrive",
            "1 0 u:planned 1 beds",
            "2 1 arrive",
            "2 1 u:urgent 3 beds",
            "3 2 arrive",
            "3 2 u:urgent 2 beds",
            "1 4 depart",
            "2 9 depart",
            "3 9 depart");

    /** Four staff share three tasks, which each patient has in turn. At time 5, staff 4 and 2 are doing tests. */
    static final EventLog TASKS = Logs.of(
            "1 0 arrive",
            "1 0 u:see 1 staff",
            "1 2 e:seen 1 staff",
            "1 2 u:test 4 staff",
            "1 6 e:tested 4 staff",
            "1 6 u:tell 3 staff",
            "1 8 depart",
            "2 1 arrive",
            "2 1 u:see 2 staff",
            "2 3 e:seen 2 staff",
            "2 3 u:test 2 staff",
            "2 9 depart");

    /** A list that a number of people join, one a minute, and that nobody leaves. */
    static EventLog list(int people) {
        return Logs.of(IntStream.rangeClosed(1, people)
                .boxed()
                .flatMap(i -> Stream.of(i + " " + i + " arrive", i + " " + i + " q:wait"))
                .toArray(String[]::new));
    }

    private static Map<String, Place> places(AnimationOptions options, EventLog... logs) {
        return Places.of(Layout.automatic(options, logs));
    }

    @Test
    void theStepsOfOneWardAreOnOneSpotUnderItsName() {
        Map<String, Place> at = places(AnimationOptions.defaults(), WARD);
        assertThat(List.of(at.get("planned"), at.get("urgent")))
                .extracting(Place::x, Place::y, Place::label)
                .containsOnly(tuple(at.get("urgent").x(), at.get("urgent").y(), "Beds"));
        assertThat(Animation.animateActivityLog(
                                WARD, AnimationOptions.defaults().capacity("beds", 3))
                        .warnings())
                .isEmpty();
    }

    @Test
    void staffWhoShareTasksHaveOnePlaceAndTheTasksShowOnlyPeople() throws IOException {
        var options = AnimationOptions.defaults()
                .window(window -> window.from(5).until(5))
                .capacity("staff", 4);
        Map<String, Place> at = places(options, TASKS);
        assertThat(at.get("staff_units").label()).isEqualTo("Staff");
        assertThat(at.values().stream()
                        .filter(place -> !place.is(Detail.SHOW_RESOURCES, true))
                        .map(Place::event))
                .containsExactly("see", "test", "tell");
        assertThat(Animation.animateActivityLog(TASKS, options).warnings()).isEmpty();
        Layout given = Layout.of(new EventPosition("test", 100, 0).showResources(false));
        assertThat(SnapshotsTest.csv(TASKS, given, options).lines().skip(1))
                .containsExactlyInAnyOrder("5,1,test,100,0,", "5,2,test,90,0,");
    }

    @Test
    void anExitThatIsToldToShowNoUnitsIsStillAnExit(@TempDir Path folder) throws IOException {
        Layout layout =
                Layout.of(new EventPosition("a", 0, 0), new EventPosition("depart", 90, 0).showResources(false));
        Animation.animateActivityLog(
                        Logs.of("1 0 arrive", "1 0 q:a", "1 20 depart"), layout, AnimationOptions.defaults())
                .writeHtml(folder.resolve("a.html"));

        assertThat(Pages.unpacked(folder.resolve("a.html")))
                .contains("\"event\":\"depart\"")
                .doesNotContain("\"kind\":\"use\"");
    }

    @Test
    void aCrowdIsDotsUnlessItsCapIsChosen() {
        assertThat(places(AnimationOptions.defaults(), list(120)).get("wait").is(Detail.DOTS, false))
                .isFalse();
        assertThat(places(AnimationOptions.defaults(), list(121)).get("wait").is(Detail.DOTS, false))
                .isTrue();
        assertThat(places(AnimationOptions.defaults().set("max-shown", "30"), list(121))
                        .get("wait")
                        .is(Detail.DOTS, false))
                .isFalse();
    }

    @Test
    void numberedClinicsHaveALineEach() {
        EventLog log = Logs.of(IntStream.of(2, 10, 1)
                .boxed()
                .flatMap(i -> Stream.of(i + " 0 arrive", i + " 0 q:booked_" + i, i + " 5 q:seen_" + i, i + " 9 depart"))
                .toArray(String[]::new));
        Map<String, Place> at = places(AnimationOptions.defaults(), log);
        for (int clinic : List.of(1, 2, 10)) {
            assertThat(at.get("seen_" + clinic).y())
                    .isEqualTo(at.get("booked_" + clinic).y());
            assertThat(at.get("seen_" + clinic).x())
                    .isGreaterThan(at.get("booked_" + clinic).x());
        }
    }

    @Test
    void aSavedAutomaticLayoutReadsBackEqual(@TempDir Path folder) {
        for (EventLog log : List.of(TASKS, list(200))) {
            Layout layout = Layout.automatic(AnimationOptions.defaults(), log);
            layout.write(folder.resolve("layout.csv"));
            assertThat(Layout.read(folder.resolve("layout.csv"))).isEqualTo(layout);
        }
    }

    @Test
    void aWeeksPageIsUnder250Kilobytes() {
        EventLog week = EventLog.read(SharedData.file("logs/clinic-week.csv"));
        assertThat(Animation.animateActivityLog(week, AnimationOptions.defaults())
                        .toHtml()
                        .getBytes(UTF_8)
                        .length)
                .isLessThan(250_000);
    }

    /** Fifty start at the desk, and go on to pairs of five other places. Just one comes back to it. */
    @Test
    void aRareWayBackToTheFirstStepHasNoArrow() {
        Stream<String> usual = IntStream.range(0, 50)
                .boxed()
                .flatMap(i -> Stream.of(i + " 0 q:desk", i + " 1 q:p" + i % 5, i + " 2 q:p" + i / 10));
        var flows = new Flows(event -> true)
                .add(RunView.only(
                        Logs.of(Stream.concat(usual, Stream.of("0 3 q:desk")).toArray(String[]::new))));
        assertThat(flows.count(new Flows.Flow("p0", "desk"))).isEqualTo(1);
        assertThat(flows.main()).extracting(Flows.Flow::to).contains("p0").doesNotContain("desk");
    }
}
