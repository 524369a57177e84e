package io.flowreel.animation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotlyTest {
    @TempDir
    Path folder;

    private String figure(Animation animation) throws IOException {
        animation.writePlotlyJson(folder.resolve("figure.json"));
        return Files.readString(folder.resolve("figure.json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            background-colour | transparent         | "plot_bgcolor":"rgba(0,0,0,0)"
            background-colour | #ff000033           | "plot_bgcolor":"rgba(255,0,0,0.2)"
            text-colour       | #00f3               | "color":"rgba(0,0,255,0.2)"
            text-colour       | rgb(26 43 60 / 50%) | "color":"rgba(26,43,60,0.5)"
            icon-size         | 0.5                 | "textfont":{"size":1}
            height            | 5                   | "height":10
            """)
    void valuesAreInTheFormsThatPythonAccepts(String option, String value, String written) throws IOException {
        assertThat(figure(Animation.animateActivityLog(
                        AutomaticLayoutTest.WARD, AnimationOptions.defaults().set(option, value))))
                .contains(written);
    }

    @Test
    void aSharedUnitIsDrawnOnceWhereItIsInUse() throws IOException {
        Layout layout = Layout.of(new EventPosition("planned", 100, 0), new EventPosition("urgent", 500, 0));
        assertThat(figure(Animation.animateActivityLog(
                        AutomaticLayoutTest.WARD,
                        layout,
                        AnimationOptions.defaults()
                                .window(window -> window.from(1).until(1)))))
                .contains("\"name\":\"Units\",\"x\":[100,90,480]");
    }
}
