package io.flowreel.core;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.engines.Engine;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.core.internal.kernel.Several;
import io.flowreel.core.internal.random.Keys;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import io.flowreel.logging.Headline;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * One run of a model: its clock, processes, random streams and log.
 *
 * <p>Events happen by time, then in the order in which they were scheduled. Only one piece of a model's code runs at
 * any moment, so a model needs no locks. A {@link Trial} makes a simulation for each run; to run one by hand, set it
 * up and call {@link #run}.
 */
public final class Simulation {
    static {
        Kernel.findBy(sim -> sim.kernel);
    }

    private final Kernel kernel;
    private final Map<String, RandomStream> streams = new HashMap<>();
    private final long runKey;
    private int entities;

    /** Makes run 1 of a seed. */
    public Simulation(long seed) {
        this(seed, 1);
    }

    Simulation(long seed, int runNumber) {
        kernel = new Kernel(runNumber, Engine.Kind.chosen());
        runKey = Keys.mix(seed, runNumber);
        kernel.seed = seed;
        limits(Limits.defaults());
    }

    /** The simulated time. */
    public double now() {
        return kernel.now();
    }

    /** The number of this run in its trial, from 1. */
    public int runNumber() {
        return kernel.runNumber;
    }

    /** The run's logger: for rows of your own, and to say what unit time is in and when it starts. */
    public EventLogger logger() {
        return kernel.logger;
    }

    /** The stream of a name. What it gives depends only on the seed, the run's number and the name. */
    public RandomStream random(String name) {
        return streams.computeIfAbsent(
                Checks.name("A stream", name),
                unused -> new RandomStream(
                        Keys.mix(runKey, name),
                        streams.size(),
                        text -> kernel.warnings.add(
                                "chances of " + name,
                                "",
                                () -> "A choice from the stream " + Phrases.quoted(name) + " " + text)));
    }

    /** Sends an entity at time 0 and another after each gap. Each runs the body, then departs. */
    public void arrivals(DoubleSupplier gap, Consumer<Entity> body) {
        arrivals(Arrivals.withGaps(gap), body);
    }

    /** Sends an entity at each of the times. Each runs the body, then departs. */
    public void arrivals(Arrivals times, Consumer<Entity> body) {
        times.start(this, true, body);
    }

    /**
     * Sends entities that have no process, at full speed on any JDK. The callback sets each on its way with
     * {@link Waitable#then} and {@link Entity#after}, and the last callback calls {@link Entity#depart}.
     */
    public void callbackArrivals(Arrivals times, Consumer<Entity> onArrival) {
        times.start(this, false, onArrival);
    }

    /** Makes one entity arrive now. Its body starts in this instant, after the calling code next waits. */
    public Entity entity(Consumer<Entity> body) {
        Entity entity = newEntity(kernel.childKey(), "", true);
        return entity.start(entity, body);
    }

    Entity newEntity(long key, Object origin, boolean blocking) {
        return new Entity(new Actor(kernel, key, ++entities, origin, blocking));
    }

    /** Starts a process that is not logged, in this instant, after the calling code next waits. */
    public SimProcess process(String name, Consumer<SimProcess> body) {
        var process = new SimProcess(new Actor(kernel, kernel.childKey(), 0, Checks.name("A process", name), true));
        return process.start(process, body);
    }

    /**
     * Runs a callback after a delay. A callback cannot block.
     *
     * @throws IllegalArgumentException if the delay is negative, NaN or infinite
     */
    public Scheduled schedule(double delay, Runnable callback) {
        kernel.willRun(requireNonNull(callback, "callback"));
        return new Scheduled(kernel, kernel.schedule(delay, null, callback));
    }

    /** Something that happens a delay from now, and gives the time then: a deadline for {@link #firstOf}. */
    public Waitable<Double> timeout(double delay) {
        var signal = new Signal<Double>(this, "time-out");
        kernel.schedule(delay, null, () -> signal.fire(now()));
        return signal;
    }

    /** Happens with the first of several things, and gives that one. Requests among the rest leave their queues. */
    public Waitable<Waitable<?>> firstOf(Waitable<?>... things) {
        return several(things, false);
    }

    /** Happens when all of several things have, and gives the last. */
    public Waitable<Waitable<?>> allOf(Waitable<?>... things) {
        return several(things, true);
    }

    private Waitable<Waitable<?>> several(Waitable<?>[] things, boolean all) {
        return new Waitable<>(new Several<Waitable<?>>(kernel, List.of(things), Waitable::asWait, all)) {};
    }

    /** Names a figure for the first screen of the report, such as {@code "total:cost"}: the words of {@code summary.csv}. */
    public Headline headline(String figure) {
        return kernel.logger.headline(figure);
    }

    /** Logs that something happens now. The report gives its count and its rate. */
    public void count(String name) {
        record(name, 1);
    }

    /** Logs a value of the model's own, as a {@code measure} row. The report gives its total, mean, quantiles and histogram. */
    public void record(String name, double value) {
        var kind = new Kind(Role.MEASURE.type, Checks.name("A measure", name), "");
        kernel.logFact(kind, Numbers.text(Checks.finite("The value of " + Phrases.quoted(name), value)));
    }

    /**
     * Ends the run, before its duration, at the first instant after whose events a condition holds. The condition must not
     * change anything.
     */
    public void stopWhen(BooleanSupplier condition) {
        kernel.ending.stopWhen(requireNonNull(condition, "condition"));
    }

    /**
     * Shuts the doors at a time: all arrivals stop, and the run ends when the last entity has left. If its duration comes first,
     * there is a warning.
     */
    public void closeAt(double time) {
        kernel.ending.closeAt(Checks.notNegative("The closing time", time));
    }

    /** Sets where this run is stopped if it runs away. */
    public void limits(Limits limits) {
        limits.applyTo(kernel.guards);
    }

    /**
     * Runs, once, every event before the duration, and returns the log. The log is sealed before waiting processes
     * are unwound, so their {@code finally} blocks add nothing to it.
     *
     * @throws ModelException if the model throws or passes a limit
     */
    public EventLog run(double duration) {
        return kernel.run(duration);
    }
}
