package io.flowreel.animation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.animation.internal.film.Browsers;
import io.flowreel.animation.internal.film.Studio;
import io.flowreel.animation.testing.Browser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FilmTest {
    /** The clinic's last hour, on a green page. */
    private static final AnimationOptions SHORT = PlayerPage.USUAL
            .window(window -> window.from(100))
            .canvas(canvas -> canvas.backgroundColour("#20a060"))
            .playback(playback -> playback.filmSeconds(1).filmSize(641, 361));

    @TempDir
    Path folder;

    /** The frames of a GIF as they are seen, by the JDK's reader. */
    static List<BufferedImage> framesOf(Path gif) throws IOException {
        var reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (var in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            var frames = new ArrayList<BufferedImage>();
            for (int i = 0; i < reader.getNumImages(true); i++) {
                var frame = new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
                frame.getGraphics().drawImage(i == 0 ? frame : frames.get(i - 1), 0, 0, null);
                frame.getGraphics().drawImage(reader.read(i), 0, 0, null);
                frames.add(frame);
            }
            return frames;
        }
    }

    private static Animation clinic(AnimationOptions options) {
        Browser.program("chromium", "chromium-browser", "google-chrome");
        return Animation.animateActivityLog(PlayerPage.CLINIC, PlayerPage.LAYOUT, options);
    }

    private static String output(String program, String arguments, Path... files)
            throws IOException, InterruptedException {
        var command = new ArrayList<>(
                List.of(Browser.program(program).getPath(), "-v", "warning", "-i", files[0].toString()));
        command.addAll(List.of(arguments.split(" ", -1)));
        Arrays.stream(files).skip(1).map(Path::toString).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    /** The share of pixels that differ plainly. */
    private static double unlike(BufferedImage a, BufferedImage b) {
        int pixels = a.getWidth() * a.getHeight();
        return IntStream.range(0, pixels)
                        .filter(i -> apart(
                                        a.getRGB(i % a.getWidth(), i / a.getWidth()),
                                        b.getRGB(i % a.getWidth(), i / a.getWidth()))
                                > 40)
                        .count()
                / (double) pixels;
    }

    private static int apart(int rgb, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((rgb >> shift & 255) - (other >> shift & 255)))
                .max()
                .orElseThrow();
    }

    @Test
    void anMp4IsH264WithEvenSidesAndTrueColours() throws IOException, InterruptedException {
        Browser.program("ffprobe");
        Path film = folder.resolve("run.mp4");
        var shares = new ArrayList<Double>();
        assertThat(clinic(SHORT).writeFilm(film, shares::add))
                .singleElement()
                .asString()
                .contains("24 times as fast");
        assertThat(shares).isSorted().endsWith(1.0);
        assertThat(output(
                        "ffprobe",
                        "-count_frames -show_entries stream=codec_name,width,height,pix_fmt,duration,nb_read_frames -of csv=p=0",
                        film))
                .isEqualTo("h264,642,362,yuv420p,1.000000,30");
        assertThat(output("ffmpeg", "-update 1", film, folder.resolve("last.png")))
                .isEmpty();
        assertThat(apart(ImageIO.read(folder.resolve("last.png").toFile()).getRGB(320, 40), 0x20a060))
                .isLessThan(5);
    }

    @Test
    void aGifEndsOnThePictureThatAStillOfItsEndShows() throws IOException {
        clinic(SHORT).writeFilm(folder.resolve("run.gif"));
        clinic(SHORT.set("open-at", "159")).writeFilm(folder.resolve("end.png"));
        List<BufferedImage> frames = framesOf(folder.resolve("run.gif"));
        BufferedImage end = ImageIO.read(folder.resolve("end.png").toFile());
        assertThat(frames).hasSize(20);
        assertThat(frames.get(19).getRGB(320, 40)).isEqualTo(0xff20a060);
        assertThat(unlike(end, frames.get(19))).isLessThan(0.0002);
        assertThat(unlike(end, frames.get(0))).isGreaterThan(0.002);
    }

    @Test
    void firefoxPlaysAndFilmsThePage() throws IOException {
        Path firefox = Browser.program("firefox-esr", "firefox").toPath();
        String check = """
                <script>const post = (what, body) => fetch(what, { method: "POST", body });
                addEventListener("error", ({ message }) => post("failed", message));
                addEventListener("flowreel", async ({ detail: make }) => {
                  const start = flowreel.time;
                  while (flowreel.time === start) await new Promise(requestAnimationFrame);
                  flowreel.setPlaying(false);
                  flowreel.seek(60);
                  const { walkers, run } = flowreel.panels[0];
                  await post("warning", [...walkers.all].map(([who, at]) => run.ids[who] + "@" + at.x).sort().join());
                  await post("warning", document.getElementById("clock").textContent);
                  make("gif", async () => {}).then(({ file }) => post("file", file), (error) => post("failed", String(error)));
                });</script>""";
        String page = Animation.animateActivityLog(
                        PlayerPage.CLINIC,
                        PlayerPage.LAYOUT.corridor(0, 150, 400, 150),
                        SHORT.window(window -> window.from(0))
                                .look(look -> look.trails(true).waitTarget(20)))
                .toHtml()
                .replace("img-src", "connect-src 'self'; img-src")
                .replace("<body>", "<body>" + check);
        Studio.Made made = Studio.make(firefox, page, share -> {});
        assertThat(made.warnings()).containsExactly("11@270,12@280,13@200,14@190,15@180,16@170,17@160", "1 h 00 min");
        assertThat(framesOf(Files.write(folder.resolve("run.gif"), made.bytes())))
                .hasSize(20);
    }

    @Test
    void aBrowserIsFoundWhereEachSystemKeepsOne() throws IOException {
        Map<String, String> environment = Map.of(
                "Path",
                folder.resolve("bin").toString(),
                "PROGRAMFILES(X86)",
                folder.toString(),
                "HOME",
                folder.toString());
        assertThatThrownBy(() -> Browsers.find(environment, folder))
                .hasMessageContainingAll("needs Chrome, Edge or Chromium", "FLOWREEL_BROWSER");
        for (String name : List.of(
                "Google Chrome.app/Contents/MacOS/Google Chrome",
                "Microsoft/Edge/Application/msedge.exe",
                "bin/chromium")) {
            Path program = program(name, "");
            assertThat(Browsers.find(environment, folder)).isEqualTo(program);
        }
        assertThatThrownBy(() -> Browsers.find(Map.of("FLOWREEL_BROWSER", "absent"), folder))
                .hasMessage("FLOWREEL_BROWSER is absent, which is not a program.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aBrowserThatFailsIsQuoted() throws IOException {
        Path broken = program("broken", "#!/bin/sh\necho no display\nexit 3\n");
        assertThatThrownBy(() -> Studio.make(broken, "", share -> {}))
                .hasMessageContainingAll("stopped before the picture was made", "no display");
    }

    private Path program(String name, String script) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Path program = Files.writeString(folder.resolve(name), script);
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return program;
    }
}
