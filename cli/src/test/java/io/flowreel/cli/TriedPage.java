package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.animation.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the page of {@code explore} or {@code serve} in a browser. */
record TriedPage(Browser browser) {
    static final String READY = "document.querySelector('.tile')";

    /** Holds each number on the tiles to a summary.csv, as far as its digits go. Times must be in minutes. */
    void agreesWith(Path summary, String scenario, String... metrics) throws IOException {
        for (int i = 0; i < metrics.length; i++) {
            String metric = metrics[i];
            List<String> lines = Files.readAllLines(summary);
            List<String> headings = List.of(lines.get(0).split(","));
            String[] cells = lines.stream()
                    .filter(line -> line.contains(scenario) && line.contains("," + metric + ","))
                    .findFirst()
                    .orElseThrow()
                    .split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");
            String text = browser.eval("document.querySelectorAll('.value')[" + i + "].innerText")
                    .toString();
            double[] shown = Pattern.compile("[\\d.]+")
                    .matcher(text)
                    .results()
                    .mapToDouble(number -> Double.parseDouble(number.group()))
                    .toArray();
            List<String> columns = List.of("mean", "ci_low", "ci_high");
            assertThat(shown).as(text).hasSize(3);
            for (int part = 0; part < 3; part++) {
                double wanted = Math.max(0, Double.parseDouble(cells[headings.indexOf(columns.get(part))]))
                        * (text.contains("%") ? 100 : 1);
                assertThat(shown[part]).as(text).isCloseTo(wanted, within(0.0051 * Math.max(1, wanted)));
            }
        }
    }

    /** The rules that axe finds seriously broken, in the player's frame too. */
    Object seriousFindings() throws IOException {
        Path axe = Path.of(System.getProperty("flowreel.root"), "node_modules/axe-core/axe.min.js");
        Browser.require(Files.exists(axe), "needs axe-core, from npm ci");
        browser.eval(
                "[window, ...Array.from(frames)].forEach(each => each.document.head.append(Object.assign(each.document.createElement('script'), {textContent: arguments[0]})))",
                Files.readString(axe));
        return browser.eval(
                "Promise.all([window, ...Array.from(frames)].map(each => each.axe.run({iframes: false}))).then(all => all.flatMap(found => found.violations)"
                        + ".filter(rule => /serious|critical/.test(rule.impact)).map(rule => rule.id + ': ' + rule.nodes.map(node => node.html.slice(0, 120))))");
    }

    /** Scrolls to the player, and waits for it to have its panels. */
    void watch(int panels) {
        browser.await("!document.getElementById('watch').hidden");
        browser.eval("document.getElementById('watch').click()");
        browser.await("frames[0]?.flowreel?.panels.length === " + panels);
    }
}
