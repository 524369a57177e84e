package io.flowreel.report.internal.charts;

import io.flowreel.analysis.internal.detail.People;
import io.flowreel.analysis.internal.detail.Week;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.ScenarioTables;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.ReportContent;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Charts with time along the bottom. */
public final class TimeCharts {
    private static final int MOST_DOTS = 2_000;

    private final ReportContent content;
    private final Charts charts;
    private final Quantities.Unit clock;
    private final String axis;

    TimeCharts(ReportContent content, Charts charts) {
        this.content = content;
        this.charts = charts;
        Timeline timeline = content.baseline().timeline;
        clock = Quantities.unitFor(content.baseline().whole.until(), timeline.unit());
        axis = "Time (" + clock.name()
                + (timeline.start() == null
                        ? ""
                        : " from "
                                + DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US)
                                        .format(timeline.start()))
                + ")";
    }

    /** What each point of a curve is. */
    public String points() {
        MeasuredScenario baseline = content.baseline();
        long days = Math.round(baseline.calendarWidth * Timeline.seconds(baseline.timeline.unit()) / 86_400);
        return "Each point is the average over "
                + (days == 0 ? "a 200th of the run" : days == 1 ? "a day" : days == 7 ? "a week" : days / 7 + " weeks")
                + ", so brief peaks are flattened.";
    }

    public Markup number(String title, Curve.Of of) {
        return curves(title, of, false);
    }

    /** Welch's plot of the number in the system. */
    public Markup warmUp() {
        return Markup.of("div", "charts", curves("Everyone in the system, smoothed", Curve.IN_SYSTEM, true));
    }

    private Markup curves(String title, Curve.Of wanted, boolean smoothed) {
        var lines = new ArrayList<Chart.Line>();
        for (ReportContent.Scenario scenario : content.drawn()) {
            MeasuredScenario figures = scenario.figures();
            Curve.Of of = figures.drawn(wanted);
            Curve curve = figures.curves.get(of);
            if (curve != null) {
                double[] times = Arrays.stream(ScenarioTables.times(figures, of, curve))
                        .map(time -> time * clock.factor())
                        .toArray();
                lines.add(
                        smoothed || figures.runs.size() < 5
                                ? Chart.Line.of(scenario, times, smoothed ? curve.smoothed() : curve.mean())
                                : Chart.Line.of(scenario, times, curve.mean(), curve.quantiles(0.1, 0.9)));
            }
        }
        MeasuredScenario baseline = content.baseline();
        return charts.add(
                title,
                "",
                Chart.of(Chart.Kind.LINES, axis, "Number there", lines)
                        .shadedUntil(
                                baseline.window.from() > baseline.whole.from()
                                        ? baseline.window.from() * clock.factor()
                                        : Double.NaN));
    }

    /** Each entity's wait in a queue, or with no name its time in the system, against when it arrived. */
    public Markup againstArrival(String queue, double target) {
        Quantities.Unit unit = new FigureDisplay(
                        content, (queue.isEmpty() ? Metric.P95_TIME_IN_SYSTEM : Metric.P95_WAIT).of(queue))
                .unit();
        var lines = new ArrayList<Chart.Line>();
        int sparsest = 1;
        for (ReportContent.Scenario scenario : content.drawn()) {
            for (People run :
                    scenario.figures().detail.people.values().stream().limit(1).toList()) {
                int[] all = IntStream.range(0, run.size())
                        .filter(entity -> !Double.isNaN(run.time(queue, entity)))
                        .toArray();
                int step = 1 + all.length / MOST_DOTS;
                int[] shown = IntStream.range(0, all.length)
                        .filter(i -> i % step == 0)
                        .map(i -> all[i])
                        .toArray();
                sparsest = Math.max(sparsest, step);
                if (shown.length > 0) {
                    lines.add(Chart.Line.of(
                            scenario,
                            Arrays.stream(shown)
                                    .mapToDouble(entity -> run.arrival(entity) * clock.factor())
                                    .toArray(),
                            Arrays.stream(shown)
                                    .mapToDouble(entity -> run.time(queue, entity) * unit.factor())
                                    .toArray()));
                }
            }
        }
        return charts.add(
                (queue.isEmpty() ? "Time there" : StayNames.capital(StayNames.stay(queue))) + ", by time of arrival",
                "A dot for " + (sparsest == 1 ? "each" : "one in " + sparsest) + " of those who were served and left"
                        + (content.isRepeated() ? ", in the first run." : "."),
                Chart.of(Chart.Kind.DOTS, axis, "Length (" + unit.name() + ")", lines)
                        .withTarget("y", target * unit.factor()));
    }

    /** Arrivals and the number there, by hour and weekday. */
    public Markup week(ReportContent.Scenario scenario) {
        Week week = scenario.figures().detail.week;
        String of = content.compares() ? ": " + scenario.words() : "";
        return week.isWorthShowing()
                ? Markup.all(
                        heat("Arrivals an hour" + of, week, Week::arrivals),
                        heat("Number there" + of, week, Week::present))
                : Markup.NONE;
    }

    /** Every scenario's map has one scale. */
    private Markup heat(String title, Week week, ToDoubleBiFunction<Week, Integer> ofHour) {
        double most = content.drawn().stream()
                .flatMapToDouble(scenario -> IntStream.range(0, Week.SIZE)
                        .mapToDouble(hour -> ofHour.applyAsDouble(scenario.figures().detail.week, hour)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return charts.add(
                title,
                "",
                Chart.of(
                        Chart.Kind.HEAT,
                        "Hour of the day",
                        "",
                        IntStream.range(0, 7)
                                .mapToObj(day -> Chart.Line.of(
                                        Week.DAYS.get(day).substring(0, 3),
                                        1,
                                        new double[] {most},
                                        IntStream.range(24 * day, 24 * day + 24)
                                                .mapToDouble(hour -> ofHour.applyAsDouble(week, hour))
                                                .toArray()))
                                .toList()));
    }
}
