package io.flowreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.animation.Layout;
import io.flowreel.animation.testing.Browser;
import io.flowreel.cli.internal.commands.Root;
import io.flowreel.terminal.internal.output.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** One server of our own, on loopback, for all of these. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServeTest {
    private static final String MODEL = """
            import io.flowreel.core.*;
            import io.flowreel.resources.*;

            public record Desk(int clerks, double gap, String ratesFile, String note) implements Model {
              public Desk() { this(3, 5, "rates.csv", "plain"); }

              public void build(Simulation sim) {
                // It hangs, exits or throws with certain numbers of clerks.
                while (clerks == 77) {}
                if (clerks == 78) System.exit(3);
                if (clerks == 79) throw new IllegalStateException("too many clerks");
                var desk = new ResourceStore(sim, "clerks").populateStore(clerks);
                var time = sim.random("time").exponential(10);
                sim.arrivals(sim.random("arrivals").exponential(gap), patient -> {
                  try (var clerk = desk.seize(patient, "desk")) {
                    patient.hold(time.sample(patient));
                  }
                });
              }
            }
            """;
    private static final String DONE =
            "document.getElementById('status').textContent === 'Done: 14 runs.' && !document.querySelector('.stale')";

    private Path folder;
    private Path model;
    private Thread server;
    private URI address;

    @BeforeAll
    void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        model = Files.writeString(folder.resolve("Desk.java"), MODEL);
        var said = new PipedWriter();
        var lines = new BufferedReader(new PipedReader(said));
        var terminal = new Terminal(InputStream.nullInputStream(), said, new PrintWriter(said, true), false);
        server = new Thread(() -> Root.execute(
                terminal,
                "serve",
                model.toString(),
                "--runs",
                "14",
                "--headline",
                "mean_wait",
                "--headline",
                "utilisation"));
        server.start();
        address = URI.create(lines.readLine().replace("Open ", ""));
    }

    @AfterAll
    void stop() throws InterruptedException {
        server.interrupt();
        server.join();
    }

    /** The whole reply to a request, with each header just as it is given. */
    private String request(String method, String path, String body, String... headers) throws IOException {
        try (var socket = new Socket(address.getHost(), address.getPort())) {
            String host = String.join("", headers).contains("Host:") ? "" : "Host: " + address.getAuthority() + "\r\n";
            socket.getOutputStream()
                    .write((method + " " + path + " HTTP/1.1\r\n" + host
                                    + Stream.of(headers)
                                            .map(header -> header + "\r\n")
                                            .collect(Collectors.joining()) + "Connection: close\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private String choose(String set) throws IOException {
        return request(
                "POST",
                address.getPath() + "choice",
                "{\"choice\": {\"set\": " + set + ", \"pins\": [], \"curve\": \"\"}, \"arranging\": false}");
    }

    private String await(String text) throws IOException, InterruptedException {
        for (int tries = 0; ; tries++) {
            String state = request("GET", address.getPath() + "state", "");
            if (state.contains(text)) {
                return state;
            }
            assertThat(tries).as(state).isLessThan(1000);
            Thread.sleep(40);
        }
    }

    @Test
    void onlyItsOwnPageIsServedAndOnlyWithTheToken() throws IOException {
        String root = address.getPath();
        assertThat(address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        assertThat(request("GET", root, "", "Origin: http://" + address.getAuthority()))
                .startsWith("HTTP/1.1 200")
                .contains("<!doctype html>");
        assertThat(request("GET", "/", "")).startsWith("HTTP/1.1 403");
        assertThat(request("GET", "/" + "0".repeat(32) + "/state", "")).startsWith("HTTP/1.1 403");
        assertThat(request("GET", root, "", "Host: clinic.example:" + address.getPort()))
                .startsWith("HTTP/1.1 403");
        assertThat(request("POST", root + "choice", "{}", "Origin: http://clinic.example"))
                .startsWith("HTTP/1.1 403");
        assertThat(request("GET", root + "Desk.java", "")).startsWith("HTTP/1.1 404");
        assertThat(request("GET", root + "../Desk.java", "")).startsWith("HTTP/1.1 404");
        assertThat(request("POST", root + "layout", "x".repeat(256_001))).startsWith("HTTP/1.1 413");
        assertThat(request("POST", root + "layout", "class Evil {}")).startsWith("HTTP/1.1 400");
    }

    @Test
    void valuesAreCheckedAndNoneNamesAFile() throws Exception {
        await("\"knobs\"");
        assertThat(choose("{\"clerks\": \"2.5\"}"))
                .startsWith("HTTP/1.1 400")
                .contains("Clerks must be a whole number");
        assertThat(choose("{\"gap\": \"soon\"}")).contains("Gap must be a number");
        assertThat(choose("{\"ratesFile\": \"other\"}")).contains("cannot set \"ratesFile\"");
        assertThat(choose("{\"note\": \"../notes\"}")).contains("could not name a file");
        assertThat(choose("null")).startsWith("HTTP/1.1 400");
        assertThat(choose("{\"note\": \"busy day\"}")).startsWith("HTTP/1.1 204");
    }

    @Test
    void aModelThatNeverEndsOrExitsOrThrowsLeavesTheServerWorking() throws Exception {
        await("\"knobs\"");
        choose("{\"clerks\": \"79\"}");
        assertThat(await("too many clerks")).contains("Desk.java:11", "\"views\"");
        choose("{\"clerks\": \"77\"}");
        Thread.sleep(300);
        choose("{\"clerks\": \"78\"}");
        await("ended its own process, with status 3");
        choose("{\"clerks\": \"6\"}");
        assertThat(await("{\"set\":{\"clerks\":\"6\"},\"runs\":14")).contains("\"error\":\"\"");
    }

    private void dragsTheEntranceAndSavesIt(Browser browser) {
        browser.element("#arrange").click();
        browser.await("frames[0]?.flowreel?.scene.options.setup");
        String entrance = "frames[0].flowreel.panels[0].spec.layout.find(place => place.event === 'arrival').x";
        double before = browser.number(entrance);
        List<?> at = (List<?>) browser.eval("""
        (({view, front}, frame) => {
          const {box} = view.cards.find(card => card.need.stage.event === 'arrival');
          const canvas = front.getBoundingClientRect();
          return [frame.left + canvas.left + box.left + 20, frame.top + canvas.top + box.top + 20].map(Math.round);
        })(frames[0].flowreel.panels[0], frames[0].frameElement.getBoundingClientRect())""");
        browser.act()
                .moveToLocation(((Long) at.get(0)).intValue(), ((Long) at.get(1)).intValue())
                .clickAndHold()
                .moveByOffset(60, 0)
                .release()
                .perform();
        browser.await("document.getElementById('film-note').textContent === 'Saved as Desk.layout.csv.'");
        double saved = Layout.read(folder.resolve("Desk.layout.csv")).positions().stream()
                .filter(place -> place.event().equals("arrival"))
                .findFirst()
                .orElseThrow()
                .x();
        assertThat(saved).isGreaterThan(before).isEqualTo(browser.number(entrance));
    }

    @Test
    void thePageShowsWhatRunGivesAndFollowsTheFile() throws IOException {
        Commands.run(
                        "run",
                        model,
                        "--vary",
                        "clerks=3,4",
                        "--runs",
                        14,
                        "--no-logs",
                        "--no-animations",
                        "--out",
                        folder.resolve("run"))
                .done();
        Path summary = folder.resolve("run/summary.csv");
        try (var browser = new Browser(folder)) {
            var page = new TriedPage(browser);
            browser.visit(address.toString(), DONE);
            page.agreesWith(summary, "clerks=3", "mean_wait", "utilisation");
            browser.element("[aria-label=Clerks]").sendKeys(Keys.RIGHT);
            browser.await("document.getElementById('shown').textContent === 'Clerks 4' && " + DONE);
            page.agreesWith(summary, "clerks=4", "mean_wait", "utilisation");
            page.watch(2);
            assertThat(page.seriousFindings()).isEqualTo(List.of());
            dragsTheEntranceAndSavesIt(browser);

            Files.writeString(model, MODEL.replace("exponential(10);", "exponential(10)"));
            browser.await("document.getElementById('problem').textContent.includes('Desk.java:13')");
            page.agreesWith(summary, "clerks=4", "mean_wait", "utilisation");
            Files.writeString(model, MODEL.replace("this(3, 5", "this(4, 5"));
            browser.await("document.getElementById('shown').textContent === 'The baseline' && " + DONE);
            page.agreesWith(summary, "clerks=4", "mean_wait", "utilisation");
            assertThat(browser.eval("document.getElementById('problem').hidden"))
                    .isEqualTo(true);
        } finally {
            Files.writeString(model, MODEL);
        }
    }
}
