package io.flowreel.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.animation.internal.layout.Corridor;
import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.layout.Places;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Shared stores, crowds, ways, targets and pace, in the player. */
class PlayerPlacesTest extends PlayerPage {
    private static final AnimationOptions PLAIN = AnimationOptions.defaults().window(window -> window.every(1));

    /** One person, who goes from "a" to "b" at time 10. */
    private static final EventLog ONE = Logs.of("1 0 arrive", "1 0 q:a", "1 10 q:b", "1 20 depart");

    /** Two rooms that back on to each other, with a short way round on the left and a long one on the right. */
    private static final Layout ROOMS = Layout.of(
                    new EventPosition("a", 100, 40).door(100, 10), new EventPosition("b", 100, 160).door(100, 190))
            .corridor(-50, 0, 400, 0, 400, 200, 0, 200)
            .corridor(0, -50, 0, 200);

    /** How many times one frame calls a method of its pen. */
    private static long calls(String method) {
        return (Long) browser.eval("""
                (() => { const pen = flowreel.panels[0].pen; let calls = 0; pen[arguments[0]] = () => calls++;
                flowreel.draw(); delete pen[arguments[0]]; return calls; })()""", method);
    }

    /** Each marker of a unit sets its line's dashes twice, and nothing else here does. */
    private static long markers() {
        return calls("setLineDash") / 2;
    }

    /** The points that the first person sets out through, as the clock passes 10. */
    private static String way() {
        return (String) browser.eval("""
                (([panel]) => { flowreel.seek(9); panel.setTime(11, 600);
                return panel.walkers.all.get(0).path.map(({ x, y }) => Math.round(x) + 0 + " " + (Math.round(y) + 0)).filter((at, i, all) => at !== all[i - 1]).join(", "); })(flowreel.panels)""");
    }

    @Test
    void aWardThatServesTwoStepsIsDrawnOnce() {
        open(Animation.animateActivityLog(AutomaticLayoutTest.WARD, PLAIN), 1);
        assertThat(markers()).isEqualTo(3);
        assertThat(drawnText()).contains("2/3 busy|Planned 1|Urgent 1").containsOnlyOnce("busy");

        Layout apart = Layout.of(new EventPosition("planned", 100, 0), new EventPosition("urgent", 300, 0));
        open(Animation.animateActivityLog(AutomaticLayoutTest.WARD, apart, PLAIN), 1);
        assertThat(markers()).isEqualTo(3);
        assertThat(drawnText()).isEqualTo("1 here, 1 free|1 here");
        assertThat(browser.number("flowreel.panels[0].walkers.all.get(1).x")).isEqualTo(280);
    }

    @Test
    void staffAreDrawnOnceAndWornAsBadges() {
        open(Animation.animateActivityLog(AutomaticLayoutTest.TASKS, PLAIN), 5);
        assertThat(markers()).isEqualTo(4);
        assertThat(drawnText())
                .containsOnlyOnce("busy")
                .contains("|2|4|2/4 busy")
                .endsWith("|4|2");
        assertThat(browser.eval("[0, 1].map((who) => flowreel.panels[0].walkers.all.get(who).mark.rank).join()"))
                .isEqualTo("1,2");
    }

    @Test
    void aCrowdHasADotForEachWhoCanBeFollowed() {
        open(Animation.animateActivityLog(AutomaticLayoutTest.list(300), PLAIN), 250);
        assertThat(calls("arc")).isEqualTo(250);
        assertThat(browser.text("#legend")).contains("A dot is one person");
        List<?> head = (List<?>) browser.eval("""
                (({ view }, { area, pitch } = view.cards.find((card) => card.dots).dots) =>
                Object.values(view.toLayout({ x: area.right - pitch / 2, y: area.bottom - pitch * 1.5 })))(flowreel.panels[0])""");
        pointAt(((Number) head.get(0)).doubleValue(), ((Number) head.get(1)).doubleValue())
                .click()
                .perform();
        assertThat(browser.text("#who")).isEqualTo("2");
    }

    @Test
    void whereDotsWouldNotFitEachStandsForSeveral() {
        Layout small = Layout.of(
                new EventPosition("wait", 0, 0).dots(true).gaps(0.01, 0.01).label(""),
                new EventPosition("depart", 900, 900));
        open(Animation.animateActivityLog(AutomaticLayoutTest.list(1000), small, PLAIN), 1000);
        long each = Long.parseLong(browser.text("#legend").replaceAll("\\D", ""));
        assertThat(each).isGreaterThan(1);
        assertThat(calls("fillRect") * each).isEqualTo(1000);
    }

    @Test
    void iconsInAQueueAreNoLargerThanTheirGap() {
        Layout wide = Layout.of(new EventPosition("wait", 200, 0), new EventPosition("depart", 2000, 0));
        open(Animation.animateActivityLog(CLINIC, wide, PLAIN), 60);
        assertThat(browser.number("(({ icon, sx }) => icon / (10 * sx))(flowreel.panels[0].view)"))
                .isBetween(0.6, 1.0);
    }

    @Test
    void peopleTakeTheShortestWayAlongCorridorsAndThroughDoors() {
        open(Animation.animateActivityLog(ONE, ROOMS, PLAIN), 0);
        assertThat(way()).isEqualTo("100 10, 100 0, 0 0, 0 200, 100 200, 100 190, 100 160");
        assertThat(browser.element("#notes").isDisplayed()).isFalse();

        Layout unjoined = Layout.of(ROOMS.positions().toArray(EventPosition[]::new))
                .corridor(0, 0, 400, 0)
                .corridor(0, 200, 400, 200);
        open(Animation.animateActivityLog(ONE, unjoined, PLAIN), 0);
        assertThat(browser.element("#note-list").getDomProperty("textContent")).contains("No corridors join A to B");
    }

    @Test
    void withNoCorridorsPeopleFollowTheArrowRoundWhatIsInTheWay() {
        Layout layout = Layout.of(
                new EventPosition("a", 0, 0), new EventPosition("other", 100, 0), new EventPosition("b", 200, 0));
        open(Animation.animateActivityLog(ONE, layout, PLAIN), 0);
        String arrow = (String) browser.eval("""
                (({ ways, view }) => ways.arrows[0].path.map((pixel) => view.toLayout(pixel)).map(({ x, y }) => Math.round(x) + 0 + " " + (Math.round(y) + 0)).join(", "))(flowreel.panels[0])""");
        assertThat(arrow.split(",", -1)).hasSizeGreaterThan(3);
        assertThat(way()).isEqualTo(arrow + ", 200 0");
    }

    @Test
    void aCorridorAndADoorAreDrawnInSetupModeAndSaved() {
        open(USUAL.canvas(canvas -> canvas.setup(true).axes(400, 300)), 0);
        browser.element("#corridor").click();
        pointAt(50, 250).click().perform();
        pointAt(350, 251).click().perform();
        browser.act().sendKeys(Keys.ESCAPE).perform();
        double edge = browser.number(
                "(({ view }) => view.toLayout({ x: 0, y: view.cards.find(({ need }) => need.stage.event === 'wait').box.bottom }).y)(flowreel.panels[0])");
        pointAt(200, edge).clickAndHold().perform();
        pointAt(180, 220).release().perform();
        browser.element("#layout").click();
        Places saved = Places.IN_LAYOUT.open(Layout.read(browser.downloaded("layout.csv")));
        List<Corridor.Point> line = saved.corridors().get(0).points();
        assertThat(new double[] {line.get(0).x(), line.get(0).y(), line.get(1).x()})
                .containsExactly(new double[] {50, 250, 350}, within(1.5));
        assertThat(line.get(1).y()).isEqualTo(line.get(0).y());
        Place wait = saved.byEvent().get("wait");
        assertThat(new double[] {wait.x(), wait.number(Detail.DOOR_X, 0), wait.number(Detail.DOOR_Y, 0)})
                .containsExactly(new double[] {200, 180, 220}, within(1.5));
    }

    /** Patient i waits 3i minutes, so the 30 wait 1,395 minutes in all. Each goes from the queue to care once. */
    @Test
    void trailsAddUpWalksAndWaits() {
        open(USUAL, 60);
        int without = picture();
        browser.element("#trails").click();
        assertThat(picture()).isNotEqualTo(without);
        assertThat(browser.eval("flowreel.panels[0].trailScale")).isEqualTo(Map.of("walks", 30L, "wait", 1395L));
        assertThat(browser.text("#legend")).contains("widest: 30");
    }

    @Test
    void goingBackToAKeptBedIsAWalk() {
        EventLog log = Logs.of("1 0 u:bed 1 beds", "1 2 u:scan 1 scanners", "1 4 e:scanned 1 scanners", "1 9 depart");
        open(
                Animation.animateActivityLog(
                        log,
                        Layout.of(new EventPosition("bed", 0, 0), new EventPosition("scan", 200, 0))
                                .corridor(0, 50, 200, 50),
                        PLAIN.set("trails", "true")),
                0);
        assertThat(browser.number("flowreel.panels[0].trailScale.walks")).isEqualTo(2);
    }

    /** At 60, patients 13 to 30 are waiting, i since 2i, and five are drawn. 13 to 19 have waited more than 20, and 20 just that. */
    @Test
    void breachesAreCountedWhetherOrNotTheyAreDrawn() {
        open(USUAL.look(look -> look.waitTarget(20)), 60);
        assertThat(drawnText()).containsOnlyOnce("over target").contains("|7 over target");
        assertThat(browser.text("#legend")).contains("Time in this queue, against 20 minutes", "under 75%");

        // 11 and 12 are in care, 38 and 36 minutes after they came; 13 to 17 have been here for 34 down to 26.
        open(USUAL.look(look -> look.waitTargetFromArrival(37)), 60);
        assertThat(drawnText()).containsOnlyOnce("over target").contains("|1 over target");
        assertThat(browser.eval("""
                (({ run, walkers }) => ["11", "12", "16", "17"].map((id) => [...flowreel.icons.sprites]
                .find(([, sprite]) => sprite === walkers.all.get(run.ids.indexOf(id)).sprite)[0].split("\\n")[1]))(flowreel.panels[0])""")).isEqualTo(List.of("#d81e2c", "#f0a81c", "#f0a81c", "#3b9ad9"));
    }

    /** Twenty come and go each morning from 480, and then nobody until the next. */
    private static final EventLog MORNINGS = Logs.of(IntStream.range(0, 40)
            .boxed()
            .flatMap(i -> {
                int time = 480 + i / 20 * 1440 + i % 20 * 2;
                return Stream.of(
                        i + " " + time + " arrive", i + " " + time + " q:wait", i + " " + (time + 21) + " depart");
            })
            .toArray(String[]::new));

    @Test
    void itOpensWhenPeopleAreThereAndSkipsTheNight() {
        var still = PLAIN.playback(playback -> playback.playButton(false));
        browser.open(Animation.animateActivityLog(MORNINGS, LAYOUT, still).toHtml(), "", "window.flowreel");
        assertThat(time()).isBetween(490.0, 525.0);
        browser.open(
                Animation.animateActivityLog(MORNINGS, LAYOUT, still.set("open-at", "7"))
                        .toHtml(),
                "",
                "window.flowreel");
        assertThat(time()).isEqualTo(7);

        String tick =
                "(flowreel.seek(600), flowreel.playing = true, flowreel.tick(flowreel.lastTick + 100), flowreel.playing = false, flowreel.time)";
        open(Animation.animateActivityLog(MORNINGS, LAYOUT, PLAIN), 0);
        assertThat(browser.number(tick)).isEqualTo(1919.25);
        browser.element("#skip").click();
        assertThat(browser.number(tick)).isEqualTo(600.25);
    }

    @Test
    void anImageBesideTheLayoutIsAnIconAndFlipsByStage(@TempDir Path folder) throws IOException {
        Path image = Files.writeString(
                folder.resolve("half.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20'><rect width='10' height='20' fill='red'/></svg>");
        Layout layout = Layout.read(Files.writeString(
                folder.resolve("layout.csv"), "event,x,y,icon,flip_icons\na,0,0,half.svg,\nb,100,0,,true\n"));
        var options = PLAIN.load(
                Files.writeString(folder.resolve("options.json"), "{\"icons\": [\"" + image.getFileName() + "\"]}"));
        Animation animation = Animation.animateActivityLog(ONE, layout, options);
        assertThat(animation.toHtml())
                .containsOnlyOnce("data:image/svg+xml")
                .doesNotContain(folder.getFileName().toString());
        open(animation, 5);
        String redOnTheLeft =
                "(({ sprite }) => sprite.getContext('2d').getImageData(sprite.width / 4, sprite.width / 2, 1, 1).data[0])(flowreel.panels[0].walkers.all.get(0))";
        assertThat(browser.number(redOnTheLeft)).isEqualTo(255);
        browser.eval("flowreel.seek(15)");
        assertThat(browser.number(redOnTheLeft)).isZero();
    }

    @Test
    void labelsAndUnitsAreMovedAndTheLegendIsSwitchedOff() {
        String spots = """
                (({ view, pen }, card = view.cards.find(({ need }) => need.units), markers = []) => {
                pen.roundRect = (x, y, width, height) => width === view.unit && markers.push(x + width / 2); flowreel.draw(); delete pen.roundRect;
                return [(card.zone.top - card.heading.bottom) / view.sy, view.toLayout({ x: markers[0], y: 0 }).x].map(Math.round).join(); })(flowreel.panels[0])""";
        open(
                USUAL.spacing(spacing -> spacing.labelOffset(0, 12).resourceOffset(7, 0))
                        .look(look -> look.legend(false)),
                60);
        assertThat(browser.eval(spots)).isEqualTo("12,287");
        assertThat(browser.text("#legend")).isEmpty();
    }

    @Test
    void theFilmButtonSavesTheChosenStretch() throws IOException {
        open(USUAL.set("title", "Our clinic").set("film-size", "320x180").set("film-seconds", "0.5"), 60);
        browser.element("#film").click();
        assertThat(browser.text("#film-fields")).contains("1 h 00 min", "1 h 50 min");
        browser.element("#film-format option[value='gif']").click();
        browser.element("#film-save").click();
        assertThat(FilmTest.framesOf(browser.downloaded("our-clinic.gif"))).hasSize(10);
    }
}
