package io.flowreel.core.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.engines.Engine;
import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.events.EventQueue;
import io.flowreel.core.internal.events.WholeSeconds;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.faults.Deadlocks;
import io.flowreel.core.internal.faults.Failures;
import io.flowreel.core.internal.faults.Guards;
import io.flowreel.core.internal.faults.Warnings;
import io.flowreel.core.internal.random.Keys;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The clock, the event loop and the processes of one run. */
public final class Kernel {
    private static final int MOST_UNWINDS = 10_000;

    private static @Nullable Function<Simulation, Kernel> behindSimulation;

    public final EventLogger logger = new EventLogger(this::now);
    public final Rows rows = Rows.of(logger);
    public final Warnings warnings = new Warnings(this);
    public final Guards guards = new Guards();
    public final Ending ending = new Ending(this);
    public final int runNumber;
    public long seed;

    private final EventQueue queue = new EventQueue();
    private final Map<Class<?>, Object> services = new HashMap<>();
    private final Engine.Kind engineKind;
    private final Set<Class<?>> code = new HashSet<>();

    private @Nullable Engine engine;
    private @Nullable WholeSeconds wholeSeconds;
    private double now;
    private double end;
    private long stepsThisInstant;
    private boolean started;
    private boolean over;
    private @Nullable Throwable failure;

    private int unwinds;
    private long rootChildren;

    /** Null once those who were there before time 0 have taken their places, or if there are none. */
    @Nullable
    Opening opening;

    boolean mayEndEarly;

    final Roster living = new Roster();
    final int arrivalKind;
    final int departureKind;

    /** The process whose code is running. */
    @Nullable
    Actor running;
    /** The actor on whose behalf code is running, in a process or in a callback. */
    @Nullable
    Actor subject;

    public Kernel(int runNumber, Engine.Kind kind) {
        this.runNumber = runNumber;
        engineKind = kind;
        logger.runNumber(runNumber);
        arrivalKind = rows.kindNumber(new Kind(Role.ARRIVAL.type, Events.ARRIVAL, ""));
        departureKind = rows.kindNumber(new Kind(Role.DEPARTURE.type, Events.DEPART, ""));
    }

    /** Called by {@link Simulation} as it is initialised, so that its kernel need not be part of the API. */
    public static void findBy(Function<Simulation, Kernel> accessor) {
        behindSimulation = accessor;
    }

    public static Kernel of(Simulation sim) {
        return requireNonNull(behindSimulation).apply(sim);
    }

    public double now() {
        return now;
    }

    /** Whether the log is sealed. From then on a model's calls change nothing. */
    public boolean isOver() {
        return over;
    }

    public boolean isInProcess() {
        return running != null;
    }

    public Actor requireProcess() {
        if (running == null) {
            throw new IllegalStateException("Only a process can wait. In a callback or in build, use then().");
        }
        return running;
    }

    public @Nullable Actor subject() {
        return subject;
    }

    /** The run's one object of a class, for what another module shares between its resources. */
    public <T> T service(Class<T> type, Supplier<T> make) {
        Object service = services.get(type);
        if (service == null) {
            service = make.get();
            services.put(type, service);
        }
        return type.cast(service);
    }

    /** From now on, keeps times {@link #exact}, because the run has a timetable for them to tie with. */
    public void followTimetable() {
        wholeSeconds = new WholeSeconds(Timeline.seconds(rows.timeline.unit()));
    }

    /** A time without its rounding error, in a run that has a timetable. */
    public double exact(double time) {
        return wholeSeconds == null ? time : wholeSeconds.exact(time);
    }

    public void schedule(Event event, double delay) {
        double time = now + Checks.delay(delay);
        queue.add(event, wholeSeconds == null || delay == 0 ? time : Math.max(exact(time), now));
    }

    public void scheduleAt(Event event, double time) {
        queue.add(event, Math.max(time, now));
    }

    /** As {@link #scheduleAt}, for a source's next arrival, which is never cancelled. */
    public void scheduleArrival(Event event, double time) {
        queue.addArrival(event, Math.max(time, now));
    }

    /** Schedules the entry of someone who arrived before time 0. */
    public void scheduleEarlyArrival(Event event, double time, boolean alreadyStarted) {
        if (opening == null) {
            if (started) {
                throw new IllegalStateException(
                        "Arrivals in the past must be set up in build(), before the run starts.");
            }
            opening = new Opening(this);
            queue.add(opening, -Double.MIN_VALUE);
        }
        queue.add(event, Opening.placeInQueue(time, alreadyStarted));
    }

    /** The opening, while those who were there before time 0 are taking their places. */
    public @Nullable Opening opening() {
        return started ? opening : null;
    }

    /** Schedules an action on behalf of an actor, or of nobody. */
    public Event schedule(double delay, @Nullable Actor owner, Runnable action) {
        Event event = new Event() {
            @Override
            public @Nullable Actor fire() {
                subject = owner;
                action.run();
                return null;
            }
        };
        schedule(event, delay);
        return event;
    }

    /** Whether an event scheduled now for this instant would be the very next. */
    public boolean isClear() {
        return queue.isClearAt(now);
    }

    public void cancel(Event event) {
        queue.remove(event);
    }

    /** Logs a row at the present time and returns its index, or -1 if logging is off. */
    public int log(int entityCode, int kindNumber) {
        return logger.isEnabled() ? rows.add(entityCode, kindNumber, now) : -1;
    }

    /** Logs a fact about the run, with a value. */
    public void logFact(Kind kind, String value) {
        int row = log(0, rows.kindNumber(kind));
        if (row >= 0) {
            rows.extra(Headings.VALUE).set(row, value);
        }
    }

    /** Logs a level that holds until it is next logged, such as the amount in a container. */
    public void logLevel(String name, double level) {
        if (logger.isEnabled()) {
            logFact(new Kind(Role.MEASURE.type, name, name), Numbers.text(level));
        }
    }

    /** Counts a step of the model, and stops one that takes too many without the clock moving. */
    public void step() {
        if (++stepsThisInstant > guards.stepsPerInstant) {
            throw halt(guards.tooManySteps());
        }
    }

    /** Fails the run in a way that the model cannot catch and ignore. */
    public Error halt(Throwable cause) {
        fail(cause);
        return new Unwind();
    }

    public void fail(Throwable cause) {
        if (failure == null && !(cause instanceof Unwind)) {
            failure = cause instanceof OutOfMemoryError ? cause : Failures.of(this, cause);
        }
    }

    /** Runs callbacks until a process is due, and returns it; or null when the run has ended. */
    public @Nullable Actor next() {
        running = null;
        try {
            while (failure == null && !over) {
                subject = null;
                if (mayEndEarly && queue.isClearAt(now) && ending.isDue()) {
                    mayEndEarly = false;
                    end = now;
                }
                Event event = queue.poll(end);
                if (event == null) {
                    break;
                }
                if (event.time() > now) {
                    now = event.time();
                    stepsThisInstant = 0;
                }
                Actor due = event.fire();
                step();
                if (due != null) {
                    running = due;
                    return due;
                }
            }
        } catch (Throwable thrown) {
            fail(thrown);
        }
        return null;
    }

    /** Moves on to a process's own wake-up if nothing comes before it, so that it need not be suspended. */
    public boolean goesOn(Actor actor) {
        return queue.isNext(actor) && next() != null;
    }

    void suspend(Actor actor) {
        if (!over && failure == null) {
            requireNonNull(engine).suspend(actor);
        }
        if (over || failure != null) {
            if (++unwinds > MOST_UNWINDS) {
                fail(new IllegalStateException(
                        "it catches Throwable in a loop, so it cannot be ended. Catch Exception."));
                requireNonNull(engine).abandon(actor);
            }
            throw new Unwind();
        }
    }

    /** Notes a piece of the model's code, which the choice of engine depends on. */
    public void willRun(Object modelCode) {
        if (!started) {
            code.add(modelCode.getClass());
        }
    }

    /** Runs a model's set-up, so that a failure in it is reported like any other. */
    public void build(Runnable setUp) {
        try {
            setUp.run();
        } catch (Throwable thrown) {
            fail(thrown);
        }
    }

    /** Runs to the end, seals the log, then unwinds the processes that are still waiting. */
    public EventLog run(double duration) {
        if (started) {
            throw new IllegalStateException("A simulation runs once. A model's build method only sets it up.");
        }
        end = exact(Checks.positive("duration", duration));
        started = true;
        engine = engineKind.create(this, code);
        try {
            engine.drive();
            if (failure == null) {
                boolean early = now == end;
                Deadlocks.report(warnings, living.toList(), queue.isEmpty() && !early);
                now = end;
                ending.conclude(early);
                warnings.publish();
                logFact(new Kind(Role.RUN.type, Events.SEED, ""), Long.toString(seed));
                logger.logRunEnd();
            }
            EventLog log = logger.toLog();
            logger.enabled(false);
            unwindAll();
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            return log;
        } finally {
            unwindAll();
            engine.close();
        }
    }

    private void unwindAll() {
        over = true;
        if (failure instanceof OutOfMemoryError && !requireNonNull(engine).holdsThreads()) {
            return; // unwinding takes memory, and the collector can have them as they are
        }
        for (Actor actor : living.toList()) {
            living.remove(actor);
            if (actor.fiber != null) {
                unwinds = 0;
                running = actor;
                subject = actor;
                requireNonNull(engine).unwind(actor);
            }
        }
        running = null;
        subject = null;
    }

    /** A key for an actor that is about to be made, which depends only on who makes it and how many they have made. */
    public long childKey() {
        return subject == null ? Keys.mix(0, ++rootChildren) : Keys.mix(subject.key, ++subject.children);
    }

    void enrol(Actor actor) {
        if (over) {
            return;
        }
        if (living.size() >= guards.processes) {
            throw halt(guards.tooManyProcesses(actor));
        }
        if (guards.isHeapFull(living.size())) {
            throw halt(new OutOfMemoryError("The heap is full, with "
                    + Numbers.count(living.size(), "entity or process", "entities and processes") + " in the model"));
        }
        living.add(actor);
    }
}
