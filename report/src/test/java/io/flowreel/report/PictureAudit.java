package io.flowreel.report;

import static io.flowreel.report.Audit.number;
import static io.flowreel.report.Audit.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

    /** The queues are in order of the time spent in them. */
    void check(List<String> queues) {
        List<Page.Chart> histograms = audit.page.chartsIn("#waits");
        List<Page.Chart> lengths = audit.page.chartsIn("#queues");
        assertThat(audit.page.charts).hasSize(2 * queues.size() + 1);
        var captions = new ArrayList<String>();
        for (int i = 0; i < queues.size(); i++) {
            captions.add(histogram(histograms.get(i), queues.get(i)));
            curves(
                    lengths.get(i),
                    new Audit.Source("queue_length", queues.get(i) + "_wait_begins"),
                    "mean",
                    "p10",
                    "p90");
        }
        audit.texts("#waits figcaption", captions);
        curves(audit.page.chartsIn("#precision").get(0), IN_SYSTEM, "smoothed");
        audit.texts("#precision li", clinics.stream().map(this::advice).toList());
        for (int i = 0; i < clinics.size(); i++) {
            map(audit.page.html.select("#map svg").get(i), clinics.get(i));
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

    private void curves(Page.Chart chart, Audit.Source series, String y, String... band) {
        assertALineEach(chart);
        assertThat(chart.stepped()).isFalse();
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
        assertThat(chart.stepped()).isTrue();
        assertThat(chart.x() + ", " + chart.y()).isEqualTo("Length (min), % of all");
        assertThat(chart.shadeUntil()).isNull();
        var atOnce = new ArrayList<String>();
        for (Page.Line line : chart.lines()) {
            double[] waits = waits(clinics.get(line.colour()), step);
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

    private static double[] waits(Clinic clinic, String step) {
        return clinic.patients.stream()
                .flatMapToDouble(moves -> IntStream.range(1, moves.size())
                        .filter(i -> moves.get(i).stage().equalsIgnoreCase(step)
                                && moves.get(i - 1).time() >= Clinic.WARM_UP)
                        .mapToDouble(i -> moves.get(i).time() - moves.get(i - 1).time()))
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
                + best * Clinic.END / mean.length + " min, by the MSER rule. The first 60 min are left out.";
    }

    /** Counts the moves of those who came after the warm-up. Each box and each arrow has two lines of text. */
    private static void map(Element svg, Clinic clinic) {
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
        List<Element> lines = svg.select("g text");
        assertThat(IntStream.range(0, (lines.size() + 1) / 2)
                        .mapToObj(i -> lines.get(2 * i).text() + "|"
                                + lines.get(2 * i + 1).text()))
                .containsExactlyInAnyOrderElementsOf(expected);
        lines.forEach(Element::empty);
    }
}
