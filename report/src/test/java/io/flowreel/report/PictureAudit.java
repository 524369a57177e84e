package io.flowreel.report;

import static io.flowreel.report.Audit.number;
import static io.flowreel.report.Audit.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The part of an {@link Audit} that is about charts and maps, and the advice that is drawn from a chart. */
final class PictureAudit {
    private static final Audit.Source IN_SYSTEM = new Audit.Source("in_system", "");

    private final Audit audit;
    private final List<Clinic> clinics;

    PictureAudit(Audit audit, List<Clinic> clinics) {
        this.audit = audit;
        this.clinics = clinics;
    }

    /** Checks every chart, by what its title says that it is. */
    void check() {
        List<Element> figures = audit.page.html.select("figure");
        assertThat(figures).hasSameSizeAs(audit.page.charts).hasSizeGreaterThan(15);
        for (Element figure : figures) {
            Page.Chart chart = audit.page.charts.get(
                    Integer.parseInt(figure.expectFirst(".chart").attr("data-chart")));
            String title = figure.expectFirst("h3").text().toLowerCase(Locale.ROOT);
            String step = title.replaceFirst(".* for (\\w+).*", "$1");
            String place = title.replaceFirst("(:| in use).*", "").replace("everyone there", "");
            switch (chart.kind() + " " + chart.y()) {
                case "STEPS % of all" -> {
                    if (!title.equals("profit")) { // ChartDataTest has the histogram of values
                        assertThat(figure.expectFirst("figcaption").text()).isEqualTo(histogram(chart, step));
                        figure.expectFirst("figcaption").empty();
                    }
                }
                case "LINES Number there" -> {
                    Audit.Source series = title.startsWith("everyone")
                            ? IN_SYSTEM
                            : title.endsWith("in use")
                                    ? new Audit.Source("in_use", place)
                                    : new Audit.Source("queue_length", step + "_wait_begins");
                    curves(
                            chart,
                            series,
                            title.endsWith("smoothed")
                                    ? new String[] {"smoothed"}
                                    : new String[] {"mean", "p10", "p90"});
                }
                case "LINES % within it" -> cumulative(chart, title, step);
                case "STEPS % of the time" -> occupancy(chart, place, "share_of_time");
                case "POINTS % who find none" -> occupancy(chart, place, "chance_of_delay");
                case "DOTS Length (min)" ->
                    dots(chart, title.startsWith("wait") ? "wait:" + step + "_wait_begins" : "time_in_system");
                case "BOXES " -> boxes(chart);
                default -> throw new AssertionError("Nothing checks " + title);
            }
        }
        for (int i = 0; i < clinics.size(); i++) {
            Element advice = audit.page.html.select("#precision li").get(i);
            assertThat(advice.text()).matches(advice(clinics.get(i)));
            advice.empty();
            map(audit.page.html.select("#map svg").get(i), clinics.get(i));
        }
    }

    /** The rows of entities.csv of those who came in the window and left in some ways. */
    private Stream<Map<String, String>> finished(String scenario, String outcomes) {
        return audit.rows("entities", scenario).stream()
                .filter(row -> row.get("in_window").equals("true")
                        && row.get("outcome").matches(outcomes));
    }

    private void cumulative(Page.Chart chart, String title, String step) {
        assertALineEach(chart);
        assertThat(chart.target().at()).isEqualTo(title.startsWith("wait") ? null : 45.0);
        for (Page.Line line : chart.lines()) {
            double[] times = title.startsWith("wait")
                    ? between(clinics.get(line.colour()), "waiting for " + step, step)
                    : finished(line.name(), title.contains("depart") ? "left|gave_up|turned_away" : "left")
                            .mapToDouble(row -> number(row, "time_in_system"))
                            .toArray();
            assertDrawn(
                    line.y(),
                    line.x().stream()
                            .mapToDouble(x -> 100.0
                                    * Arrays.stream(times)
                                            .filter(time -> time <= x + 1e-6)
                                            .count()
                                    / times.length)
                            .toArray());
        }
    }

    private void occupancy(Page.Chart chart, String place, String column) {
        for (Page.Line line : chart.lines()) {
            Map<Long, Double> values = audit.rows("occupancy", line.name()).stream()
                    .filter(row -> row.get("name").equals(place))
                    .collect(
                            Collectors.toMap(row -> Long.valueOf(row.get("number")), row -> 100 * number(row, column)));
            int points = line.x().size() - (chart.kind().equals("STEPS") ? 1 : 0);
            assertDrawn(
                    line.y().subList(0, points),
                    line.x().stream()
                            .limit(points)
                            .mapToDouble(x -> values.getOrDefault(Math.round(x), 0.0))
                            .toArray());
        }
    }

    private void dots(Page.Chart chart, String column) {
        assertALineEach(chart);
        for (Page.Line line : chart.lines()) {
            List<Map<String, String>> first = finished(line.name(), "left")
                    .filter(row -> row.get("run_number").equals("1"))
                    .toList();
            assertDrawn(
                    line.x(),
                    first.stream().mapToDouble(row -> number(row, "arrival")).toArray());
            assertDrawn(
                    line.y(),
                    first.stream().mapToDouble(row -> number(row, column)).toArray());
        }
    }

    private void boxes(Page.Chart chart) {
        assertThat(chart.lines()).hasSize(2 * clinics.size());
        for (Page.Line box : chart.lines()) {
            String stage = box.name().toLowerCase(Locale.ROOT);
            if (!stage.equals("triage")) { // the clinic's moves do not have the end of triage
                double[] sorted = between(
                        clinics.get(box.colour()),
                        stage,
                        stage.equals("care") ? "depart" : stage.replace("waiting for ", ""));
                assertDrawn(
                        box.x(),
                        DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                                .map(p -> p * (sorted.length - 1))
                                .map(at -> sorted[(int) at] + at % 1 * (sorted[(int) at + 1] - sorted[(int) at]))
                                .toArray());
            }
        }
    }

    private double[] column(String scenario, Audit.Source series, String name) {
        return audit.rows("over-time", scenario, series).stream()
                .mapToDouble(row -> number(row, name))
                .toArray();
    }

    private void assertALineEach(Page.Chart chart) {
        assertThat(chart.lines().stream().map(line -> line.colour() + line.name()))
                .isEqualTo(clinics.stream()
                        .map(clinic -> clinics.indexOf(clinic) + clinic.name)
                        .toList());
    }

    private void curves(Page.Chart chart, Audit.Source series, String[] columns) {
        String y = columns[0];
        String[] band = Arrays.copyOfRange(columns, 1, columns.length);
        assertALineEach(chart);
        assertThat(chart.x()).isEqualTo("Time (min)");
        assertThat(chart.shadeUntil()).isEqualTo(Clinic.WARM_UP);
        for (Page.Line line : chart.lines()) {
            assertDrawn(line.x(), column(line.name(), series, "time"));
            assertDrawn(line.y(), column(line.name(), series, y));
            assertThat(line.band()).hasSameSizeAs(band);
            for (int edge = 0; edge < band.length; edge++) {
                assertDrawn(line.band().get(edge), column(line.name(), series, band[edge]));
            }
        }
    }

    /** Points are drawn to four significant figures. */
    private static void assertDrawn(List<Double> drawn, double[] exact) {
        assertThat(drawn).isNotEmpty().hasSameSizeAs(exact);
        for (int i = 0; i < exact.length; i++) {
            assertThat(drawn.get(i)).isCloseTo(exact[i], within(1e-9 + 5e-4 * exact[i]));
        }
    }

    /** Counts the clinic's own waits into the chart's bins, and returns what the caption should be. */
    private String histogram(Page.Chart chart, String step) {
        assertALineEach(chart);

        assertThat(chart.x() + ", " + chart.y()).isEqualTo("Length (min), % of all");
        assertThat(chart.shadeUntil()).isNull();
        var atOnce = new ArrayList<String>();
        for (Page.Line line : chart.lines()) {
            double[] waits = between(clinics.get(line.colour()), "waiting for " + step, step);
            int bins = line.x().size() - 1;
            double width = line.x().get(1);
            double[] shares = new double[bins + 1];
            for (double wait : waits) {
                shares[Math.min(bins, (int) (wait / width + 1e-9))] += 100.0 / waits.length;
            }
            assertThat(shares[bins]).as("the share that is left out").isLessThanOrEqualTo(0.5);
            shares[bins] = shares[bins - 1]; // the last point only closes the last step
            assertDrawn(
                    line.x(),
                    IntStream.rangeClosed(0, bins)
                            .mapToDouble(bin -> bin * width)
                            .toArray());
            assertDrawn(line.y(), shares);
            atOnce.add(percent(Arrays.stream(waits).filter(wait -> wait == 0).count(), waits.length)
                    + (clinics.size() > 1 ? " (" + line.name() + ")" : ""));
        }
        return "No time at all: " + String.join(", ", atOnce) + ".";
    }

    /** The times from one stage straight to another, shortest first. */
    private static double[] between(Clinic clinic, String from, String to) {
        return clinic.patients.stream()
                .flatMapToDouble(moves -> IntStream.range(1, moves.size())
                        .filter(i -> moves.get(i).stage().equalsIgnoreCase(to)
                                && moves.get(i - 1).stage().equalsIgnoreCase(from)
                                && moves.get(i - 1).time() >= Clinic.WARM_UP)
                        .mapToDouble(i -> moves.get(i).time() - moves.get(i - 1).time()))
                .sorted()
                .toArray();
    }

    private static String percent(long some, long all) {
        return Math.round(100.0 * some / all) + "%";
    }

    /** MSER: the cut in the first half after which the mean of the rest has the least standard error. */
    private String advice(Clinic clinic) {
        double[] mean = column(clinic.name, IN_SYSTEM, "mean");
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int cut = 0; cut <= mean.length / 2; cut++) {
            int n = mean.length - cut;
            double sum = Arrays.stream(mean).skip(cut).sum();
            double squares =
                    Arrays.stream(mean).skip(cut).map(value -> value * value).sum();
            double error = (squares - sum * sum / n) / (n - 1) / n;
            if (error < least) {
                least = error;
                best = cut;
            }
        }
        return (clinics.size() > 1 ? clinic.name + ": " : "") + "It has levelled off after about "
                + best * Clinic.END / mean.length
                + " min, by the MSER rule. Other runs could give from .* The first 60 min are left out.";
    }

    /** Counts the moves of those who came after the warm-up. Each box and each arrow has two lines of text. */
    private void map(Element svg, Clinic clinic) {
        var reached = new TreeMap<String, Integer>();
        var onward = new TreeMap<String, Map<String, DoubleSummaryStatistics>>();
        for (List<Clinic.Move> moves : clinic.patients) {
            for (int i = 0; moves.get(0).time() >= Clinic.WARM_UP && i < moves.size(); i++) {
                reached.merge(moves.get(i).stage(), 1, Integer::sum);
                if (i > 0) {
                    onward.computeIfAbsent(moves.get(i - 1).stage(), unused -> new TreeMap<>())
                            .computeIfAbsent(moves.get(i).stage(), unused -> new DoubleSummaryStatistics())
                            .accept(moves.get(i).time() - moves.get(i - 1).time());
                }
            }
        }
        var expected = new ArrayList<String>();
        reached.forEach((stage, count) -> {
            var arrows = onward.getOrDefault(stage, Map.of()).values();
            long left =
                    arrows.stream().mapToLong(DoubleSummaryStatistics::getCount).sum();
            expected.add(stage + "|" + count
                    + (left == 0 || left == count ? "" : " (" + (count - left) + " go no further)"));
            arrows.forEach(arrow -> expected.add(arrow.getCount() + " · " + percent(arrow.getCount(), left) + "|"
                    + said(arrow.getAverage()) + " min"));
        });
        for (Element note : svg.select("g text:contains(there)")) {
            String stage = note.previousElementSibling()
                    .previousElementSibling()
                    .text()
                    .toLowerCase(Locale.ROOT);
            var source = stage.startsWith("waiting")
                    ? new Audit.Source("mean_queue_length", stage.substring(12) + "_wait_begins")
                    : new Audit.Source("mean_in_use", stage + "_begins");
            double[] runs = audit.rows("runs", clinic.name, source).stream()
                    .mapToDouble(row -> number(row, "value"))
                    .sorted()
                    .toArray();
            assertThat(note.text())
                    .isEqualTo(audit.mean(clinic.name, source.metric(), source.name()) + " there ("
                            + said((runs[0] + runs[1]) / 2) + " to " + said((runs[4] + runs[5]) / 2) + ")");
            note.remove();
        }
        List<Element> lines = svg.select("g text");
        assertThat(IntStream.range(0, (lines.size() + 1) / 2)
                        .mapToObj(i -> lines.get(2 * i).text() + "|"
                                + lines.get(2 * i + 1).text()))
                .containsExactlyInAnyOrderElementsOf(expected);
        lines.forEach(Element::empty);
    }
}
