package io.flowreel.animation;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.animation.testing.Browser;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the player share: one browser, and a small clinic to show in it. */
abstract class PlayerPage {
    static final Layout LAYOUT = Layout.of(
            new EventPosition("arrival", 20, 200),
            new EventPosition("wait", 200, 100),
            new EventPosition("care", 280, 100).resource("beds"),
            new EventPosition("depart", 380, 20));
    static final AnimationOptions USUAL =
            AnimationOptions.defaults().window(window -> window.every(1).maxShown(5));

    /** One arrives every 2 minutes, and one of two beds takes the next every 5. */
    static final EventLog CLINIC = Logs.of(IntStream.rangeClosed(1, 30)
            .boxed()
            .flatMap(i -> Stream.of(
                    i + " " + 2 * i + " arrive",
                    i + " " + 2 * i + " q:wait",
                    i + " " + 5 * i + " u:care " + (i % 2 + 1),
                    i + " " + (5 * i + 9) + " e:done " + (i % 2 + 1),
                    i + " " + (5 * i + 9) + " depart"))
            .toArray(String[]::new));

    static Browser browser;

    @TempDir
    static Path pages;

    /** Not before all, so that each test is counted as skipped where there is no browser. */
    @BeforeEach
    void start() {
        browser = browser == null ? new Browser(pages) : browser;
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            browser = null;
        }
    }

    @AfterEach
    void nothingWentWrong() {
        if (browser == null) {
            return;
        }
        browser.resize(1280, 720, 1);
        browser.prefer("prefers-color-scheme", "");
        assertThat(browser.errors()).isEmpty();
    }

    static void open(Animation animation, double time) {
        browser.open(animation.toHtml(), "#t=" + time, "window.flowreel");
    }

    static void open(AnimationOptions options, double time) {
        open(Animation.animateActivityLog(CLINIC, LAYOUT, options), time);
    }

    static double time() {
        return browser.number("flowreel.time");
    }

    /** Every pixel of the first panel. */
    static int picture() {
        return browser.eval("flowreel.panels[0].back.toDataURL() + flowreel.panels[0].front.toDataURL()")
                .hashCode();
    }

    /** The text that one frame draws. */
    static String drawnText() {
        return (String) browser.eval("""
                (() => { const said = [], pen = flowreel.panels[0].pen; pen.fillText = (text) => said.push(text);
                  flowreel.draw(); delete pen.fillText; return said.join("|"); })()""");
    }

    /** Moves the pointer to a point of the layout. */
    static org.openqa.selenium.interactions.Actions pointAt(double x, double y) {
        List<?> pixel = (List<?>) browser.eval("""
                (() => { const panel = flowreel.panels[0], box = panel.front.getBoundingClientRect();
                  const at = panel.view.toPixels({x: arguments[0], y: arguments[1]}); return [box.left + at.x, box.top + at.y]; })()""", x, y);
        return browser.act().moveToLocation(((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
    }
}
