package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.detail.Detail;
import io.flowreel.analysis.internal.maps.Transitions;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.maths.Occupancy;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Timeline;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** All that is kept of one run once its log is gone. It is small, and can be sent between machines. */
public final class MeasuredRun implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The metrics of each kind of subject, but for the families. */
    private static final Map<Class<?>, List<Metric>> USUAL = Arrays.stream(Metric.values())
            .filter(metric -> !metric.isFamily())
            .collect(Collectors.groupingBy(metric -> metric.subject));

    /** What a utilisation is a share of, where the log says when units are on shift. */
    public static final String STAFFED = "the time that was staffed";

    public final String name;
    public final Timeline timeline;
    public final Window window;
    /** The window with the warm-up before it, which the curves cover. */
    public final Window whole;

    public final Map<FigureKey, Double> values = new LinkedHashMap<>();
    public final Map<Curve.Of, double[]> curves = new LinkedHashMap<>();
    public final Map<String, Histogram> waits = new LinkedHashMap<>();
    public final Map<String, Occupancy> occupancies = new LinkedHashMap<>();

    /** Empty unless this is one of a scenario's first runs. */
    public final Detail detail = new Detail();

    /** For one recorded log, each figure's value for each day that has one. */
    public final Map<FigureKey, DoubleArrayList> days = new LinkedHashMap<>();

    /** The columns that entities can be split by. */
    public final Set<String> columns = new LinkedHashSet<>();

    /** Those that were given, or else those that the log names. */
    public final List<HeadlineSpec> headlines;

    /** The log's word for giving up or being turned away; empty if it has none. */
    public String givingUp = "";

    /** Whether means with the unfinished are by Little's law, and not by Kaplan and Meier's method. */
    public boolean warmedUp;

    public final Transitions flow = new Transitions(false);
    public final Set<String> events = new LinkedHashSet<>();
    public final List<String> notes = new ArrayList<>();
    /** What each pool's utilisation is a share of, in words. */
    public final Map<String, String> sharesOf = new LinkedHashMap<>();

    /** How the log was read from its file, and the rows of it that are in no figure. Only a log's first run has them. */
    public final List<String> readAs = new ArrayList<>();

    public final List<LeftOut> leftOut = new ArrayList<>();

    /** The pools whose number of units had to be assumed. */
    public final Map<String, Integer> assumed = new LinkedHashMap<>();

    public final Set<String> usedPools = new HashSet<>();
    public String seed = "";
    /** Whether the log has queues as such, rather than rows with no type that are all taken for steps. */
    public boolean hasArrivals;

    /** The members of families of metrics that are asked for. */
    private final List<FigureKey> asked;

    final Selection selection;

    /** Whether any of the queues that have been measured had someone waiting. */
    boolean anyWaited;

    MeasuredRun(
            String name,
            Timeline timeline,
            Window window,
            Window whole,
            List<HeadlineSpec> headlines,
            StatisticsSettings.Wanted wanted) {
        this.headlines = headlines;
        selection = wanted.only();
        var figures = new ArrayList<>(selection.named());
        headlines.forEach(headline -> figures.add(headline.figure()));
        for (Metric metric : wanted.percentiles().isEmpty() ? new Metric[0] : Metric.values()) {
            if (metric.name().startsWith("PN_")) {
                wanted.percentiles()
                        .forEach(n -> figures.add(
                                FigureKey.of(new FigureKey(metric, n, "", FigureKey.Scope.ALL, "").id(), "")));
            }
        }
        asked = figures.stream()
                .filter(key -> key.metric().isFamily())
                .map(key -> key.of("", FigureKey.Scope.ALL, ""))
                .distinct()
                .toList();
        this.name = name;
        this.timeline = timeline;
        this.window = window;
        this.whole = whole;
    }

    /** The days or weeks that the curves by the calendar are sliced into; 0 if there are none. */
    public double calendarWidth() {
        return Curve.calendarWidth(whole, 86_400 / Timeline.seconds(timeline.unit()));
    }

    /** Keeps every metric of a subject, over everyone. */
    void measure(Measurable subject, String subjectName) {
        measure(subject, subjectName, FigureKey.Scope.ALL, "");
    }

    /** Keeps every metric of a subject, for one pathway, group or unit. */
    void measure(Measurable subject, String subjectName, FigureKey.Scope scope, String part) {
        workOut(subject, subjectName, scope, part, values::put);
    }

    /** Keeps a subject's figures for one day. */
    void measureDay(Measurable subject, String subjectName) {
        workOut(
                subject,
                subjectName,
                FigureKey.Scope.ALL,
                "",
                (key, value) -> days.computeIfAbsent(key, unused -> new DoubleArrayList())
                        .add(value));
    }

    private void workOut(
            Measurable subject, String of, FigureKey.Scope scope, String part, ObjDoubleConsumer<FigureKey> result) {
        for (Metric metric : USUAL.getOrDefault(subject.getClass(), List.of())) {
            if (selection.has(metric, 0, of)) {
                result.accept(new FigureKey(metric, 0, of, scope, part), metric.of(subject, 0));
            }
        }
        for (FigureKey member : asked) {
            if (member.metric().subject.isInstance(subject) && selection.has(member.metric(), member.n(), of)) {
                result.accept(member.of(of, scope, part), member.metric().of(subject, member.n()));
            }
        }
    }

    void addCurve(Curve.Of of, Steps steps) {
        curves.put(of, Curve.slices(steps, whole));
        double width = calendarWidth();
        if (width > 0) {
            curves.put(of.calendar(), Curve.slices(steps, whole.from(), width, (int) (whole.length() / width + 1e-9)));
        }
    }

    /** Keeps how many are in a place. The queues must have been measured first. */
    void addOccupancy(String place, Supplier<Steps> count, boolean wasFull) {
        if (!selection.needsAny(Measurable.Occupied.class)) {
            return;
        }
        var occupancy = new Occupancy(
                count.get().shares(window),
                !wasFull ? Occupancy.Limit.NONE : anyWaited ? Occupancy.Limit.QUEUED : Occupancy.Limit.FULL);
        occupancies.put(place, occupancy);
        measure(new Measurable.Occupied(occupancy), place);
    }
}
