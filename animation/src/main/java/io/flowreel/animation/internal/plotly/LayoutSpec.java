package io.flowreel.animation.internal.plotly;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code layout} of a Plotly figure. Components are named as Plotly names them. */
record LayoutSpec(
        Title title,
        @Nullable Double width,
        double height,
        Margin margin,
        boolean showlegend,
        @JsonProperty("plot_bgcolor") String background,
        Axis xaxis,
        Axis yaxis,
        List<Annotation> annotations,
        List<Slider> sliders,
        List<Menu> updatemenus,
        @Nullable List<Image> images) {
    record Title(String text) {}

    record Margin(int l, int r, int t) {}

    record Pad(int t) {}

    record Axis(List<Double> range, boolean visible, boolean showgrid, boolean zeroline) {}

    record Annotation(
            double x,
            double y,
            String text,
            boolean showarrow,
            String xanchor,
            String yanchor,
            int xshift,
            int yshift,
            Trace.Font font) {}

    record Image(
            String source,
            String xref,
            String yref,
            double x,
            double y,
            double sizex,
            double sizey,
            String sizing,
            String layer,
            double opacity) {}

    record Slider(double x, double len, Pad pad, List<Control> steps) {}

    record Menu(
            String type,
            String direction,
            boolean showactive,
            double x,
            double y,
            String xanchor,
            String yanchor,
            Pad pad,
            List<Control> buttons) {}

    /** A button, or a step of the slider. */
    record Control(String label, String method, List<@Nullable Object> args) {
        /** Plays some frames: all of them for null, and none for a list of one null. */
        static Control playing(String label, @Nullable List<?> frames, Motion motion) {
            return new Control(label, "animate", Arrays.asList(frames, motion));
        }
    }

    record Motion(
            String mode,
            Frame frame,
            Transition transition,
            @Nullable Boolean fromcurrent) {
        static final Motion AT_ONCE = of(0, 0, null);

        record Frame(double duration, boolean redraw) {}

        record Transition(double duration, String easing) {}

        static Motion of(double frame, double transition, @Nullable Boolean fromcurrent) {
            return new Motion("immediate", new Frame(frame, false), new Transition(transition, "linear"), fromcurrent);
        }
    }
}
