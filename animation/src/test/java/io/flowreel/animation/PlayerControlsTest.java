package io.flowreel.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

class PlayerControlsTest extends PlayerPage {
    @Test
    void itPlaysPausesAndChangesSpeed() {
        open(USUAL, 0);
        browser.element("#speed option[value='64']").click();
        browser.element("#play").click();
        browser.await("flowreel.time === 159 && !flowreel.playing");
        assertThat(browser.text("#clock")).isEqualTo("2 h 39 min");
        browser.element("#speed option[value='0.25']").click();
        browser.element("#play").click();
        browser.await("flowreel.time > 0 && flowreel.time < 159");
        browser.element("#play").click();
        assertThat(browser.eval("flowreel.playing")).isEqualTo(false);
    }

    @Test
    void withNoPlayButtonItStandsStill() {
        browser.open(
                Animation.animateActivityLog(CLINIC, LAYOUT, USUAL.playback(playback -> playback.playButton(false)))
                        .toHtml(),
                "",
                "window.flowreel");
        assertThat(browser.element("#play").isDisplayed()).isFalse();
        assertThat(browser.eval("flowreel.playing")).isEqualTo(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#scrubber", "#strips"})
    void aClickOnTheScrubberOrTheChartSeeks(String selector) {
        open(USUAL, 0);
        browser.element(selector).click();
        assertThat(time()).isCloseTo(159 / 2.0, within(1.0));
    }

    @Test
    void theKeyboardStepsJumpsAndSearches() {
        open(USUAL, 10);
        browser.act()
                .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT, Keys.ARROW_UP)
                .perform();
        assertThat(time()).isEqualTo(11);
        assertThat(browser.number("flowreel.speed")).isEqualTo(2);
        browser.act().sendKeys(Keys.END).perform();
        assertThat(time()).isEqualTo(159);
        browser.act().sendKeys(Keys.HOME, " ").perform();
        browser.await("flowreel.playing && flowreel.time < 159");
        browser.act().sendKeys(" ", "/", "20", Keys.ENTER).perform();
        assertThat(browser.text("#who")).isEqualTo("20");
        assertThat(time()).isEqualTo(40);
        browser.act().sendKeys(Keys.ESCAPE).perform();
        assertThat(browser.element("#journey").isDisplayed()).isFalse();
    }

    @Test
    void hoveringTellsOfThisVisitAndClickingShowsTheJourney() {
        EventLog log = Logs.csv(
                "entity_id,event_type,event,time,age\n7,arrival_departure,arrival,0,81\n7,queue,wait,0\n7,resource_use,care,10\n7,resource_use_end,done,20\n7,queue,wait,20\n7,arrival_departure,depart,50");
        open(Animation.animateActivityLog(log, LAYOUT, USUAL.look(look -> look.hover("age"))), 25);
        pointAt(200, 100).perform();
        assertThat(browser.text("#tip")).contains("Here for\n5 min", "1 of 1", "age\n81");
        browser.act().click().perform();
        assertThat(browser.text("#waited")).isEqualTo("Waits in all: 40 min");
        browser.element("#steps .use button").click();
        assertThat(time()).isEqualTo(10);
        browser.element("#unfollow").click();
        assertThat(browser.element("#journey").isDisplayed()).isFalse();
    }

    @Test
    void runsArePickedAndLinkedTo() {
        EventLog log = Logs.csv(
                "run,entity_id,event_type,event,time\n1,1,arrival_departure,arrival,1\n2,1,arrival_departure,arrival,41\n1,,run,run_end,60\n2,,run,run_end,60\n");
        Animation animation = Animation.animateActivityLog(log, LAYOUT, USUAL.window(window -> window.from(0)));
        open(animation, 21);
        assertThat(drawnText()).startsWith("1 so far");
        browser.element("#run option[value='2']").click();
        browser.await("flowreel.panels[0].run.spec.name === '2'");
        assertThat(drawnText()).startsWith("0 so far");
        browser.element("#link").click();
        assertThat(browser.eval("location.hash")).isEqualTo("#t=21&run=2");
        browser.open(animation.toHtml(), "#t=45&run=2", "window.flowreel");
        assertThat(browser.eval("flowreel.panels[0].run.spec.name + ' ' + flowreel.time"))
                .isEqualTo("2 45");
    }

    @Test
    void logsPlaySideBySideOnOneClock() {
        EventLog few = CLINIC.filter(row -> row.entityId().length() == 1);
        open(
                Animation.sideBySide(
                        Animation.animateActivityLog(CLINIC, LAYOUT, USUAL.set("title", "Busy")),
                        Animation.animateActivityLog(few, LAYOUT, USUAL.set("title", "Quiet"))),
                30);
        assertThat(browser.text("#strips").replaceAll("\\s+", " ")).contains("Busy 9 Quiet 3");
    }

    @Test
    void themeZoomAndPng() throws IOException {
        browser.prefer("prefers-color-scheme", "dark");
        open(USUAL, 60);
        assertThat(browser.eval("document.documentElement.dataset.theme")).isEqualTo("dark");
        int dark = picture();
        browser.element("#theme").click();
        assertThat(picture()).isNotEqualTo(dark);
        browser.element("#zoom-in").click();
        assertThat(browser.number("flowreel.panels[0].view.width")).isEqualTo(1920);
        browser.element("#zoom-out").click();
        browser.element("#png").click();
        assertThat(ImageIO.read(browser.downloaded("frame-60.png").toFile()).getWidth())
                .isEqualTo(1280);
    }

    @Test
    void aStageIsDraggedOverAFloorPlanAndTheLayoutDownloaded(@TempDir Path folder) throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='400' height='200'><rect width='200' height='200' fill='red'/></svg>");
        open(
                USUAL.canvas(canvas ->
                        canvas.setup(true).background(plan).backgroundOpacity(1).axes(400, 300)),
                0);
        String green =
                "(({ back, view }, at = view.toPixels({x: X, y: 280})) => back.getContext('2d').getImageData(at.x, at.y + 3, 1, 1).data[1])(flowreel.panels[0])";
        assertThat(browser.number(green.replace("X", "195"))).isZero();
        assertThat(browser.number(green.replace("X", "205"))).isGreaterThan(200);
        pointAt(200, 100).clickAndHold().perform();
        pointAt(150, 240).release().perform();
        browser.element("#layout").click();
        List<EventPosition> saved =
                Layout.read(browser.downloaded("layout.csv")).positions();
        assertThat(saved.get(1).x()).isCloseTo(150, within(1.5));
        assertThat(saved.get(1).y()).isCloseTo(240, within(1.5));
        assertThat(saved.get(2)).isEqualTo(LAYOUT.positions().get(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number      | 75 minutes
            d           | Fri 1 Mar 2024
            dhm         | Fri 1 Mar 2024, 00:45
            day-clock   | Day 2, 00:45
            %A %I:%M %p | Friday 12:45 AM
            """)
    void theClockHasEachFormat(String format, String shown) {
        open(USUAL.playback(playback -> playback.clock(format).start(LocalDateTime.of(2024, 2, 29, 23, 30))), 75);
        assertThat(browser.text("#clock")).isEqualTo(shown);
    }

    @Test
    void aLogWithDateTimesShowsThemAcrossAClockChange() {
        open(
                Animation.animateActivityLog(
                        Logs.csv("patient,activity,time\n1,a,2024-03-31T00:30:00Z\n1,b,2024-03-31T02:30:00+01:00\n"),
                        USUAL),
                60);
        assertThat(browser.text("#clock")).isEqualTo("Sun 31 Mar 2024, 02:30");
    }

    @Test
    void aStayIsNoWait() {
        EventLog log = Logs.csv(
                "entity_id,event_type,event,time,outcome\n7,arrival_departure,arrival,0\n7,queue,wait,0,stay\n7,arrival_departure,depart,50");
        open(Animation.animateActivityLog(log, LAYOUT, USUAL), 25);
        assertThat(browser.text("#strips")).contains("Number there").doesNotContain("Queue");
        pointAt(200, 100).click().perform();
        assertThat(browser.text("#waited")).isEqualTo("Waits in all: no time");
    }

    @Test
    void aBlockedStepCountsOnlyThoseWhoAreBlocked() {
        EventLog log =
                Logs.of("1 0 u:care_begins 1 beds", "2 0 u:care_blocked_begins 2 beds", "1 9 depart", "2 9 depart");
        Layout layout = Layout.of(
                new EventPosition("care_begins", 100, 100), new EventPosition("care_blocked_begins", 300, 100));
        open(Animation.animateActivityLog(log, layout, USUAL), 5);
        assertThat(drawnText()).contains("2/2 busy", "1 of 2");
    }
}
