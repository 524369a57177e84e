package io.flowreel.animation;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.animation.internal.options.CanvasSettings;
import io.flowreel.animation.internal.options.LookSettings;
import io.flowreel.animation.internal.options.PlaybackSettings;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.options.SpacingSettings;
import io.flowreel.animation.internal.options.UnitSettings;
import io.flowreel.animation.internal.options.WindowSettings;
import io.flowreel.logging.EventLogger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsTest {
    @Test
    void eachMethodSetsTheOptionThatItNames() {
        Settings settings = Settings.of(AnimationOptions.defaults()
                .window(window -> window.every(1)
                        .from(2)
                        .until(3)
                        .maxShown(4)
                        .maxShown("a", 5)
                        .maxShown("b", 6))
                .spacing(spacing -> spacing.gap(1)
                        .rowGap(2)
                        .wrap(3)
                        .resourceGap(4)
                        .resourceRowGap(5)
                        .resourceWrap(6)
                        .queueDirection(Direction.RIGHT)
                        .labelOffset(7, 8)
                        .resourceOffset(9, -1))
                .canvas(canvas -> canvas.size(1, 2)
                        .axes(3, 4)
                        .background(Path.of("plan.png"))
                        .backgroundOpacity(0.1)
                        .backgroundColour("red")
                        .setup(true))
                .look(look -> look.title("t")
                        .stageLabels(false)
                        .textSize(1)
                        .textColour("red")
                        .overflowColour("blue")
                        .icons("a", "b")
                        .iconSize(2)
                        .iconBy("c")
                        .iconFor("d", "e")
                        .colourBy("f")
                        .colourFor("g", "tan")
                        .annotateBy("h")
                        .flipIcons(true)
                        .hover("i")
                        .resourceIcon("j")
                        .resourceIconSize(3)
                        .resourceOpacity(0.4)
                        .chart("k")
                        .waitTargetFromArrival(5)
                        .trails(true)
                        .legend(false))
                .capacity("beds", 7)
                .playback(playback -> playback.start(LocalDateTime.of(2024, 3, 4, 8, 0))
                        .clock("dhm")
                        .frameDuration(1)
                        .transitionDuration(2)
                        .playButton(false)
                        .overlay("n", 3, 4, 5)
                        .overlayTint("red", 0.6)
                        .debug(true)
                        .openAt(7)
                        .skipQuiet(false)
                        .filmSeconds(8)
                        .filmSize(300, 200)));

        assertThat(settings)
                .isEqualTo(new Settings(
                        new WindowSettings(1.0, 2.0, 3.0, 4, Map.of("a", 5, "b", 6)),
                        new SpacingSettings(1, 2, 3, 4.0, 5.0, 6, "right", 7, 8, 9, -1),
                        new CanvasSettings(1.0, 2.0, 3.0, 4.0, "plan.png", 0.1, "red", true),
                        new LookSettings(
                                "t",
                                false,
                                1.0,
                                "red",
                                "blue",
                                List.of("a", "b"),
                                2.0,
                                "c",
                                Map.of("d", "e"),
                                "f",
                                Map.of("g", "tan"),
                                "h",
                                true,
                                List.of("i"),
                                "j",
                                3.0,
                                0.4,
                                List.of("k"),
                                5.0,
                                "arrival",
                                true,
                                false),
                        new UnitSettings(Map.of("beds", 7)),
                        new PlaybackSettings(
                                "2024-03-04T08:00",
                                "dhm",
                                1,
                                2,
                                false,
                                "n",
                                3,
                                4.0,
                                5.0,
                                "red",
                                0.6,
                                true,
                                7.0,
                                false,
                                8.0,
                                "300x200"),
                        null));
    }

    @Test
    void anOptionThatIsNotGivenHasItsUsualValueOrNone() {
        Settings settings = Settings.of(AnimationOptions.defaults());

        assertThat(settings.window()).isEqualTo(new WindowSettings(null, null, null, 60, Map.of()));
        assertThat(settings.spacing())
                .isEqualTo(new SpacingSettings(10, 30, null, null, null, null, "left", 0, 0, 0, 0));
        assertThat(settings.canvas()).isEqualTo(new CanvasSettings(null, null, null, null, "", 0.5, null, false));
        assertThat(settings.playback())
                .isEqualTo(new PlaybackSettings(
                        null, "", 400, 600, true, null, 0, null, null, "#1e2a5a", 0.15, false, null, true, null, null));
    }

    @Test
    void thePageHoldsTheFloorPlanButNotItsFolder(@TempDir Path folder) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.svg"), "<svg/>");
        var logger = new EventLogger(() -> 0);
        logger.logArrival(1);

        String page = Animation.animateActivityLog(
                        logger.toLog(), AnimationOptions.defaults().canvas(canvas -> canvas.background(plan)))
                .toHtml();

        assertThat(page)
                .contains("data:image/svg+xml;base64,PHN2Zy8+")
                .doesNotContain(folder.getFileName().toString());
    }
}
