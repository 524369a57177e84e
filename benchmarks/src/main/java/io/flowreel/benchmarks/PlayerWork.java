package io.flowreel.benchmarks;

import io.flowreel.animation.Animation;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.animation.testing.Browser;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Trial;
import io.flowreel.logging.EventLog;
import java.nio.file.Path;
import java.util.Map;

/** The player in Chromium. Each frame's pixels are read back, so that drawing is paid for and not only queued. */
final class PlayerWork {
    private static final String LOOP = """
            (() => { const panel = flowreel.panels[0], { pen, view } = panel, frames = %d, span = flowreel.until - flowreel.from;
              %s
              const start = performance.now();
              for (let i = 0; i < frames; i++) { %s; pen.getImageData(0, 0, 1, 1); }
              return (performance.now() - start) / frames; })()""";
    private static final String START = "flowreel.seek(flowreel.from + span / 2);";
    private static final String PLAY =
            "flowreel.playing = true; flowreel.tick(flowreel.lastTick + 16); flowreel.playing = false";
    private static final String SEEK = "flowreel.seek(flowreel.from + span * ((i * 0.618034) % 1))";
    private static final String SPOTS = """
            flowreel.seek(flowreel.from + span / 2);
            const spots = [...panel.walkers.all.values()].map((walker) => ({ ...view.toPixels(walker), image: walker.sprite })).slice(0, 2000);""";
    private static final String BARE =
            "pen.clearRect(0, 0, view.width, view.height); for (const { x, y, image } of spots) pen.drawImage(image, x | 0, y | 0)";

    private PlayerWork() {}

    static void measure() {
        FileWork.prepare();
        Path folder = FileWork.FOLDER.toAbsolutePath();
        try (var week = new Browser(folder);
                var million = new Browser(folder)) {
            open(week, html(EventLog.read(FileWork.WEEK)));
            open(million, html(EventLog.read(FileWork.MILLION)));
            Rounds.of(Map.of(
                            "week-frame",
                            loop(week, 300, START, PLAY),
                            "million-frame",
                            loop(million, 300, START, PLAY),
                            "week-seek",
                            loop(week, 300, "", SEEK),
                            "million-seek",
                            loop(million, 300, "", SEEK)))
                    .ratio(
                            "Player: a frame of a million rows, × of a clinic week",
                            "million-frame",
                            "week-frame",
                            Goal.atMost(2, 1.2))
                    .ratio(
                            "Player: a seek in a million rows, × in a clinic week",
                            "million-seek",
                            "week-seek",
                            Goal.atMost(2, 1.2));
            open(week, crowd());
            Rounds.of(Map.of("crowd", loop(week, 60, START, PLAY), "bare", loop(week, 60, SPOTS, BARE)))
                    .ratio(
                            "Player: a frame with 2,000 entities, × a bare loop over 2,000 images",
                            "crowd",
                            "bare",
                            Goal.atMost(2, 1.2));
            Worker.check(
                    Math.abs(week.number("flowreel.panels[0].walkers.all.size") - 2000) < 10, "the size of the crowd");
        }
    }

    private static String html(EventLog log) {
        return Animation.animateActivityLog(
                        log,
                        Layout.read(FileWork.LAYOUT),
                        AnimationOptions.defaults().window(window -> window.every(5)))
                .toHtml();
    }

    private static void open(Browser browser, String html) {
        browser.open(html, "#t=0", "window.flowreel");
        browser.eval("(window.requestAnimationFrame = () => 0, 0)"); // the loops call each frame themselves
    }

    /** A queue of 2,000 that keeps moving up. */
    private static String crowd() {
        EventLog log = Trial.of(sim -> sim.callbackArrivals(Arrivals.withGaps(() -> 1), patient -> {
                    patient.moveTo("wait");
                    patient.after(2000, patient::depart);
                }))
                .duration(10_000)
                .run(1)
                .log();
        return Animation.animateActivityLog(
                        log,
                        Layout.of(new EventPosition("wait", 800, 0)),
                        AnimationOptions.defaults()
                                .window(window -> window.every(2).maxShown(2000))
                                .spacing(spacing -> spacing.wrap(70)))
                .toHtml();
    }

    private static Side loop(Browser browser, int frames, String before, String each) {
        return () -> browser.number(LOOP.formatted(frames, before, each));
    }
}
