package io.flowreel.animation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.animation.testing.Browser;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import io.flowreel.logging.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class PlayerPictureTest extends PlayerPage {
    private static final String POSITIONS = """
            arguments[0].flatMap((time) => { flowreel.seek(Number(time)); const { walkers, run, frame } = flowreel.panels[0];
              return [...[...walkers.all].map(([entity, at]) => [time, run.ids[entity], at.x, at.y].join()),
                ...frame.hidden.flatMap((count, stage) => count ? [[time, run.stages[stage].event, count].join()] : [])]; })""";

    private static void assertAgreesWithSnapshots(EventLog log, Layout layout, AnimationOptions options)
            throws IOException {
        List<Map<String, String>> rows = Logs.records(SnapshotsTest.csv(log, layout, options));
        open(Animation.animateActivityLog(log, layout, options), 0);
        List<?> drawn = (List<?>) browser.eval(
                POSITIONS,
                rows.stream().map(row -> row.get("snapshot_time")).distinct().toList());
        List<String> expected = rows.stream()
                .map(row -> (row.get("additional").isEmpty()
                                ? Stream.of("snapshot_time", "entity_id", "x", "y")
                                : Stream.of("snapshot_time", "event", "additional"))
                        .map(row::get)
                        .collect(joining(",")))
                .sorted()
                .toList();
        assertThat(drawn.stream().map(Object::toString).sorted().toList())
                .isNotEmpty()
                .isEqualTo(expected);
    }

    @Test
    void everyoneIsWhereTheSnapshotsSay() throws IOException {
        assertAgreesWithSnapshots(CLINIC, LAYOUT, USUAL.spacing(spacing -> spacing.wrap(3)));
        var random = new Random(4);
        List<String> kinds = List.of(
                "queue,wait",
                "queue,wait",
                "queue,hall",
                "resource_use,care",
                "resource_use,scan",
                "resource_use_end,done",
                "queue_exit,left",
                "note,x");
        String jumble = IntStream.range(0, 900)
                .mapToObj(i -> String.join(
                        ",",
                        "p" + random.nextInt(60),
                        kinds.get(random.nextInt(8)),
                        "" + random.nextInt(400) / 4.0,
                        "" + random.nextInt(3),
                        random.nextInt(9) == 0 ? "preempted" : ""))
                .collect(joining(
                        "\n",
                        "entity_id,event_type,event,time,queue_priority,outcome\n",
                        "\np1,arrival_departure,depart,50"));
        assertAgreesWithSnapshots(Logs.csv(jumble), LAYOUT, USUAL);
    }

    @ParameterizedTest
    @CsvSource({"carwash, carwash, 5", "clinic-day, clinic, 10", "community-clinics, community-clinics, 30"})
    void soAreThoseOfOtherToolsLogs(String log, String layout, double every) throws IOException {
        assertAgreesWithSnapshots(
                EventLog.read(SharedData.file("logs/" + log + ".csv")),
                Layout.read(SharedData.file("logs/" + layout + "-layout.csv")),
                AnimationOptions.defaults()
                        .window(window -> window.every(every))
                        .set("gap", log.equals("clinic-day") ? "6" : "10"));
        assertNothingOverlapsOrIsClipped();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"carwash", "simmer-bank", "treatment-centre", "packing-robot", "community-clinics", "sepsis"})
    void automaticLayoutsAreClear(String log) {
        open(
                Animation.animateActivityLog(
                        EventLog.read(SharedData.file("logs/" + log + ".csv")), AnimationOptions.defaults()),
                100);
        assertNothingOverlapsOrIsClipped();
    }

    private static void assertNothingOverlapsOrIsClipped() {
        assertThat((List<?>) browser.eval("""
                (({ cards, width, height }) => cards.filter(({ box: a }) => a.left < 0 || a.top < 0 || a.right > width || a.bottom > height ||
                  cards.some(({ box: b }) => a !== b && Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1))
                  .map((card) => card.need.stage.event))(flowreel.panels[0].view)""")).isEmpty();
    }

    @Test
    void longAndEmptyLabelsAndAQueuePastZeroFit() {
        Layout layout = Layout.of(
                new EventPosition("wait", 10, 0).label("A very long label ".repeat(8)),
                new EventPosition("care", 80, 0).label(""));
        open(Animation.animateActivityLog(CLINIC, layout, AnimationOptions.defaults()), 60);
        assertNothingOverlapsOrIsClipped();
    }

    @Test
    void seekingBackGivesTheSamePictureAndNothingIsFetched() {
        open(USUAL, 42);
        int before = picture();
        browser.eval("flowreel.seek(130)");
        assertThat(picture()).isNotEqualTo(before);
        browser.eval("flowreel.seek(42)");
        assertThat(picture()).isEqualTo(before);
        assertThat(browser.requests())
                .singleElement()
                .asString()
                .startsWith("file:")
                .contains("page-");
    }

    @Test
    void figuresCountEveryoneThoughFewAreDrawn() {
        open(USUAL.scenario(Map.of("beds", 3)), 60);
        assertThat(drawnText()).contains("|18|+ 13 more", "2/3 busy", "30 so far", "10 so far");
        assertThat(browser.text("#strips")).contains("18");
    }

    @Test
    void aNewcomerWalksInFromTheEntranceUnlessMotionIsReduced() {
        String entering = """
                (() => { const panel = flowreel.panels[0]; flowreel.seek(1.9); flowreel.playing = true; flowreel.tick(flowreel.lastTick + 100);
                  flowreel.playing = false; return panel.walkers.all.get(0).x; })()""";
        open(USUAL, 0);
        assertThat(browser.number(entering)).isStrictlyBetween(20.0, 110.0);
        browser.await("flowreel.panels[0].walkers.all.get(0).x === 200");
        browser.prefer("prefers-reduced-motion", "reduce");
        open(USUAL, 0);
        assertThat(browser.number(entering)).isEqualTo(200);
    }

    @Test
    void editedIconsAndPositionsAreHonoured() {
        Table placed = Animation.generateAnimationDf(Animation.reshapeForAnimations(CLINIC, USUAL), LAYOUT, USUAL);
        var own = placed.stringColumn("entity_id").isEqualTo("12");
        placed.stringColumn("icon").set(own, "★");
        placed.doubleColumn("y").set(own, 333.0);
        open(Animation.generateAnimation(placed, LAYOUT, USUAL), 60);
        assertThat(
                        browser.eval(
                                "(({ run, walkers }, who = run.ids.indexOf('12')) => flowreel.icons.lookOf(run, who, 60).icon + walkers.all.get(who).y)(flowreel.panels[0])"))
                .isEqualTo("★333");
        assertThat(drawnText()).contains("|18|+ 13 more", "2/2 busy");
    }

    @Test
    void unitsThatAreOutOfServiceAndCompanionsLookDifferent() {
        String head =
                "entity_id,event_type,event,time,resource_id,resource\n1,arrival_departure,arrival,0\n1,resource_use,nurse,8,7,nurses\n1,resource_use,care,8,1,beds\n,run,run_end,9\n";
        List<String> states = List.of("available", "off_shift", "broken", "cleaning", "available");
        open(
                Animation.animateActivityLog(
                        Logs.csv(head
                                + IntStream.range(0, 5)
                                        .mapToObj(i -> ",resource_state," + states.get(i) + "," + i + ",1,beds\n")
                                        .collect(joining())),
                        LAYOUT,
                        USUAL.look(look -> look.stageLabels(false))),
                0);
        assertThat(IntStream.range(0, 5)
                        .mapToObj(time -> {
                            browser.eval("flowreel.seek(" + time + ")");
                            return picture();
                        })
                        .distinct())
                .hasSize(4);
        assertThat(browser.text("#legend")).contains("Off shift", "Broken", "Being cleaned", "Nurses");
        browser.eval("flowreel.seek(8.5)");
        assertThat(drawnText()).isEqualTo("7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text-size=24
            text-colour=red
            overflow-colour=green
            icons=A,B
            icon-size=12
            flip-icons=true
            resource-icon=🛏
            resource-icon-size=9
            resource-opacity=0.2
            stage-labels=false
            background-colour=pink
            annotate-by=resource_id
            colour-by=resource_id
            icon-by=resource_id
            width=700
            x-max=900
            setup=true
            """)
    void eachOptionOfTheLookChangesThePicture(String option) {
        if (usualPicture == 0) {
            open(USUAL, 60);
            usualPicture = picture();
            open(USUAL.set("gap", "10"), 60);
            assertThat(picture()).isEqualTo(usualPicture);
        }
        open(USUAL.set(option.split("=")[0], option.split("=")[1]), 60);
        assertThat(picture()).isNotEqualTo(usualPicture);
    }

    private static int usualPicture;

    @Test
    void anOverlayComesAndGoes() {
        open(USUAL.playback(playback -> playback.overlay("Night", 10, 5, 15)), 32);
        assertThat(drawnText()).contains("Night");
        browser.eval("flowreel.seek(35)");
        assertThat(drawnText()).doesNotContain("Night");
    }

    @Test
    void itIsSharpOnADenseScreenAndFitsAPhone() {
        browser.resize(390, 800, 2);
        open(USUAL, 60);
        assertThat(browser.number("flowreel.panels[0].front.width / flowreel.panels[0].front.clientWidth"))
                .isCloseTo(2, within(0.01));
        assertThat(browser.number("document.documentElement.scrollWidth")).isEqualTo(390);
        assertThat(browser.number("document.documentElement.scrollHeight")).isEqualTo(800);
        assertNothingOverlapsOrIsClipped();
    }

    @Test
    void withNoEmojiFontFiguresAreDrawn() {
        String noEmoji =
                "<script>const fill = CanvasRenderingContext2D.prototype.fillText; CanvasRenderingContext2D.prototype.fillText ="
                        + " function (text, ...rest) { if (!/\\p{Extended_Pictographic}/u.test(text)) fill.call(this, text, ...rest); };</script>";
        browser.open(
                Animation.animateActivityLog(CLINIC, LAYOUT, USUAL).toHtml().replace("<body>", "<body>" + noEmoji),
                "#t=60",
                "window.flowreel");
        assertThat(
                        browser.number(
                                "(({ sprite }) => sprite.getContext('2d').getImageData(0, 0, 40, 40).data.filter((v, i) => i % 4 === 3 && v).length)([...flowreel.panels[0].walkers.all.values()][0])"))
                .isGreaterThan(100);
    }

    @Test
    void markupInAnyTextShowsAsTyped() {
        String markup = "</script><img src=x onerror=window.hit=1>{{script}}";
        EventLog log = Logs.csv(
                "entity_id,event_type,event,time,pathway\nM,arrival_departure,arrival,0,M\nM,queue,wait,0,M\n,run,run_end,9,\n"
                        .replace("M", markup));
        open(
                Animation.animateActivityLog(
                        log,
                        Layout.of(new EventPosition("wait", 0, 0).label("<b>a</b><br>b")),
                        USUAL.look(look -> look.title(markup).colourBy("pathway"))),
                1);
        pointAt(0, 0).click().perform();
        assertThat(Stream.of("h1", "#legend", "#who", "#now")
                        .map(selector -> browser.element(selector).getDomProperty("textContent")))
                .allSatisfy(text -> assertThat(text).contains(markup));
        assertThat(browser.eval("flowreel.panels[0].view.cards[0].lines")).isEqualTo(List.of("<b>a</b>", "b"));
        assertThat(browser.eval("document.images.length + (window.hit ?? 0)")).isEqualTo(0L);
    }

    @Test
    void aLogWithNoRowsSaysSo() {
        open(Animation.animateActivityLog(Logs.of(), USUAL), 0);
        browser.element("#note-count").click();
        assertThat(browser.text("#note-list")).contains("nobody to draw");
    }

    @Test
    void plotlyItselfPlaysTheExportedFigure(@TempDir Path folder) throws IOException {
        Path library = Path.of(System.getProperty("flowreel.root"), "node_modules/plotly.js-dist-min/plotly.min.js");
        Browser.require(Files.exists(library), "needs plotly.js; run npm ci");
        Animation.animateActivityLog(CLINIC, LAYOUT, USUAL.window(window -> window.every(20)))
                .writePlotlyJson(folder.resolve("figure.json"));
        browser.open(
                "<meta charset=utf-8><div id=plot></div><script src='" + library.toUri()
                        + "'></script><script>Plotly.newPlot('plot', " + Files.readString(folder.resolve("figure.json"))
                        + ").then(() => Plotly.animate('plot', ['60'], {transition: {duration: 0}})).then(() => window.ready = true)</script>",
                "",
                "window.ready");
        assertThat(browser.text("#plot")).contains("+ 13 more", "Play", "Pause", "1 h 00 min");
        assertThat((List<?>) browser.eval("""
        [...plot.querySelectorAll('.annotation-text, .trace:last-child text')].filter((label) => [...plot.querySelectorAll('.trace:nth-child(2) text')].some((icon) => {
          const [a, b] = [label, icon].map((each) => each.getBoundingClientRect());
          return Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
        })).map((label) => label.textContent)""")).isEmpty();
        assertThat(browser.eval("plot.data[1].ids.toSorted().join()")).isEqualTo("10,11,12,13,14,15,16,17,7,8,9");
    }
}
