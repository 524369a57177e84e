package io.flowreel.analysis.internal.metrics;

import static io.flowreel.analysis.internal.maths.Samples.mean;
import static io.flowreel.analysis.internal.maths.Samples.quantile;
import static io.flowreel.analysis.internal.metrics.Quantity.COUNT;
import static io.flowreel.analysis.internal.metrics.Quantity.DURATION;
import static io.flowreel.analysis.internal.metrics.Quantity.SHARE;
import static io.flowreel.analysis.internal.metrics.Quantity.VALUE;
import static io.flowreel.analysis.internal.metrics.WhenAbsent.NO_VALUE;
import static io.flowreel.analysis.internal.metrics.WhenAbsent.ZERO;
import static io.flowreel.analysis.internal.metrics.WhenAbsent.ZERO_IF_IN_ANY_RUN;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.metrics.Measurable.Balks;
import io.flowreel.analysis.internal.metrics.Measurable.Blocking;
import io.flowreel.analysis.internal.metrics.Measurable.Level;
import io.flowreel.analysis.internal.metrics.Measurable.Passes;
import io.flowreel.analysis.internal.metrics.Measurable.Slots;
import io.flowreel.analysis.internal.metrics.Measurable.Stays;
import io.flowreel.analysis.internal.metrics.Measurable.Target;
import io.flowreel.analysis.internal.metrics.Measurable.Units;
import io.flowreel.analysis.internal.metrics.Measurable.Uses;
import io.flowreel.analysis.internal.metrics.Measurable.Values;
import io.flowreel.analysis.internal.metrics.Measurable.Visits;
import io.flowreel.analysis.internal.metrics.Measurable.Waits;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Every metric, each declared once. Its id is its name in lower case. Runs are measured, and tables, page and terminal are
 * written, from this list and in its order.
 */
@SuppressWarnings("ImmutableEnumChecker") // the computations keep nothing
public enum Metric {
    ARRIVALS(Visits.class, COUNT, ZERO, "Arrived", "Arrived", Visits::arrived),
    DEPARTURES(Visits.class, COUNT, ZERO, "Left", "Left", Visits::left),
    IN_SYSTEM_AT_END(
            Visits.class,
            COUNT,
            ZERO,
            "Still there at the end",
            "Still there at end",
            of -> of.present().at(of.window().until())),
    MEAN_TIME_IN_SYSTEM(
            Visits.class,
            DURATION,
            NO_VALUE,
            "Average time from arriving to leaving",
            "Arriving to leaving",
            of -> mean(of.lengths())),
    MEAN_WAIT(Waits.class, DURATION, NO_VALUE, "Average {stay}", "Average", of -> mean(of.served())),
    MEDIAN_WAIT(Waits.class, DURATION, NO_VALUE, "Median {stay}", "Median", of -> quantile(of.served(), 0.5)),
    P95_WAIT(
            Waits.class,
            DURATION,
            NO_VALUE,
            "95th percentile of the {stay}",
            "95% within",
            of -> quantile(of.served(), 0.95)),
    STILL_WAITING(
            Waits.class,
            COUNT,
            ZERO,
            "{words}: still there at the end",
            "Still there at end",
            of -> of.length().at(of.window().until())),
    RENEGED(Waits.class, COUNT, ZERO, "{words}: gave up", "Gave up", Waits::reneged),
    BALKED(Balks.class, COUNT, ZERO, "{words}: did not join", "Did not join", Balks::count),
    MEAN_QUEUE_LENGTH(
            Waits.class,
            COUNT,
            ZERO,
            "{words}: average number",
            "Average number",
            of -> of.time() / of.window().length()),
    MAX_QUEUE_LENGTH(
            Waits.class,
            COUNT,
            ZERO,
            "{words}: most at once",
            "Most at once",
            of -> of.length().peak(of.window().from(), of.window().until())),
    MEAN_IN_USE(
            Uses.class,
            COUNT,
            ZERO,
            "{words}: average units in use",
            "",
            of -> of.time() / of.window().length()),
    UTILISATION(
            Units.class,
            SHARE,
            ZERO_IF_IN_ANY_RUN,
            "{words}: share of time in use",
            "In use",
            of -> of.busy() / of.staffed()),
    MEAN_TIME_BETWEEN(
            Passes.class, DURATION, NO_VALUE, "Average time from {name}", "Average", of -> mean(of.finished())),
    MEDIAN_TIME_BETWEEN(
            Passes.class, DURATION, NO_VALUE, "Median time from {name}", "Median", of -> quantile(of.finished(), 0.5)),
    P95_TIME_BETWEEN(
            Passes.class,
            DURATION,
            NO_VALUE,
            "95th percentile of the time from {name}",
            "95% within",
            of -> quantile(of.finished(), 0.95)),
    FINISHED(Passes.class, COUNT, ZERO, "Got from {name}", "Finished", of -> of.finished().length),
    UNFINISHED(
            Passes.class,
            COUNT,
            ZERO,
            "Did not get from {name}",
            "Unfinished",
            of -> of.begun() - of.finished().length - of.backwards()),
    OUT_OF_ORDER(Passes.class, COUNT, ZERO, "In the wrong order, from {name}", "", Passes::backwards),
    SHARE_WITHIN_TARGET(
            Target.class,
            SHARE,
            NO_VALUE,
            "Within the target, from {name}",
            "Within target",
            of -> (double) of.met() / of.due()),
    MEAN_VALUE(Values.class, VALUE, NO_VALUE, "{words}: average", "Value", of -> mean(of.recorded())),
    MEAN_LEVEL(
            Level.class,
            VALUE,
            NO_VALUE,
            "{words}: average level",
            "Value",
            of -> of.level().area(of.window().from(), of.window().until())
                    / of.window().length()),
    FINAL_LEVEL(
            Level.class,
            VALUE,
            NO_VALUE,
            "{words}: at the end",
            "Value",
            of -> of.level().at(of.window().until())),
    MEAN_STAY(Stays.class, DURATION, NO_VALUE, "{words}: average length", "Average", of -> mean(of.lengths())),
    P95_STAY(
            Stays.class,
            DURATION,
            NO_VALUE,
            "{words}: 95th percentile of the length",
            "95% within",
            of -> quantile(of.lengths(), 0.95)),
    OCCUPANCY_AT_END(
            Stays.class,
            COUNT,
            ZERO,
            "{words}: still there at the end",
            "Still there at end",
            of -> of.number().at(of.window().until())),
    MEAN_OCCUPANCY(
            Stays.class,
            COUNT,
            ZERO,
            "{words}: average number",
            "Average number",
            of -> of.time() / of.window().length()),
    MAX_OCCUPANCY(
            Stays.class,
            COUNT,
            ZERO,
            "{words}: most at once",
            "Most at once",
            of -> of.number().peak(of.window().from(), of.window().until())),
    SHARE_BLOCKED(
            Blocking.class,
            SHARE,
            ZERO,
            "{words}: share of time blocked",
            "Blocked",
            of -> of.blocked() / of.staffed()),
    SLOTS(Slots.class, COUNT, ZERO, "{words}: slots", "Slots", Slots::offered),
    SLOTS_UNUSED(Slots.class, COUNT, ZERO, "{words}: slots unused", "Unused", Slots::unused);

    public final Class<? extends Measurable> subject;
    public final Quantity quantity;
    public final WhenAbsent whenAbsent;

    /** The heading of its column in the page's table of its subject; empty if only the files have it. */
    public final String heading;

    private final String label;
    private final ToDoubleFunction<Measurable> computation;

    /**
     * Declares a metric.
     *
     * @param label may have one slot for what the figure is of: <code>{name}</code> as it is, <code>{words}</code> as a
     *     reader would write it, or <code>{stay}</code> for a noun such as "wait for treatment"
     */
    <S extends Measurable> Metric(
            Class<S> subject,
            Quantity quantity,
            WhenAbsent whenAbsent,
            String label,
            String heading,
            ToDoubleFunction<S> computation) {
        this.subject = subject;
        this.quantity = quantity;
        this.whenAbsent = whenAbsent;
        this.label = label;
        this.heading = heading;
        this.computation = measured -> computation.applyAsDouble(subject.cast(measured));
    }

    /** Works out every metric of a subject. */
    public static void measure(Measurable subject, ObjDoubleConsumer<Metric> result) {
        for (Metric metric : values()) {
            if (metric.subject.isInstance(subject)) {
                result.accept(metric, metric.computation.applyAsDouble(subject));
            }
        }
    }

    /** The metrics of some subjects that the page's tables show. */
    public static List<Metric> tabulated(Class<?>... subjects) {
        return Arrays.stream(values())
                .filter(metric -> !metric.heading.isEmpty() && List.of(subjects).contains(metric.subject))
                .toList();
    }

    /** The figure of this metric for an event or a store, over everyone. */
    public FigureKey of(String name) {
        return new FigureKey(this, name, FigureKey.Scope.ALL, "");
    }

    /** That figure in words that stand alone. */
    public String label(String name) {
        if (label.contains("{stay}")) {
            return label.replace("{stay}", StayNames.stay(name));
        }
        return label.contains("{words}")
                ? label.replace("{words}", Labels.inWords(name))
                : label.replace("{name}", name);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
