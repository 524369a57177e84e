package io.flowreel.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/**
 * A written report, whose numbers are struck off the page as they are checked. What each should read is made from the
 * CSV files, with none of the product's code.
 */
final class Audit {
    /** Where a figure is in the files. Its part is a pathway or a unit, in the files that have one. */
    record Source(String file, String part, String metric, String name) {
        Source(String metric, String name) {
            this("summary", "", metric, name);
        }

        boolean isShare() {
            return metric.matches("utilisation|share_.*");
        }

        boolean isDuration() {
            return metric.matches(".*_(wait|duration|time_.*)");
        }

        String bare(double value) {
            return isShare() ? said(100 * value) + "%" : said(metric.equals("rate") ? 60 * value : value);
        }

        String text(double value) {
            return bare(value) + (isDuration() ? " min" : metric.equals("rate") ? " an hour" : "");
        }
    }

    /** The numbers that are part of the page's fixed wording. */
    private static final String WORDING = "95% (confidence )?interval|95% within|longest 0\\.5%|middle 80%|a 200th of"
            + "|Runs for ± 5%|share under 5%|95% up to|Enough for [89]5%|middle 90%|8 runs in 10|^\\d\\.\\d |2019";

    final Page page;
    private final Path folder;
    private final Map<String, List<Map<String, String>>> files = new HashMap<>();

    Audit(Path folder) {
        this.folder = folder;
        page = new Page(read("index.html"));
    }

    private String read(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Three significant figures, two below 1, and every whole digit. */
    static String said(double value) {
        int digits = Math.abs(value) < 1 ? 2 : 3;
        return Math.abs(value) >= 100
                ? String.format(Locale.ROOT, "%,d", Math.round(value))
                : BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    List<Map<String, String>> rows(String file, String scenario) {
        return files.computeIfAbsent(file, name -> Logs.records(read(name + ".csv"))).stream()
                .filter(row -> row.get("scenario").equals(scenario))
                .toList();
    }

    /** A file's rows of one scenario and of one metric or series. */
    List<Map<String, String>> rows(String file, String scenario, Source source) {
        return rows(file, scenario).stream()
                .filter(row -> row.getOrDefault("series", row.get("metric")).equals(source.metric)
                        && row.get("name").equals(source.name)
                        && row.getOrDefault("pathway", row.getOrDefault("unit", ""))
                                .equals(source.part))
                .toList();
    }

    Map<String, String> row(String file, String scenario, Source source) {
        List<Map<String, String>> found = rows(file, scenario, source);
        assertThat(found).as("%s of %s in %s.csv", source, scenario, file).hasSize(1);
        return found.get(0);
    }

    /** The mean and the ends of its interval, cut to what the figure can be. */
    double[] estimate(String scenario, Source source) {
        Map<String, String> row = row(source.file, scenario, source);
        boolean signed = source.metric.matches("total|.*_(value|level)");
        return new double[] {
            number(row, "mean"),
            Math.max(number(row, "ci_low"), signed ? Double.NEGATIVE_INFINITY : 0),
            Math.min(number(row, "ci_high"), source.isShare() ? 1 : Double.POSITIVE_INFINITY)
        };
    }

    String mean(String scenario, String metric, String name) {
        return said(estimate(scenario, new Source(metric, name))[0]);
    }

    String cell(String scenario, Source source) {
        double[] it = estimate(scenario, source);
        return source.text(it[0]) + (it[1] == it[2] ? "" : " " + source.bare(it[1]) + " to " + source.bare(it[2]));
    }

    String change(String scenario, Source source) {
        Map<String, String> row = row("differences", scenario, source);
        double times = source.isShare() ? 100 : 1;
        double mean = times * number(row, "difference");
        double low = times * number(row, "ci_low");
        double high = times * number(row, "ci_high");
        String unit = source.isShare() ? " points" : source.isDuration() ? " min" : "";
        if (low > 0) {
            String way = source.isDuration() ? " longer (" : " higher (";
            return said(mean) + unit + way + said(low) + " to " + said(high) + ")";
        }
        if (high < 0) {
            String way = source.isDuration() ? " shorter (" : " lower (";
            return said(-mean) + unit + way + said(-high) + " to " + said(-low) + ")";
        }
        return low == high ? "the same" : "no clear difference (−" + said(-low) + " to +" + said(high) + unit + ")";
    }

    /** Checks and strikes off everything that a selector finds. */
    void texts(String selector, List<String> expected) {
        assertThat(page.texts(selector)).as(selector).isEqualTo(expected);
        page.html.select(selector).empty();
    }

    /** Checks and strikes off the rows of a table. */
    void table(String selector, List<String> expected) {
        assertThat(page.rows(selector + " tr")).as(selector).isEqualTo(expected);
        page.html.select(selector + " tr").remove();
    }

    /** Checks and strikes off the next bars in a section: one for each scenario, with a whisker over its interval. */
    void bars(String section, List<String> scenarios, Source source) {
        double full = source.isShare()
                ? 1
                : scenarios.stream()
                        .mapToDouble(each -> estimate(each, source)[2])
                        .max()
                        .orElseThrow();
        for (String scenario : scenarios) {
            Element bar = page.html.expectFirst(section + " .bar");
            double[] it = estimate(scenario, source);
            assertThat(bar.classNames()).contains("c" + scenarios.indexOf(scenario));
            assertStretch(bar.select("i"), 0, 100 * it[0] / full);
            assertStretch(bar.select("b"), 100 * it[1] / full, 100 * it[2] / full);
            bar.remove();
        }
    }

    private static void assertStretch(Elements drawn, double from, double to) {
        double[] leftAndWidth = Pattern.compile("[\\d.]+")
                .matcher(drawn.attr("style"))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
        assertThat(leftAndWidth)
                .containsExactly(from == to ? new double[0] : new double[] {from, to - from}, within(0.0051));
    }

    /** Each text, tip and inline style that still has a number in it. */
    List<String> numbersLeft() {
        return page.html.getAllElements().stream()
                .flatMap(each -> Stream.of(each.ownText(), each.attr("title"), each.attr("style")))
                .filter(text -> text.replaceAll(WORDING, "").matches("(?s).*\\d.*"))
                .toList();
    }
}
