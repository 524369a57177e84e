package io.flowreel.fitting.internal.columns;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.core.Variate;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.fitting.internal.distributions.Observations;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.models.ModelWriter;
import io.flowreel.report.internal.charts.Chart;
import io.flowreel.report.internal.charts.ChartList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distributions for some lengths of time. */
record LengthsFit(Ranking ranking, String heading) implements GroupFit {
    private static final int FEW = 30;
    private static final int BARS = 30;
    private static final int DRAWN = 3;

    @Override
    public String summary() {
        Variate best = ranking.best();
        return (ranking.chosen().isPresent()
                        ? best.toString()
                        : "no family fits, so the data's own distribution is used")
                + ", with a mean of " + Quantities.number(best.mean());
    }

    @Override
    public String java(String stream) {
        String text = ranking.best().toString();
        Matcher plain = Pattern.compile(
                        "(exponential|lognormal|gamma|weibull|logLogistic|uniform|triangular|pert|empirical)\\(((?!.*shift=).*)\\)")
                .matcher(text);
        return "sim.random(" + stream + ")."
                + (plain.matches()
                        ? plain.group(1) + "(" + plain.group(2).replaceAll("\\w+=", "") + ")"
                        : "of(Variate.parse(\"" + text + "\"))");
    }

    @Override
    public String yaml() {
        return ModelWriter.quoted(ranking.best().toString());
    }

    @Override
    public List<String> warnings() {
        var warnings = new ArrayList<String>();
        Observations data = ranking.data;
        if (data.finished.length < FEW) {
            warnings.add("With only " + data.finished.length
                    + " finished values, many families would fit, and the mean is unsure.");
        }
        if (data.unseen() > 0.05) {
            warnings.add("An estimated " + Quantities.percent(data.unseen())
                    + " last longer than any that finished, so the tail and the mean rest on the choice of family."
                    + (ranking.chosen().filter(Ranking.Candidate::fits).isPresent() ? "" : " None fits well."));
        }
        return warnings;
    }

    @Override
    public Markup details(ChartList charts) {
        Observations data = ranking.data;
        List<Ranking.Candidate> drawn = Stream.concat(ranking.chosen().stream(), ranking.candidates.stream())
                .distinct()
                .limit(DRAWN)
                .toList();
        return Markup.all(
                Markup.of(
                        "p",
                        "note",
                        Numbers.count(data.size(), "value", "values")
                                + (data.unfinished.length == 0
                                        ? ""
                                        : ", of which " + data.unfinished.length + " were not over")
                                + (data.rounding > 0
                                        ? ", taken as rounded to the nearest " + Numbers.brief(data.rounding)
                                        : "")
                                + "."),
                data.most() == data.least()
                        ? Markup.NONE
                        : Markup.all(
                                Markup.of(
                                        "p",
                                        "legend",
                                        Markup.of("span", "scenario c0", "The data"),
                                        IntStream.range(0, drawn.size())
                                                .mapToObj(i -> Markup.of(
                                                        "span",
                                                        "scenario c" + (i + 1),
                                                        drawn.get(i).family()))),
                                Markup.of("div", "charts pairs", density(drawn, charts), quantiles(drawn, charts))),
                Markup.table(
                        2,
                        List.of("Family", "At its likeliest", "Mean", "BIC above the best", "Greatest gap", "Fits"),
                        ranking.candidates.stream()
                                .limit(8)
                                .map(each -> List.of(
                                        each.family(),
                                        each.variate().toString(),
                                        Quantities.number(each.variate().mean()),
                                        Quantities.number(each.score()
                                                - ranking.candidates.get(0).score()),
                                        Quantities.percent(each.distance()),
                                        Markup.of(
                                                "span",
                                                each.fits() ? "target better" : "target worse",
                                                each.fits() ? "Yes" : "No")))));
    }

    private double shareUpTo(double value) {
        int count = Samples.atMost(ranking.data.finished, value);
        return count == 0 ? 0 : ranking.data.shares[count - 1];
    }

    private Markup density(List<Ranking.Candidate> drawn, ChartList charts) {
        Observations data = ranking.data;
        double reach = Math.max(Samples.quantile(data.finished, 0.99), data.mean());
        double width = data.rounding > 0
                ? data.rounding * Math.ceil(reach / BARS / data.rounding)
                : Ranking.rounded(reach / BARS, 1);
        double first = -data.rounding / 2 - 1e-9 * width;
        double[] edges = IntStream.rangeClosed(0, (int) Math.ceil((reach - first) / width))
                .mapToDouble(i -> first + i * width)
                .toArray();
        Function<DoubleUnaryOperator, double[]> bars = upTo -> DoubleStream.of(edges)
                .map(edge -> 100 * (upTo.applyAsDouble(edge + width) - upTo.applyAsDouble(edge)))
                .toArray();
        double[] x = DoubleStream.of(edges)
                .map(edge -> Math.abs(edge) < 1e-6 * width ? 0 : edge)
                .toArray();
        var lines = new ArrayList<>(List.of(Chart.Line.of("The data", 0, x, bars.apply(this::shareUpTo))));
        drawn.forEach(each -> lines.add(Chart.Line.of(
                each.family(),
                lines.size(),
                DoubleStream.of(edges).map(edge -> edge + width / 2).toArray(),
                bars.apply(each.variate()::cumulative))));
        return charts.add(
                "Density",
                "The share in each band of " + Numbers.brief(width) + ".",
                Chart.of(Chart.Kind.DENSITY, heading, "%", lines));
    }

    private Markup quantiles(List<Ranking.Candidate> drawn, ChartList charts) {
        Observations data = ranking.data;
        double[] values = IntStream.range(1, 100)
                .mapToDouble(i -> data.finished[i * data.finished.length / 100])
                .distinct()
                .toArray();
        var lines = new ArrayList<>(List.of(Chart.Line.of("The data", 0, values, values)));
        // Equal values share their middle rank.
        drawn.forEach(each -> lines.add(Chart.Line.of(
                each.family(),
                lines.size(),
                values,
                DoubleStream.of(values)
                        .map(value -> each.variate().quantile((shareUpTo(value) + shareUpTo(Math.nextDown(value))) / 2))
                        .toArray())));
        return charts.add(
                "Q–Q",
                "A family fits where it follows the straight line.",
                Chart.of(Chart.Kind.LINES, "Recorded quantile", "Fitted quantile", lines));
    }
}
