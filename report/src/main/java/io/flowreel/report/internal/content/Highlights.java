package io.flowreel.report.internal.content;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.metrics.Quantity;
import io.flowreel.analysis.internal.scenarios.FigureNames;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.Shortfall;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the few figures that matter. Those who left unserved are among them whenever they are a real share. */
public final class Highlights {
    private static final double REAL_SHARE = 0.01;
    private static final List<Metric> OWN =
            List.of(Metric.TOTAL, Metric.MEAN_VALUE, Metric.MEAN_LEVEL, Metric.SLOTS_UNUSED);
    private static final List<Metric> OTHERS = List.of(
            Metric.UNSERVED,
            Metric.MEAN_WAIT,
            Metric.STILL_WAITING,
            Metric.MEAN_DURATION,
            Metric.SHARE_BLOCKED,
            Metric.DEPARTURES);

    /** In the order in which they are shown. */
    public final List<FigureDisplay> headlines = new ArrayList<>();

    /** What to say of headlines that a model names and no run has. */
    public final List<String> missing = new ArrayList<>();

    private final ReportContent content;
    private final boolean losesMany;
    public final boolean chosenByUser;

    /**
     * Chooses for a report.
     *
     * @throws InputException if the options name a figure that no run has
     */
    public Highlights(ReportContent content) {
        this.content = content;
        losesMany = content.highest(Metric.SHARE_UNSERVED.of("")) >= REAL_SHARE;
        var named = new LinkedHashMap<FigureKey, HeadlineSpec>();
        content.scenarios().all().values().forEach(scenario -> scenario.headlines.forEach(named::putIfAbsent));
        named.values().forEach(spec -> headlines.add(new FigureDisplay(content, found(spec))));
        chosenByUser = !named.isEmpty();
        if (!chosenByUser) {
            usual().forEach(key -> headlines.add(new FigureDisplay(content, key)));
            addWhatDiffers();
        } else if (content.baseline().settings.wanted().headlines().isEmpty()) {
            targets()
                    .filter(key -> headlines.stream()
                            .noneMatch(figure -> figure.key.name().equals(key.name())))
                    .forEach(key -> headlines.add(new FigureDisplay(content, key)));
        }
        boolean shown = headlines.stream()
                .anyMatch(figure -> List.of(Metric.UNSERVED, Metric.SHARE_UNSERVED, Metric.RENEGED, Metric.BALKED)
                        .contains(figure.key.metric()));
        if (losesMany && !shown) {
            headlines.add(
                    chosenByUser ? headlines.size() : 0, new FigureDisplay(content, Metric.SHARE_UNSERVED.of("")));
        }
    }

    private Highlights(Highlights all, ReportContent others) {
        content = others;
        losesMany = all.losesMany;
        chosenByUser = all.chosenByUser;
        missing.addAll(all.missing);
        all.headlines.forEach(figure -> headlines.add(figure.within(others)));
    }

    /** The same figures, in the units that suit other scenarios. */
    public Highlights within(ReportContent others) {
        return new Highlights(this, others);
    }

    private HeadlineSpec found(HeadlineSpec spec) {
        Collection<MeasuredScenario> scenarios = content.scenarios().all().values();
        if (!content.baseline().settings.wanted().headlines().isEmpty()) {
            return spec.about(FigureNames.require(spec.figure(), scenarios));
        }
        Optional<FigureKey> key = FigureNames.find(spec.figure(), scenarios);
        if (key.isEmpty()) {
            missing.add("The model's headline " + spec.figure() + " is in no run. "
                    + FigureNames.missing(spec.figure(), scenarios));
        }
        return key.map(spec::about).orElse(spec);
    }

    private Stream<FigureKey> targets() {
        Metric share = losesMany ? Metric.SHARE_SERVED_WITHIN_TARGET : Metric.SHARE_WITHIN_TARGET;
        return content.namesOf(share).stream().map(share::of);
    }

    /** Targets, the main wait, the time in the system and the busiest place. One recorded log also says how many came. */
    private List<FigureKey> usual() {

        List<FigureKey> wait = content.queues().stream()
                .filter(unused -> content.hasQueues())
                .limit(1)
                .map(Metric.MEAN_WAIT::of)
                .toList();
        boolean anyWaits = wait.stream()
                .anyMatch(key -> content.highest(key) > 0 || content.highest(key.with(Metric.STILL_WAITING)) > 0);
        FigureKey time = (losesMany ? Metric.MEAN_TIME_SERVED : Metric.MEAN_TIME_IN_SYSTEM).of("");
        boolean skewed = content.highest(time) > 2 * content.highest(Metric.MEDIAN_TIME_IN_SYSTEM.of("")) && !losesMany;
        return Stream.of(
                        content.baseline().days.isEmpty()
                                ? Stream.<FigureKey>empty()
                                : Stream.of(Metric.ARRIVALS.of("")),
                        wait.stream().filter(unused -> anyWaits),
                        targets(),
                        skewed ? Stream.of(Metric.MEDIAN_TIME_IN_SYSTEM.of(""), time) : Stream.of(time),
                        Stream.concat(
                                        content.ranked(Metric.UTILISATION).stream()
                                                .map(Metric.UTILISATION::of),
                                        content.ranked(Metric.MEAN_OCCUPANCY).stream()
                                                .map(Metric.MEAN_OCCUPANCY::of))
                                .limit(1))
                .flatMap(keys -> keys)
                .map(this::withUnfinished)
                .toList();
    }

    /** The estimate in place of a mean that is too low, if every scenario's window can tell. */
    private FigureKey withUnfinished(FigureKey mean) {
        Set<Shortfall> all = content.scenarios().all().values().stream()
                .map(scenario -> Shortfall.of(scenario, mean))
                .collect(Collectors.toSet());
        return Shortfall.estimateOf(mean)
                .filter(unused -> all.contains(Shortfall.ESTIMATED) && !all.contains(Shortfall.UNKNOWN))
                .orElse(mean);
    }

    /** The model's own figure that differs most; or any other, if no headline does. */
    private void addWhatDiffers() {
        boolean anyDiffers = headlines.stream()
                .anyMatch(figure -> figure.key.metric() != Metric.UTILISATION
                        && change(figure, content.baseline().confidence()) > 0);
        List<FigureDisplay> others = Stream.concat(OWN.stream(), anyDiffers ? Stream.empty() : OTHERS.stream())
                .filter(unused -> content.compares())
                .flatMap(metric -> content.namesOf(metric).stream().map(metric::of))
                .map(key -> key.metric() == Metric.TOTAL && content.isOnlyCounted(key.name())
                        ? key.with(Metric.COUNT)
                        : key)
                .map(key -> new FigureDisplay(content, key))
                .filter(figure -> change(figure, 0) > 0)
                .toList();
        // Among many figures some differ by chance, so each must pass a stricter test: Bonferroni's.
        double level = 1 - (1 - content.baseline().confidence()) / Math.max(1, others.size());
        others.stream()
                .filter(figure -> change(figure, level) > 0)
                .max(Comparator.comparingDouble(figure -> change(figure, level)))
                .ifPresent(figure -> headlines.add(anyDiffers ? headlines.size() : 0, figure));
    }

    private double change(FigureDisplay figure, double level) {
        List<ReportContent.Scenario> all = content.all();
        return Stream.concat(content.drawn().stream(), Stream.of(all.get(all.size() - 1)))
                .filter(scenario -> scenario.index() > 0)
                .mapToDouble(scenario -> figure.clearChange(scenario.figures(), level))
                .max()
                .orElse(0);
    }

    /** The figure that runs are ranked by. */
    public FigureDisplay main() {
        // Unless the user says otherwise it is a time, since most runs of a model may lose nobody.
        return headlines.stream()
                .filter(figure ->
                        figure.better != 0 && (chosenByUser || figure.key.metric().quantity == Quantity.DURATION))
                .findFirst()
                .orElse(headlines.get(0));
    }

    /** The headline in which a scenario differs clearly: the first, if the user chose them, and else the one that differs most. */
    public Optional<FigureDisplay> leading(MeasuredScenario scenario) {
        ToDoubleFunction<FigureDisplay> size = figure -> figure.clearChange(scenario, scenario.confidence());
        Stream<FigureDisplay> clear = headlines.stream().filter(figure -> size.applyAsDouble(figure) > 0);
        // A change in the number of units always changes their utilisation, which is seldom why it was made.
        return chosenByUser
                ? clear.findFirst()
                : clear.max(Comparator.comparing((FigureDisplay figure) -> figure.key.metric() != Metric.UTILISATION)
                        .thenComparingDouble(size));
    }

    /** Those whom a wait leaves out. */
    public List<FigureDisplay> leftOutOf(FigureKey wait) {
        return (content.givingUp().isEmpty()
                        ? Stream.of(Metric.STILL_WAITING, Metric.RENEGED, Metric.BALKED)
                        : Stream.of(Metric.STILL_WAITING, Metric.UNSERVED))
                .map(wait::with)
                .filter(key ->
                        wait.metric().subject == Measurable.Waits.class && wait.metric().quantity == Quantity.DURATION)
                .filter(key -> key.metric() == Metric.STILL_WAITING
                        ? wait.metric() != Metric.ESTIMATED_WAIT
                        : content.highest(key) > 0)
                .map(key -> new FigureDisplay(content, key))
                .toList();
    }

    /** The headline figures with what they leave out, and how many came and went. */
    public List<FigureDisplay> compared() {
        var figures = new LinkedHashMap<FigureKey, FigureDisplay>();
        for (FigureDisplay figure : headlines) {
            figures.put(figure.key, figure);
            leftOutOf(figure.key).forEach(other -> figures.putIfAbsent(other.key, other));
        }
        Stream.of(Metric.ARRIVALS, Metric.DEPARTURES)
                .forEach(metric -> figures.putIfAbsent(metric.of(""), new FigureDisplay(content, metric.of(""))));
        return List.copyOf(figures.values());
    }

    /** The runs that would make every headline's interval in every scenario as narrow as a share of its mean either way. */
    public double runsNeeded(double precision) {
        return content.scenarios().all().values().stream()
                .flatMapToDouble(scenario -> headlines.stream()
                        .mapToDouble(figure ->
                                Samples.runsNeeded(scenario.sample(figure.key), precision, scenario.confidence())))
                .filter(Double::isFinite)
                .max()
                .orElse(2);
    }
}
