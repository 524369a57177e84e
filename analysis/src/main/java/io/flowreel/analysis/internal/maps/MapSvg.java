package io.flowreel.analysis.internal.maps;

import io.flowreel.analysis.internal.maps.GraphLayout.Box;
import io.flowreel.files.internal.pages.Html;
import io.flowreel.logging.InputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A process map as SVG. */
public final class MapSvg {
    private static final int MOST_DRAWN = 400;
    private static final double NODE_TEXT = 13;
    private static final double EDGE_TEXT = 11;
    private static final double LEADING = 1.25;
    private static final double MARGIN = 12;

    private final MapPicture map;
    private final StringBuilder svg = new StringBuilder();

    private MapSvg(MapPicture map) {
        this.map = map;
    }

    public static String of(MapPicture map) {
        if (Math.max(map.edges.size(), map.nodes.size()) > MOST_DRAWN) {
            throw new InputException("The picture would have " + map.nodes.size() + " boxes and " + map.edges.size()
                    + " arrows, and the limit is " + MOST_DRAWN
                    + " of each. Raise --min-frequency, or leave it out to have the map thinned.");
        }
        return new MapSvg(map).draw();
    }

    private String draw() {
        var layout = new GraphLayout(map.style.downwards(), 26, 14, 12);
        layout.routeAtRightAngles();
        for (Transitions.Node node : map.nodes) {
            List<String> lines = map.lines(node);
            long ends = map.edges.stream()
                    .filter(edge -> edge.source.equals(node) || edge.target.equals(node))
                    .count();
            double side = 11.0 * ends; // room for the arrows to meet it apart
            layout.addNode(
                    Math.max(widthOf(lines, NODE_TEXT) + 28, map.style.downwards() ? 1.6 * side : 0),
                    Math.max(lines.size() * NODE_TEXT * LEADING + 12, map.style.downwards() ? 0 : side));
        }
        for (Transitions.Edge edge : map.edges) {
            int index = layout.addEdge(
                    map.nodes.indexOf(edge.source), map.nodes.indexOf(edge.target), (int) Math.pow(map.width(edge), 2));
            layout.addLabel(
                    index,
                    widthOf(map.lines(edge), EDGE_TEXT) + 4,
                    map.lines(edge).size() * EDGE_TEXT * LEADING + 2);
        }
        Box extent = layout.run();
        double width = Math.max(extent.width(), widthOf(map.caption, EDGE_TEXT) * 0.9) + 2 * MARGIN;
        double height = extent.height() + map.caption.size() * EDGE_TEXT * LEADING + 3 * MARGIN;
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\" aria-label=\"Process map\""
                        + " font-family=\"Inter, Helvetica, Arial, sans-serif\" text-anchor=\"middle\">",
                width, height);
        add(
                "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/><g transform=\"translate(%.1f %.1f)\">",
                (width - extent.width()) / 2, MARGIN);
        IntStream.range(0, map.edges.size()).forEach(i -> drawEdge(map.edges.get(i), layout.route(i)));
        IntStream.range(0, map.edges.size()).forEach(i -> {
            drawBox(layout.label(i), "fill=\"#fff\"");
            drawLines(map.lines(map.edges.get(i)), layout.label(i), EDGE_TEXT, "#39455a", 1);
        });
        IntStream.range(0, map.nodes.size()).forEach(i -> drawNode(map.nodes.get(i), layout.node(i)));
        add("</g>");
        drawLines(
                map.caption,
                new Box(0, extent.height() + MARGIN, width, height - extent.height() - MARGIN),
                EDGE_TEXT,
                "#5f6b7d",
                0);
        return svg.append("</svg>\n").toString();
    }

    /** No font is at hand, so this allows for a wide one. */
    private static double widthOf(List<String> lines, double size) {
        return size
                * lines.stream()
                        .mapToDouble(line -> line.codePoints()
                                .mapToDouble(c -> c > 0x2e7f || "MWmw%@".indexOf(c) >= 0
                                        ? 1
                                        : " .,·il".indexOf(c) >= 0 ? 0.3 : Character.isUpperCase(c) ? 0.74 : 0.61)
                                .sum())
                        .max()
                        .orElse(0);
    }

    private void drawNode(Transitions.Node node, Box box) {
        double share = (double) node.count
                / map.nodes.stream().mapToLong(each -> each.count).max().orElse(1);
        drawBox(
                box,
                String.format(
                        Locale.ROOT, "fill=\"hsl(215,78%%,%.0f%%)\" stroke=\"#5b87c7\"", 97 - 19 * Math.sqrt(share)));
        drawLines(map.lines(node), box, NODE_TEXT, "#1c2533", map.lines(node).size() - map.figureLines(node));
    }

    private void drawBox(Box box, String paint) {
        add(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"7\" %s/>",
                box.x(), box.y(), box.width(), box.height(), paint);
    }

    private void drawLines(List<String> lines, Box box, double size, String colour, int bold) {
        for (int i = 0; i < lines.size(); i++) {
            add(
                    "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.0f\" fill=\"%s\"%s>%s</text>",
                    box.x() + box.width() / 2,
                    box.y() + box.height() / 2 + (i - (lines.size() - 1) / 2.0) * size * LEADING + size * 0.35,
                    size,
                    colour,
                    i < bold ? " font-weight=\"600\"" : "",
                    Html.escape(lines.get(i)));
        }
    }

    /** A line with rounded corners, which stops short of the head that is drawn on its end. */
    private void drawEdge(Transitions.Edge edge, List<Box> route) {
        double width = map.width(edge);
        double head = 6 + width;
        Box tip = route.get(route.size() - 1);
        Box before = route.get(route.size() - 2);
        Box base = towards(tip, before, head);
        var path = new StringBuilder("M" + point(route.get(0)));
        for (int i = 1; i < route.size() - 1; i++) {
            Box corner = route.get(i);
            Box next = i == route.size() - 2 ? base : route.get(i + 1);
            path.append("L"
                    + point(towards(corner, route.get(i - 1), Math.min(9, distance(corner, route.get(i - 1)) / 2)))
                    + "Q" + point(corner) + " "
                    + point(towards(corner, next, Math.min(9, distance(corner, next) / 2))));
        }
        String colour = width > 3 ? "#4d5d77" : "#8794a8";
        add(
                "<path d=\"%sL%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\"%s/>",
                path, point(base), colour, width, MapPicture.isRare(edge) ? " stroke-dasharray=\"5 4\"" : "");
        double acrossX = (tip.y() - base.y()) * 0.55;
        double acrossY = (base.x() - tip.x()) * 0.55;
        add(
                "<path d=\"M%sL%.1f %.1fL%.1f %.1fz\" fill=\"%s\"/>",
                point(tip), base.x() + acrossX, base.y() + acrossY, base.x() - acrossX, base.y() - acrossY, colour);
    }

    private static double distance(Box a, Box b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }

    private static Box towards(Box from, Box to, double length) {
        double share = length / Math.max(1e-9, distance(from, to));
        return new Box(from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share, 0, 0);
    }

    private static String point(Box at) {
        return String.format(Locale.ROOT, "%.1f %.1f", at.x(), at.y());
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not among the dependencies
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
