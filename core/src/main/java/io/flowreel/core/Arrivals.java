package io.flowreel.core;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.arrivals.ArrivalTimes;
import io.flowreel.core.internal.arrivals.Replay;
import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.core.internal.kernel.Opening;
import io.flowreel.core.internal.random.Keys;
import io.flowreel.files.internal.text.Numbers;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** When entities arrive, for {@link Simulation#arrivals(Arrivals, Consumer)}. Each method returns a changed copy. */
public final class Arrivals {
    private final Function<Simulation, ArrivalTimes> times;
    private final double offset;
    private final long limit;
    private final double until;
    private final @Nullable Discrete<Boolean> noShows;
    private final boolean started;

    private Arrivals(
            Function<Simulation, ArrivalTimes> times,
            double offset,
            long limit,
            double until,
            @Nullable Discrete<Boolean> noShows,
            boolean started) {
        this.times = times;
        this.offset = offset;
        this.limit = limit;
        this.until = until;
        this.noShows = noShows;
        this.started = started;
    }

    private static Arrivals of(Function<Simulation, ArrivalTimes> times) {
        return new Arrivals(times, 0, Long.MAX_VALUE, Double.POSITIVE_INFINITY, null, false);
    }

    /** One at once, and another after each gap. */
    public static Arrivals withGaps(DoubleSupplier gap) {
        requireNonNull(gap, "gap");
        return of(sim -> ArrivalTimes.withGaps(gap));
    }

    /**
     * A Poisson process whose rate changes from slot to slot. The table starts again when it runs out.
     *
     * @param slot how long each rate lasts, such as 60 for hours in a model in minutes
     * @param expected the mean number of arrivals in each slot; 0 gives none
     */
    public static Arrivals withRates(RandomStream stream, double slot, double... expected) {
        Checks.positive("The length of a slot", slot);
        double[] rates = expected.clone();
        Checks.atLeast("The number of rates", 1, rates.length);
        Arrays.stream(rates).forEach(rate -> Checks.notNegative("An arrival rate", rate));
        return of(sim -> ArrivalTimes.withRates(stream.exponential(1), slot, rates));
    }

    /**
     * One at each of the times, in any order. Someone whose time is before 0 is part of a backlog: their code starts at 0, but
     * their arrival and their first wait count from that time.
     */
    public static Arrivals at(double... times) {
        double[] sorted = checkedAndSorted(times);
        return of(sim -> ArrivalTimes.listed(sorted, Double.POSITIVE_INFINITY));
    }

    /** Appointments: one at each of the times, and again in every period, such as a day. */
    public static Arrivals repeating(double period, double... times) {
        Checks.positive("The period", period);
        double[] sorted = checkedAndSorted(times);
        Arrays.stream(sorted).forEach(time -> Checks.notNegative("A time in a period", time));
        if (sorted.length > 0 && sorted[sorted.length - 1] >= period) {
            throw Checks.refuse("A time in a period", "less than " + Numbers.brief(period), sorted[sorted.length - 1]);
        }
        return of(sim -> ArrivalTimes.listed(sorted, period));
    }

    /**
     * One for each row of a table, at the number or the date in its time column. A column {@code pathway} sets the
     * pathway, and the other columns become attributes.
     *
     * <p>Dates are placed by the logger's {@code timeUnit} and {@code startsAt}, so set those first. If it has no start,
     * it is given midnight on the earliest date.
     */
    public static Arrivals replay(Table table, String timeColumn) {
        return of(Replay.of(table, timeColumn));
    }

    private static double[] checkedAndSorted(double[] times) {
        return Arrays.stream(times)
                .map(time -> Checks.finite("An arrival time", time))
                .sorted()
                .toArray();
    }

    /** Moves every arrival later. Times otherwise count from the moment at which the arrivals are started. */
    public Arrivals startingAt(double delay) {
        return new Arrivals(times, Checks.delay(delay), limit, until, noShows, started);
    }

    /** Stops after a number of arrivals, no-shows included. */
    public Arrivals limit(int most) {
        return new Arrivals(times, offset, Checks.atLeast("The number of arrivals", 0, most), until, noShows, started);
    }

    /** Stops before a simulated time, as when the doors close. */
    public Arrivals until(double time) {
        return new Arrivals(times, offset, limit, Checks.notNegative("The end of arrivals", time), noShows, started);
    }

    /** Leaves out each arrival for which the draw is true, and logs their running count as {@code no_shows}. */
    public Arrivals noShows(Discrete<Boolean> missed) {
        return new Arrivals(times, offset, limit, until, requireNonNull(missed, "missed"), started);
    }

    /**
     * Says that these, who all arrived before time 0, are not waiting but have been in their first step since they came, like
     * those in a ward's beds. They take their units ahead of any backlog, and should hold for the time that they have left.
     */
    public Arrivals alreadyStarted() {
        return new Arrivals(times, offset, limit, until, noShows, true);
    }

    void start(Simulation sim, boolean blocking, Consumer<Entity> body) {
        new Sender(sim, blocking, requireNonNull(body, "body")).scheduleNext();
    }

    /** The running count of a run's no-shows. */
    private static final class Missed {
        int count;
    }

    private final class Sender extends Event {
        private final Simulation sim;
        private final Kernel kernel;
        private final boolean blocking;
        private final Consumer<Entity> body;
        private final ArrivalTimes source;
        private final Origin origin = new Origin();
        private final double start;
        private final long key;
        private long sent;
        private double due;

        Sender(Simulation sim, boolean blocking, Consumer<Entity> body) {
            this.sim = sim;
            this.blocking = blocking;
            this.body = body;
            source = times.apply(sim);
            kernel = Kernel.of(sim);
            start = sim.now() + offset;
            key = kernel.childKey();
            kernel.willRun(body);
            if (noShows != null) {
                countNoShows(0);
            }
        }

        void scheduleNext() {
            double time = sent < limit ? start + source.next() : Double.POSITIVE_INFINITY;
            due = kernel.exact(time);
            if (due != time) {
                source.correct(due - start);
            }
            if (due >= kernel.exact(until)) {
                return;
            }
            if (due < kernel.exact(start) && due < kernel.now()) {
                kernel.scheduleEarlyArrival(this, due, started);
            } else if (started) {
                throw Checks.refuse("The arrival time of someone who has already started", "before 0", due);
            } else {
                kernel.scheduleArrival(this, due);
            }
        }

        @Override
        public @Nullable Actor fire() {
            Opening opening = kernel.opening();
            if (opening != null) {
                opening.expect(due, started);
            } else if (kernel.ending.isClosed()) {
                return null;
            }
            long entityKey = Keys.mix(key, ++sent);
            if (noShows != null && noShows.sample()) {
                countNoShows(1);
                scheduleNext();
                return null;
            }
            Entity entity = sim.newEntity(entityKey, origin, blocking);
            Actor actor = entity.actor;
            actor.enter(entity, body);
            // Nearly always nothing else is due, and then it need not queue to begin.
            boolean isNext = opening != null || kernel.isClear();
            if (!isNext) {
                kernel.schedule(actor, 0);
            }
            source.describe(entity);
            scheduleNext();
            return isNext ? actor.fire() : null;
        }

        private void countNoShows(int more) {
            Missed missed = kernel.service(Missed.class, Missed::new);
            missed.count += more;
            kernel.logLevel("no_shows", missed.count);
        }
    }

    /** Where in the model some arrivals were set up. It is put into words only for a message. */
    private static final class Origin {
        private final Throwable trace = new Throwable();

        @Override
        public String toString() {
            return "from the arrivals at "
                    + Arrays.stream(trace.getStackTrace())
                            .dropWhile(frame -> !frame.getClassName().equals(Simulation.class.getName()))
                            .dropWhile(frame -> frame.getClassName().equals(Simulation.class.getName()))
                            .findFirst()
                            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                            .orElse("an unknown place");
        }
    }
}
