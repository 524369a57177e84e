package io.flowreel.report.internal.sections;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.report.internal.charts.Charts;
import io.flowreel.report.internal.charts.SpreadCharts;
import io.flowreel.report.internal.content.Answer;
import io.flowreel.report.internal.content.Caveats;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.content.Varied;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The top of the page: the answer in a sentence, the figures that matter, and a picture of them. */
public final class FirstScreen {
    private static final int MOST_CHARTS = 3;

    private final ReportContent content;
    private final Highlights highlights;
    private final Charts charts;

    public FirstScreen(ReportContent content, Highlights highlights, Charts charts) {
        this.content = content;
        this.highlights = highlights;
        this.charts = charts;
    }

    public Markup section() {
        Optional<Varied> varied = Varied.of(content);
        String answer = new Answer(content, highlights).inWords();
        return Markup.with(
                "section",
                Map.of("id", "findings"),
                answer.isEmpty() ? Markup.NONE : Markup.of("p", "answer", answer),
                varied.map(this::curves)
                        .orElseGet(() -> Markup.all(content.drawn().stream().map(this::card))),
                Markup.of("p", "note", howToRead(varied.isPresent())),
                Provenance.notes(content, highlights),
                varied.isPresent() ? Markup.NONE : glance());
    }

    private String howToRead(boolean showsAll) {
        return (content.isRepeated()
                        ? "Each figure is an average over the runs. Its range is a " + content.confidence()
                                + " confidence interval: how sure the average is, not how much one run varies."
                        : "With one run there are no intervals: another run, or another period, could give quite different figures."
                                + (content.baseline().days.isEmpty()
                                        ? ""
                                        : " A day-to-day range holds the middle 80% of the days on which anyone arrived."))
                + (content.all().size() > ReportContent.MOST_DRAWN && !showsAll
                        ? " These are the first " + ReportContent.MOST_DRAWN + " scenarios; the comparison has more."
                        : "");
    }

    private Markup card(ReportContent.Scenario scenario) {
        MeasuredScenario figures = scenario.figures();
        var caveats = new Caveats(content, highlights, figures);
        return Markup.of(
                "div",
                "card",
                content.compares() ? Markup.of("h3", "", scenario.tag(), verdict(scenario)) : Markup.NONE,
                Markup.of(
                        "div",
                        "tiles",
                        highlights.headlines.stream()
                                .map(figure -> Markup.of(
                                        "div",
                                        "tile",
                                        Markup.of("div", "label", figure.label),
                                        Markup.of("div", "value", figure.cell(figures)),
                                        Markup.of(
                                                "div",
                                                "note",
                                                target(figure, figures),
                                                stressed(caveats.shortfall(figure)),
                                                caveats.note(figure))))),
                alert(caveats.growth()),
                RunLinks.typical(content, highlights, scenario));
    }

    private Markup verdict(ReportContent.Scenario scenario) {
        MeasuredScenario figures = scenario.figures();
        if (scenario.index() == 0) {
            return Markup.of("span", "verdict", "The baseline");
        }
        FigureDisplay figure = highlights.leading(figures).orElse(highlights.main());
        return Markup.of("span", "verdict " + figure.judgement(figures), figure.says(figure.change(figures)));
    }

    private static Markup target(FigureDisplay figure, MeasuredScenario scenario) {
        int meets = figure.meets(scenario);
        return Double.isNaN(figure.target)
                ? Markup.NONE
                : Markup.of(
                        "b",
                        "target " + judgement(meets),
                        (meets > 0 ? "Meets" : meets < 0 ? "Misses" : "May not meet") + " the target of "
                                + figure.targetInWords() + ". ");
    }

    private static String judgement(int meets) {
        return meets > 0 ? "better" : meets < 0 ? "worse" : "";
    }

    private static Markup stressed(String text) {
        return text.isEmpty() ? Markup.NONE : Markup.of("b", "", text + " ");
    }

    private static Markup alert(String growth) {
        return growth.isEmpty() ? Markup.NONE : Markup.of("p", "alert", stressed("Still growing at the end."), growth);
    }

    /** Each headline against the varied number, and a row of figures for each scenario. */
    private Markup curves(Varied varied) {
        List<String> names = List.copyOf(varied.lines().keySet());
        List<ReportContent.Scenario> growing = content.all().stream()
                .filter(scenario -> !scenario.figures().growingQueues().isEmpty())
                .toList();
        return Markup.all(
                names.size() < 2
                        ? Markup.NONE
                        : Markup.of(
                                "p",
                                "legend",
                                IntStream.range(0, names.size())
                                        .mapToObj(i ->
                                                Markup.of("span", "scenario c" + i, StayNames.capital(names.get(i))))),
                Markup.of(
                        "div",
                        "charts",
                        highlights.headlines.stream()
                                .map(figure -> charts.curve(figure, varied, noteOfBaseline(figure)))),
                Markup.table(
                        1,
                        Stream.concat(
                                        Stream.of("Scenario"),
                                        highlights.headlines.stream().map(figure -> figure.label))
                                .toList(),
                        content.all().stream().limit(Differences.MOST_COMPARED).map(this::row)),
                growing.isEmpty()
                        ? Markup.NONE
                        : alert("With "
                                + Phrases.listed(
                                        growing.stream()
                                                .map(scenario -> scenario.words())
                                                .toList(),
                                        6) + ", "
                                + new Caveats(
                                                content,
                                                highlights,
                                                growing.get(0).figures())
                                        .growth()));
    }

    private String noteOfBaseline(FigureDisplay figure) {
        String note = new Caveats(content, highlights, content.baseline()).note(figure);
        return note.isEmpty() ? "" : content.all().get(0).words() + ". " + note;
    }

    private List<Markup> row(ReportContent.Scenario scenario) {
        MeasuredScenario figures = scenario.figures();
        return Stream.concat(
                        Stream.of(Markup.all(scenario.words())),
                        highlights.headlines.stream()
                                .map(figure -> Markup.of(
                                        "span",
                                        "brief "
                                                + (Double.isNaN(figure.target)
                                                        ? ""
                                                        : "target " + judgement(figure.meets(figures))),
                                        figure.cell(figures),
                                        figure.isTooLow(figures)
                                                ? Markup.of("small", "", "too low: many unfinished")
                                                : Markup.NONE)))
                .toList();
    }

    /** A picture for each of the first headlines that has one, and the number there over time. */
    private Markup glance() {
        Stream<Supplier<Markup>> ofHeadlines = highlights.headlines.stream()
                .map(figure -> pictured(figure.key))
                .flatMap(Optional::stream)
                .distinct()
                .map(key -> () -> switch (key.metric()) {
                    case DELAY_WITH_N -> charts.places.delay(key.name());
                    case P95_IN_USE -> charts.places.occupancy(key.name());
                    case MEAN_VALUE -> charts.spreads.values(key.name());
                    default -> charts.spreads.cumulative(key);
                });
        var shown = new ArrayList<Markup>();
        ofHeadlines
                .takeWhile(unused -> shown.size() < MOST_CHARTS - 1)
                .map(Supplier::get)
                .filter(chart -> !chart.isEmpty())
                .forEach(shown::add);
        shown.add(charts.overTime.number("Everyone there, over time", Curve.IN_SYSTEM));
        return charts.grid(shown.stream());
    }

    /** The figure that stands for the picture behind another. The whole visit has one, whatever it is called. */
    private static Optional<FigureKey> pictured(FigureKey key) {
        Class<?> subject = key.metric().subject;
        if (key.metric() == Metric.DELAY_WITH_N) {
            return Optional.of(key.with(Metric.DELAY_WITH_N));
        }
        if (List.of(
                        Measurable.Occupied.class,
                        Measurable.Units.class,
                        Measurable.Fullness.class,
                        Measurable.Stays.class)
                .contains(subject)) {
            return Optional.of(key.with(Metric.P95_IN_USE));
        }
        return subject == Measurable.Values.class
                ? Optional.of(key.with(Metric.MEAN_VALUE))
                : SpreadCharts.meanBehind(key)
                        .map(mean -> mean.name().equals(Events.ARRIVAL + " to " + Events.DEPART)
                                ? Metric.MEAN_TIME_SERVED.of("")
                                : mean);
    }
}
