package io.flowreel.analysis.internal.metrics;

import static io.flowreel.analysis.internal.maths.Samples.mean;
import static io.flowreel.analysis.internal.maths.Samples.quantile;
import static io.flowreel.analysis.internal.metrics.Quantity.DURATION;
import static io.flowreel.analysis.internal.metrics.Quantity.NUMBER;
import static io.flowreel.analysis.internal.metrics.Quantity.PER_TIME;
import static io.flowreel.analysis.internal.metrics.Quantity.SHARE;
import static io.flowreel.analysis.internal.metrics.Quantity.VALUE;
import static io.flowreel.analysis.internal.metrics.WhenAbsent.NO_VALUE;
import static io.flowreel.analysis.internal.metrics.WhenAbsent.ZERO;
import static io.flowreel.analysis.internal.metrics.WhenAbsent.ZERO_IF_IN_ANY_RUN;

import io.flowreel.analysis.internal.maths.Sum;
import io.flowreel.analysis.internal.metrics.Measurable.Balks;
import io.flowreel.analysis.internal.metrics.Measurable.Blocking;
import io.flowreel.analysis.internal.metrics.Measurable.Durations;
import io.flowreel.analysis.internal.metrics.Measurable.Fullness;
import io.flowreel.analysis.internal.metrics.Measurable.Level;
import io.flowreel.analysis.internal.metrics.Measurable.Losses;
import io.flowreel.analysis.internal.metrics.Measurable.Occupied;
import io.flowreel.analysis.internal.metrics.Measurable.Passes;
import io.flowreel.analysis.internal.metrics.Measurable.Served;
import io.flowreel.analysis.internal.metrics.Measurable.Slots;
import io.flowreel.analysis.internal.metrics.Measurable.Stays;
import io.flowreel.analysis.internal.metrics.Measurable.Target;
import io.flowreel.analysis.internal.metrics.Measurable.Units;
import io.flowreel.analysis.internal.metrics.Measurable.Uses;
import io.flowreel.analysis.internal.metrics.Measurable.Values;
import io.flowreel.analysis.internal.metrics.Measurable.Visits;
import io.flowreel.analysis.internal.metrics.Measurable.Waits;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Every metric, each declared once. Its id is its name in lower case, with a number for the N of a family. Runs are measured, and tables, page and terminal are
 * written, from this list and in its order.
 */
@SuppressWarnings("ImmutableEnumChecker") // the computations keep nothing
public enum Metric {
    ARRIVALS(Visits.class, NUMBER, ZERO, "Arrived", "Arrived", Visits::arrived),
    DEPARTURES(Visits.class, NUMBER, ZERO, "Left", "Left", Visits::left),
    IN_SYSTEM_AT_END(
            Visits.class,
            NUMBER,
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
    MEDIAN_TIME_IN_SYSTEM(
            Visits.class,
            DURATION,
            NO_VALUE,
            "Median time from arriving to leaving",
            "",
            of -> quantile(of.lengths(), 0.5)),
    P95_TIME_IN_SYSTEM(
            Visits.class,
            DURATION,
            NO_VALUE,
            "95th percentile of the time from arriving to leaving",
            "",
            of -> quantile(of.lengths(), 0.95)),
    PN_TIME_IN_SYSTEM(
            Visits.class,
            DURATION,
            NO_VALUE,
            "{nth} percentile of the time from arriving to leaving",
            "",
            (of, n) -> quantile(of.lengths(), n / 100)),
    MEAN_TIME_SERVED(
            Served.class,
            DURATION,
            NO_VALUE,
            "Average time from arriving to leaving, if served",
            "",
            of -> mean(of.finished())),
    ESTIMATED_TIME_IN_SYSTEM(
            Served.class,
            DURATION,
            NO_VALUE,
            "Estimated average time from arriving to leaving",
            "",
            of -> of.withUnfinished().value()),
    UNSERVED(Losses.class, NUMBER, ZERO, "{words}: left unserved", "Left unserved", Losses::lost),
    SHARE_UNSERVED(
            Losses.class,
            SHARE,
            NO_VALUE,
            "{words}: share who left unserved",
            "Share",
            of -> (double) of.lost() / of.came()),
    MEAN_WAIT(Waits.class, DURATION, NO_VALUE, "Average {stay}", "Average", of -> mean(of.finished())),
    MEDIAN_WAIT(Waits.class, DURATION, NO_VALUE, "Median {stay}", "Median", of -> quantile(of.finished(), 0.5)),
    P95_WAIT(
            Waits.class,
            DURATION,
            NO_VALUE,
            "95th percentile of the {stay}",
            "95% within",
            of -> quantile(of.finished(), 0.95)),
    PN_WAIT(
            Waits.class,
            DURATION,
            NO_VALUE,
            "{nth} percentile of the {stay}",
            "{n}% within",
            (of, n) -> quantile(of.finished(), n / 100)),
    ESTIMATED_WAIT(
            Waits.class,
            DURATION,
            NO_VALUE,
            "Estimated average {stay}",
            "With the unfinished",
            of -> of.withUnfinished().value()),
    STILL_WAITING(
            Waits.class,
            NUMBER,
            ZERO,
            "{words}: still there at the end",
            "Still there at end",
            of -> of.length().at(of.window().until())),
    RENEGED(Waits.class, NUMBER, ZERO, "{words}: gave up", "Gave up", Waits::reneged),
    BALKED(Balks.class, NUMBER, ZERO, "{words}: did not join", "Did not join", Balks::count),
    MEAN_QUEUE_LENGTH(
            Waits.class,
            NUMBER,
            ZERO,
            "{words}: average number",
            "Average number",
            of -> of.length().time(of.window()) / of.window().length()),
    MAX_QUEUE_LENGTH(
            Waits.class,
            NUMBER,
            ZERO,
            "{words}: most at once",
            "Most at once",
            of -> of.length().peak(of.window())),
    MEAN_DURATION(Durations.class, DURATION, NO_VALUE, "{words}: average stay", "Average", of -> mean(of.finished())),
    MEDIAN_DURATION(
            Durations.class, DURATION, NO_VALUE, "{words}: median stay", "Median", of -> quantile(of.finished(), 0.5)),
    P95_DURATION(
            Durations.class,
            DURATION,
            NO_VALUE,
            "{words}: 95th percentile of the stay",
            "95% within",
            of -> quantile(of.finished(), 0.95)),
    PN_DURATION(
            Durations.class,
            DURATION,
            NO_VALUE,
            "{words}: {nth} percentile of the stay",
            "{n}% within",
            (of, n) -> quantile(of.finished(), n / 100)),
    ESTIMATED_DURATION(
            Durations.class,
            DURATION,
            NO_VALUE,
            "{words}: estimated average stay",
            "With the unfinished",
            of -> of.withUnfinished().value()),
    MEAN_IN_USE(
            Uses.class,
            NUMBER,
            ZERO,
            "{words}: average units in use",
            "",
            of -> of.units().time(of.window()) / of.window().length()),
    UTILISATION(
            Units.class,
            SHARE,
            ZERO_IF_IN_ANY_RUN,
            "{words}: share of time in use",
            "In use",
            of -> of.busy() / of.staffed()),
    SHARE_FULL(
            Fullness.class,
            SHARE,
            ZERO_IF_IN_ANY_RUN,
            "{words}: share of time full",
            "Full",
            of -> of.full() / of.open()),
    P85_IN_USE(
            Occupied.class,
            NUMBER,
            ZERO_IF_IN_ANY_RUN,
            "{words}: number that suffices 85% of the time",
            "Enough for 85%",
            of -> of.occupancy().suffice(0.85)),
    P95_IN_USE(
            Occupied.class,
            NUMBER,
            ZERO_IF_IN_ANY_RUN,
            "{words}: number that suffices 95% of the time",
            "Enough for 95%",
            of -> of.occupancy().suffice(0.95)),
    PN_IN_USE(
            Occupied.class,
            NUMBER,
            ZERO_IF_IN_ANY_RUN,
            "{words}: number that suffices {n}% of the time",
            "Enough for {n}%",
            (of, n) -> of.occupancy().suffice(n / 100)),
    DELAY_WITH_N(
            Occupied.class,
            SHARE,
            ZERO_IF_IN_ANY_RUN,
            "{words}: chance of delay with {n}",
            "Delay with {n}",
            (of, n) -> of.occupancy().delay(n.intValue())),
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
    PN_TIME_BETWEEN(
            Passes.class,
            DURATION,
            NO_VALUE,
            "{nth} percentile of the time from {name}",
            "{n}% within",
            (of, n) -> quantile(of.finished(), n / 100)),
    FINISHED(Passes.class, NUMBER, ZERO, "Got from {name}", "Finished", of -> of.finished().length),
    UNFINISHED(
            Passes.class,
            NUMBER,
            ZERO,
            "Did not get from {name}",
            "Unfinished",
            of -> of.begun() - of.finished().length - of.backwards()),
    OUT_OF_ORDER(Passes.class, NUMBER, ZERO, "In the wrong order, from {name}", "", Passes::backwards),
    SHARE_WITHIN_TARGET(
            Target.class,
            SHARE,
            NO_VALUE,
            "Within the target, from {name}",
            "Within target",
            of -> (double) of.met() / of.due()),
    SHARE_SERVED_WITHIN_TARGET(
            Target.class,
            SHARE,
            NO_VALUE,
            "Served within the target, from {name}",
            "Of those served",
            of -> (double) of.servedMet() / of.servedDue()),
    COUNT(Values.class, NUMBER, ZERO, "{words}", "Count", of -> of.recorded().length),
    RATE(Values.class, PER_TIME, ZERO, "{words}: rate", "Rate", of -> of.recorded().length / of.time()),
    TOTAL(Values.class, VALUE, ZERO, "{words} in all", "Total", of -> Sum.of(of.recorded())),
    MEAN_VALUE(Values.class, VALUE, NO_VALUE, "{words}: average", "Average", of -> mean(of.recorded())),
    MEDIAN_VALUE(Values.class, VALUE, NO_VALUE, "{words}: median", "Median", of -> quantile(of.recorded(), 0.5)),
    P95_VALUE(
            Values.class,
            VALUE,
            NO_VALUE,
            "{words}: 95th percentile",
            "95% up to",
            of -> quantile(of.recorded(), 0.95)),
    PN_VALUE(
            Values.class,
            VALUE,
            NO_VALUE,
            "{words}: {nth} percentile",
            "{n}% up to",
            (of, n) -> quantile(of.recorded(), n / 100)),
    MEAN_LEVEL(
            Level.class,
            VALUE,
            NO_VALUE,
            "{words}: average level",
            "Average level",
            of -> of.level().area(of.window().from(), of.window().until())
                    / of.window().length()),
    FINAL_LEVEL(
            Level.class,
            VALUE,
            NO_VALUE,
            "{words}: at the end",
            "At the end",
            of -> of.level().at(of.window().until())),
    OCCUPANCY_AT_END(
            Stays.class,
            NUMBER,
            ZERO,
            "{words}: still there at the end",
            "Still there at end",
            of -> of.number().at(of.window().until())),
    MEAN_OCCUPANCY(
            Stays.class,
            NUMBER,
            ZERO,
            "{words}: average number",
            "Average number",
            of -> of.number().time(of.window()) / of.window().length()),
    MAX_OCCUPANCY(
            Stays.class,
            NUMBER,
            ZERO,
            "{words}: most at once",
            "Most at once",
            of -> of.number().peak(of.window())),
    SHARE_BLOCKED(
            Blocking.class,
            SHARE,
            ZERO,
            "{words}: share of time blocked",
            "Blocked",
            of -> of.blocked() / of.staffed()),
    SLOTS(Slots.class, NUMBER, ZERO, "{words}: slots", "Slots", Slots::offered),
    SLOTS_UNUSED(Slots.class, NUMBER, ZERO, "{words}: slots unused", "Unused", Slots::unused);

    public final Class<? extends Measurable> subject;
    public final Quantity quantity;
    public final WhenAbsent whenAbsent;

    /** The heading of its column in the page's table of its subject; empty if only the files have it. */
    final String heading;

    final String label;
    private final boolean isFamily;
    private final ToDoubleBiFunction<Measurable, Double> computation;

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
        this(subject, quantity, whenAbsent, label, heading, (of, unused) -> computation.applyAsDouble(of));
    }

    /** Declares a family of metrics with a number N in their ids, and in their labels as <code>{n}</code> or <code>{nth}</code>. */
    <S extends Measurable> Metric(
            Class<S> subject,
            Quantity quantity,
            WhenAbsent whenAbsent,
            String label,
            String heading,
            ToDoubleBiFunction<S, Double> computation) {
        this.subject = subject;
        this.quantity = quantity;
        this.whenAbsent = whenAbsent;
        this.label = label;
        isFamily = label.contains("{n}") || label.contains("{nth}");
        this.heading = heading;
        this.computation = (measured, n) -> computation.applyAsDouble(subject.cast(measured), n);
    }

    /** Whether this is a family, of which only the members that are asked for are worked out. */
    public boolean isFamily() {
        return isFamily;
    }

    /** Works a member out. The number counts only in a family. */
    public double of(Measurable measured, double n) {
        return computation.applyAsDouble(measured, n);
    }

    /** The figure of this metric for an event or a store, over everyone. */
    public FigureKey of(String name) {
        return new FigureKey(this, 0, name, FigureKey.Scope.ALL, "");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
