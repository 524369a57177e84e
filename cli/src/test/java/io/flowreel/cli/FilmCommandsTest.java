package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.animation.internal.film.Browsers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.testing.Skips;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilmCommandsTest {
    @Test
    void runAndAnimateWriteStills(@TempDir Path folder) throws IOException {
        try {
            Browsers.find();
        } catch (InputException none) {
            assertThat(System.getenv("FLOWREEL_CHECKS")).as(none.getMessage()).isNull();
            Skips.unless(false, "needs Chrome, Edge or Chromium");
        }
        Commands.run("run", "clinic", "--runs", 1, "--film", "png", "--film-size", "320x180", "--out", folder)
                .done();
        assertThat(ImageIO.read(folder.resolve("animations/run-1.png").toFile()).getWidth())
                .isEqualTo(320);

        Commands.run("animate", folder.resolve("logs/run-1.csv"), "-o", folder.resolve("moment.PNG"))
                .done();
        assertThat(ImageIO.read(folder.resolve("moment.PNG").toFile()).getHeight())
                .isEqualTo(1080);
    }
}
