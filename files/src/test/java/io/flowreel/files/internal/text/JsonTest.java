package io.flowreel.files.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
    record Point(double x, Double y, List<Double> rest, String label) {}

    @Test
    void wholeNumbersHaveNoPointAndWhatIsNoNumberIsNull() {
        assertThat(Json.text(
                        new Point(2, Double.NaN, List.of(0.1, Double.valueOf("2e23"), Double.POSITIVE_INFINITY), null)))
                .isEqualTo("{\"x\":2,\"y\":null,\"rest\":[0.1,2.0E23,null]}");
    }
}
