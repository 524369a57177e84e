package io.flowreel.analysis;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The geometry of a process map's SVG, whose numbers have one decimal place. */
class MapDrawingTest {
    private static final double NEAR = 0.16;

    private static final ProcessMap MAP =
            MapContentTest.cases("16: in scan out", "4: in out", "1: in ward ward scan out");

    private static Element svg(ProcessMap map, MapOptions options) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(map.toSvg(options))))
                .getDocumentElement();
    }

    private static List<Element> all(Element parent, String tag, Predicate<Element> test) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .filter(test)
                .toList();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    private static Rectangle2D bounds(Element rect) {
        return new Rectangle2D.Double(
                number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height"));
    }

    private static List<Point2D> points(String text) {
        return Pattern.compile("(-?[\\d.]+) (-?[\\d.]+)")
                .matcher(text)
                .results()
                .<Point2D>map(found ->
                        new Point2D.Double(Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))))
                .toList();
    }

    private static List<Element> textsIn(Element svg, Element rect) {
        return all(
                svg,
                "text",
                text -> text.getParentNode().equals(rect.getParentNode())
                        && bounds(rect).contains(number(text, "x"), number(text, "y")));
    }

    /** Each activity's box, by the first line in it. */
    private static Map<String, Element> boxes(Element svg) {
        return all(svg, "rect", rect -> rect.hasAttribute("stroke")).stream()
                .collect(toMap(rect -> textsIn(svg, rect).get(0).getTextContent(), rect -> rect));
    }

    /** The activity on whose outline a point lies. */
    private static String boxAt(Element svg, Point2D point) {
        return boxes(svg).entrySet().stream()
                .filter(box -> {
                    Rectangle2D it = bounds(box.getValue());
                    double outside = Math.max(
                            Math.abs(point.getX() - it.getCenterX()) - it.getWidth() / 2,
                            Math.abs(point.getY() - it.getCenterY()) - it.getHeight() / 2);
                    return Math.abs(outside) < NEAR;
                })
                .map(Map.Entry::getKey)
                .collect(joining());
    }

    @ParameterizedTest(name = "left to right: {0}")
    @ValueSource(booleans = {false, true})
    void eachArrowRunsFromItsBoxToItsBoxWithRoundCornersAndAHead(boolean sideways) throws Exception {
        Element svg = svg(MAP, MapOptions.defaults().leftToRight(sideways));
        List<Element> paths = all(svg, "path", path -> true);
        assertThat(paths).anyMatch(path -> path.getAttribute("d").contains("Q"));
        var arrows = new ArrayList<String>();
        for (int i = 0; i < paths.size(); i += 2) {
            Element stroke = paths.get(i);
            List<Point2D> line = points(stroke.getAttribute("d"));
            List<Point2D> head = points(paths.get(i + 1).getAttribute("d"));
            arrows.add(
                    boxAt(svg, line.get(0)) + ">" + boxAt(svg, head.get(0)) + " " + stroke.getAttribute("stroke-width")
                            + (stroke.hasAttribute("stroke-dasharray") ? " dashed" : "")
                            + (stroke.getAttribute("stroke").equals("#4d5d77") ? " dark" : ""));

            // The head is 6 longer than the line is wide, and sits squarely on the line's end.
            Point2D end = line.get(line.size() - 1);
            double length = 6 + number(stroke, "stroke-width");
            assertThat(end.distance(head.get(0))).isCloseTo(length, within(NEAR));
            assertThat(head.get(1).distance(head.get(2))).isCloseTo(1.1 * length, within(NEAR));
            for (Point2D barb : head.subList(1, 3)) {
                assertThat(barb.distance(end)).isCloseTo(0.55 * length, within(NEAR));
                assertThat(barb.distance(head.get(0))).isCloseTo(Math.hypot(1, 0.55) * length, within(NEAR));
            }

            // After the start come three points for each corner: where the curve begins, the corner, and where it ends.
            for (int corner = 2; corner < line.size() - 1; corner += 3) {
                assertRounded(line.get(corner), line.get(corner - 1), line.get(Math.max(0, corner - 3)));
                assertRounded(line.get(corner), line.get(corner + 1), line.get(Math.min(line.size() - 1, corner + 3)));
            }
        }
        // A line is 1 + 4√(frequency / 17) wide, and 1 in 21 is under 5%.
        assertThat(arrows)
                .containsExactlyInAnyOrder(
                        "scan>out 5.0 dark",
                        "in>scan 4.9 dark",
                        "in>out 2.9",
                        "in>ward 2.0 dashed",
                        "ward>ward 2.0",
                        "ward>scan 2.0");
    }

    /** A curve takes 9 of a level or upright stretch, or half of a short one. */
    private static void assertRounded(Point2D corner, Point2D curveEnd, Point2D neighbour) {
        assertThat(Math.min(Math.abs(corner.getX() - neighbour.getX()), Math.abs(corner.getY() - neighbour.getY())))
                .isLessThan(NEAR);
        assertThat(corner.distance(curveEnd)).isCloseTo(Math.min(9, corner.distance(neighbour) / 2), within(NEAR));
        assertThat(new Line2D.Double(corner, neighbour).ptSegDist(curveEnd)).isLessThan(NEAR);
    }

    @ParameterizedTest(name = "left to right: {0}")
    @ValueSource(booleans = {false, true})
    void boxesAndLabelsFollowTheFlowKeepApartAndHoldTheirTextInTheMiddle(boolean sideways) throws Exception {
        Element svg = svg(MAP, MapOptions.defaults().leftToRight(sideways));
        assertThat(Stream.of("in", "ward", "scan", "out")
                        .map(boxes(svg)::get)
                        .map(rect -> number(rect, sideways ? "x" : "y")))
                .isSorted()
                .doesNotHaveDuplicates();
        List<Element> rects = all(svg, "rect", rect -> rect.hasAttribute("x"));
        var labels = new ArrayList<String>();
        for (Element rect : rects) {
            assertThat(rects)
                    .filteredOn(other -> bounds(other).intersects(bounds(rect)))
                    .containsExactly(rect);
            List<Element> lines = textsIn(svg, rect);
            double size = number(lines.get(0), "font-size");
            for (int i = 0; i < 2; i++) {
                // Lines are 1.25 sizes apart, and a baseline is 0.35 of a size below its line's middle.
                assertThat(number(lines.get(i), "x")).isCloseTo(bounds(rect).getCenterX(), within(NEAR));
                assertThat(number(lines.get(i), "y"))
                        .isCloseTo(bounds(rect).getCenterY() + size * (1.25 * (i - 0.5) + 0.35), within(NEAR));
            }
            labels.add(lines.stream()
                    .map(line -> line.getTextContent() + (line.hasAttribute("font-weight") ? "!" : ""))
                    .collect(joining(" ")));
        }
        assertThat(labels)
                .containsExactlyInAnyOrder(
                        "in! 21",
                        "ward! 2",
                        "scan! 17",
                        "out! 21",
                        "17 · 100%! 1 min",
                        "16 · 76%! 1 min",
                        "4 · 19%! 1 min",
                        "1 · 5%! 1 min",
                        "1 · 50%! 1 min",
                        "1 · 50%! 1 min");
    }

    @Test
    void aBoxHasRoomForItsLettersAndIsDarkerTheMoreOftenItIsReached() throws Exception {
        Element svg = svg(MapContentTest.cases("1: MRI.scan 受付", "3: MRI.scan"), MapOptions.defaults());
        // In sizes of 13: a Chinese letter is 1 wide, and two lines are 2.5 high. The padding is 28 and 12.
        assertThat(bounds(boxes(svg).get("受付")))
                .extracting(Rectangle2D::getWidth, Rectangle2D::getHeight)
                .containsExactly(54.0, 44.5);
        // In sizes of 11, "1 · 100%" has four digits of 0.61, three thin marks of 0.3 and one wide one. The padding is
        // 4 and 2.
        Element label = all(svg, "rect", rect -> rect.hasAttribute("x") && !rect.hasAttribute("stroke"))
                .get(0);
        assertThat(bounds(label))
                .extracting(Rectangle2D::getWidth, Rectangle2D::getHeight)
                .containsExactly(51.7, 29.5);
        // The lightness is 97 − 19√share.
        assertThat(boxes(svg).get("MRI.scan").getAttribute("fill")).endsWith(",78%)");
        assertThat(boxes(svg).get("受付").getAttribute("fill")).endsWith(",88%)");
        // M is wide, R and I are capitals of 0.74, the point is thin, and four letters are 0.61: 5.22 sizes.
        assertThat(number(
                        boxes(svg(MapContentTest.cases("1: MRI.scan"), MapOptions.defaults()))
                                .get("MRI.scan"),
                        "width"))
                .isCloseTo(13 * 5.22 + 28, within(NEAR));
    }

    @Test
    void aBoxGrowsAlongTheSideWhereManyArrowsMeetIt() throws Exception {
        ProcessMap fan = MapContentTest.cases("1: a hub v", "1: b hub w", "1: hub x", "1: hub y");
        // Each of six arrows has 11 of an upright side, or 1.6 times that of a level one.
        assertThat(number(boxes(svg(fan, MapOptions.defaults())).get("hub"), "width"))
                .isEqualTo(105.6);
        assertThat(number(
                        boxes(svg(fan, MapOptions.defaults().leftToRight(true))).get("hub"), "height"))
                .isEqualTo(66);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1: a", "1: a b c d e f g h"})
    void theDrawingIsInTheMiddleAboveItsCaption(String chain) throws Exception {
        Element svg = svg(MapContentTest.cases(chain), MapOptions.defaults().leftToRight(true));
        Rectangle2D drawing = boxes(svg).values().stream()
                .map(MapDrawingTest::bounds)
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
        Point2D shift = points(all(svg, "g", group -> true).get(0).getAttribute("transform"))
                .get(0);
        Element caption =
                all(svg, "text", text -> text.getParentNode().equals(svg)).get(0);
        double width = number(svg, "width");
        assertThat(shift.getX() + drawing.getCenterX()).isCloseTo(width / 2, within(1.0));
        assertThat(number(caption, "x")).isCloseTo(width / 2, within(1.0));
        assertThat(shift.getX()).isGreaterThanOrEqualTo(12);
        // Letters of size 11 are 5 or 6 wide.
        assertThat(width)
                .isBetween(
                        5.0 * caption.getTextContent().length(),
                        Math.max(6.0 * caption.getTextContent().length(), drawing.getWidth() + 50));
        // The layout keeps 12 around the boxes, the page 12 more, and the caption is a line of 13.75 with 12 on each
        // side.
        assertThat(number(svg, "height")).isCloseTo(24 + 44.5 + 12 + 37.75, within(1.0));
        assertThat(number(caption, "y")).isCloseTo(24 + 44.5 + 12 + 37.75 / 2 + 0.35 * 11, within(1.0));
    }

    @Test
    void aPictureThatNobodyCouldReadIsRefused() {
        ProcessMap huge = MapContentTest.cases(
                IntStream.range(0, 401).mapToObj(i -> " s" + i).collect(joining("", "1:", "")));
        assertThatThrownBy(() -> huge.toSvg(MapOptions.defaults().minFrequency(1)))
                .hasMessageContainingAll("401 boxes and 400 arrows", "--min-frequency");
    }
}
