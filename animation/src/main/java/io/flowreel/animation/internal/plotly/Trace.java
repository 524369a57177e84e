package io.flowreel.animation.internal.plotly;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The traces of one frame. Components are named as Plotly names them. */
sealed interface Trace {
    /** Plotly refuses text of less than a pixel. */
    record Font(double size, @Nullable String color) {
        public Font {
            size = Math.max(1, size);
            color = color == null ? null : PlotlyColours.of(color);
        }
    }

    record Marker(double size, List<String> color) {}

    /** What all have: a text at each of some points. */
    record Points(String type, String name, List<Double> x, List<Double> y, List<String> text, Font textfont) {
        Points(String name, List<Double> x, List<Double> y, List<String> text, Font textfont) {
            this("scatter", name, x, y, text.stream().map(PlotlyLayout::text).toList(), textfont);
        }
    }

    record Units(
            @JsonUnwrapped Points points,
            String mode,
            double opacity,
            String hoverinfo,
            List<String> hovertext,
            Marker marker)
            implements Trace {}

    record People(
            @JsonUnwrapped Points points,
            String mode,
            boolean cliponaxis,
            List<String> ids,
            String hoverinfo,
            List<String> hovertext,
            @Nullable Marker marker)
            implements Trace {}

    /** The "+ n more" of each queue. */
    record Hidden(
            @JsonUnwrapped Points points,
            String mode,
            boolean cliponaxis,
            List<String> ids,
            String hoverinfo,
            List<String> textposition)
            implements Trace {}
}
