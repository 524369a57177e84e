package io.flowreel.fitting.internal.checking;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.fitting.internal.arrivals.Season;
import io.flowreel.fitting.internal.discovery.Discovery;
import io.flowreel.fitting.internal.history.Histories;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.models.Week;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.study.internal.running.Workplace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a model over the time of a history, and compares the two from some time on. */
public final class Check {
    private static final double NEAR = 0.1;
    private static final int TASKS_IN_ALL_RUNS = 400_000;

    enum Verdict {
        AGREES("Agrees"),
        WITHIN_CHANCE("Within chance"),
        DIFFERS("Differs"),
        UNKNOWN("Nothing to compare");

        final String words;

        Verdict(String words) {
            this.words = words;
        }
    }

    /** The range is that in which the model puts one such stretch of time, 99 times in 100. */
    record Row(Seen.Measure measure, double recorded, double simulated, double low, double high, Verdict verdict) {}

    final History history;
    final double from;
    final double until;
    final Seen recorded;
    final List<Seen> runs = new ArrayList<>();
    /** The history's time at the model's time 0. */
    final double origin;
    /** The name of each step by its key, those of the log first. */
    final Map<String, String> steps = new LinkedHashMap<>();

    private final Trial trial;

    /** Takes the share of the time of arrivals that goes by before the comparison starts. */
    public Check(History history, Model model, double skipped, Workplace place) {
        this.history = history;
        Season season = Discovery.seasonOf(history);
        from = startOf(history, skipped);
        until = history.week().time(season.until());
        recorded = new Seen(history, from, until);
        history.byStep().keySet().forEach(step -> steps.putIfAbsent(Spelling.key(step), step));
        EventLog pilot = Trial.of(model).duration(1e-9).run(1).log();
        double first = Week.of(pilot.timeUnit(), pilot.start().orElse(null)).first();
        // The model starts at the last moment before the log's arrivals that is its own time of the week, or of the
        // day.
        double period = season.days() >= 7
                        || history.timeline().start() == null
                        || pilot.start().isPresent()
                ? Week.MINUTES
                : Week.DAY;
        origin = history.week().time(first + period * Math.floor((season.from() - first) / period + 1e-9));
        double scale = Timeline.seconds(history.timeline().unit()) / Timeline.seconds(pilot.timeUnit());
        trial = Trial.of(model).duration(scale * (Math.max(until, history.until()) - origin));
        int count = (int)
                Math.max(6, Math.min(40, TASKS_IN_ALL_RUNS / history.tasks().count()));
        place.<Map.Entry<Seen, Set<String>>>run(
                count,
                run -> {
                    History simulated = simulated(run);
                    return Map.entry(
                            new Seen(simulated, from - origin, until - origin),
                            simulated.byStep().keySet());
                },
                run -> {
                    runs.add(run.getKey());
                    run.getValue().forEach(step -> steps.putIfAbsent(Spelling.key(step), step));
                });
    }

    /** When a share of the time of arrivals has gone by: at a midnight, unless the log is short. */
    public static double startOf(History history, double share) {
        Season season = Discovery.seasonOf(history);
        double minute = season.from() + share * (season.until() - season.from());
        return history.week().time(season.days() >= 20 ? Math.floor(minute / Week.DAY) * Week.DAY : minute);
    }

    History simulated(int run) {
        return new Histories(trial.run(run).log(), history.timeline().unit())
                .withKinds(Optional.of(Headings.PATHWAY))
                .history;
    }

    /** The run whose mean stay is the middle one. */
    int typicalRun() {
        return 1
                + IntStream.range(0, runs.size())
                        .boxed()
                        .sorted(Comparator.comparing(run -> runs.get(run).value(Seen.STAY)))
                        .toList()
                        .get(runs.size() / 2);
    }

    Row row(Seen.Measure measure) {
        double seen = recorded.value(measure);
        Estimate mean = Samples.estimate(
                runs.stream().mapToDouble(run -> run.value(measure)).toArray(), 0.99);
        double reach = (mean.high() - mean.mean()) * Math.sqrt(mean.runs() + 1.0);
        double gap = Math.abs(mean.mean() - seen);
        double slight = switch (measure.sort()) {
            case TIME -> 0.01 * recorded.value(Seen.STAY);
            case SHARE -> 0.005;
            case COUNT -> measure.step().isEmpty() ? 0 : 1;
        };
        Verdict verdict = Double.isNaN(gap)
                ? Verdict.UNKNOWN
                : gap <= NEAR * seen || gap <= slight
                        ? Verdict.AGREES
                        : gap <= reach ? Verdict.WITHIN_CHANCE : Verdict.DIFFERS;
        return new Row(measure, seen, mean.mean(), Math.max(0, mean.mean() - reach), mean.mean() + reach, verdict);
    }

    List<Row> overall() {
        return recorded.values.keySet().stream()
                .filter(measure -> measure.step().isEmpty())
                .map(this::row)
                .filter(row -> row.measure.sort() != Seen.Sort.SHARE || row.recorded + row.simulated > 0)
                .filter(row -> !row.measure.label().startsWith(Seen.STAY_OF) || row.verdict != Verdict.UNKNOWN)
                .toList();
    }

    /** Says where the log has more at a step at once than the model has room for. */
    List<String> overflows() {
        return steps.entrySet().stream()
                .flatMap(step -> {
                    IntSummaryStatistics peaks = runs.stream()
                            .mapToInt(run -> run.peaks.getOrDefault(step.getKey(), 0))
                            .summaryStatistics();
                    int seen = recorded.peaks.getOrDefault(step.getKey(), 0);
                    return peaks.getMin() > 0 && peaks.getMin() == peaks.getMax() && seen > peaks.getMax()
                            ? Stream.of("The log has " + seen + " at " + step.getValue()
                                    + " at once, and the model never more than " + peaks.getMax() + ".")
                            : Stream.<String>empty();
                })
                .toList();
    }

    List<Row> at(String step) {
        return Stream.of(Seen.visitsTo(step), Seen.waitFor(step), Seen.timeAt(step))
                .map(this::row)
                .toList();
    }

    List<Row> all() {
        return Stream.concat(overall().stream(), steps.keySet().stream().flatMap(step -> at(step).stream()))
                .toList();
    }

    String text(Seen.Measure measure, double value) {
        return Double.isNaN(value)
                ? "–"
                : switch (measure.sort()) {
                    case TIME -> history.duration(value);
                    case SHARE -> Quantities.percent(value);
                    case COUNT -> Quantities.number(value);
                };
    }
}
