package io.flowreel.core.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Interrupt;
import io.flowreel.core.SimProcess;
import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.TextColumn;
import java.util.ArrayDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The state of one process or entity. It is its own wake-up event, so that holding allocates nothing.
 *
 * <p>An actor with no body is driven by callbacks: where a process would resume, its next callback runs.
 */
public final class Actor extends Event implements Runnable {

    private enum State {
        /** Running, or about to. */
        ACTIVE,
        WORKING,
        /** In a hold that cannot go on until a lost unit is back. */
        PAUSED,
        WAITING,
        FINISHED
    }

    private static @Nullable Function<SimProcess, Actor> behindProcess;

    public final Kernel kernel;
    /** The same for the same entity in every scenario. */
    public final long key;
    /** The entity's number, or 0 for a plain process. */
    public final int number;

    public int pathwayCode;
    public @Nullable Holdings holdings;

    /** What the engine runs the process on, from when it begins until it ends. */
    public @Nullable Object fiber;

    /** Its place in the {@link Roster}. */
    int place;

    int children;

    /** How many of its calls of {@code then} have yet to call back. */
    int callbacksDue;

    private final Object label;
    private final boolean blocking;
    private @Nullable SimProcess process;
    private @Nullable Wait<SimProcess> ending;
    private @Nullable Consumer<Object> body;
    private State state = State.ACTIVE;
    private @Nullable Runnable callback;
    private @Nullable Wait<?> waitingOn;
    private @Nullable ArrayDeque<Interrupt> interrupts;
    private double work;
    private double workLeft;

    /** Makes an actor. The label is a process's name, or where an entity came from. */
    public Actor(Kernel kernel, long key, int number, Object label, boolean blocking) {
        this.kernel = kernel;
        this.key = key;
        this.number = number;
        this.label = label;
        this.blocking = blocking;
    }

    /** Called by {@link SimProcess} as it is initialised, so that its actor need not be part of the API. */
    public static void findBy(Function<SimProcess, Actor> accessor) {
        behindProcess = accessor;
    }

    public static Actor of(SimProcess process) {
        return requireNonNull(behindProcess).apply(process);
    }

    /** Enters the run, with a body that is given the process. Firing the actor then begins it. */
    @SuppressWarnings("unchecked") // the body is only ever given this process
    public <P extends SimProcess> void enter(P itsProcess, Consumer<? super P> itsBody) {
        process = itsProcess;
        body = (Consumer<Object>) requireNonNull(itsBody, "body");
        kernel.enrol(this);
    }

    /** The wait for the actor to finish, which gives its process. Few are waited for, so it is made on demand. */
    public Wait<SimProcess> ending() {
        if (ending == null) {
            ending = new Wait<>(kernel) {
                @Override
                public String toString() {
                    return String.valueOf(process);
                }
            };
            if (isFinished()) {
                ending.complete(requireNonNull(process));
            }
        }
        return ending;
    }

    private void begin() {
        requireNonNull(body).accept(requireNonNull(process));
    }

    public boolean isEntity() {
        return number > 0;
    }

    public boolean isFinished() {
        return state == State.FINISHED;
    }

    public String name() {
        return isEntity() ? "entity " + number : "process " + Phrases.quoted(label.toString());
    }

    public String origin() {
        return isEntity() && !label.equals("") ? name() + " (" + label + ")" : name();
    }

    /** What the actor is waiting for, other than time to pass. */
    public @Nullable Object waitsFor() {
        return state == State.WAITING ? waitingOn : holdings == null ? null : holdings.request();
    }

    /** Logs a row of this entity, with its pathway; returns its index, or -1 if logging is off. */
    public int log(int kindNumber) {
        int row = kernel.log(TextColumn.codeOfNumber(number), kindNumber);
        if (pathwayCode != 0 && row >= 0) {
            kernel.rows.pathway.setCode(row, pathwayCode);
        }
        Opening opening = kernel.opening();
        if (opening != null) {
            opening.backdate(this, row, kernel.rows.kinds().get(kindNumber).role());
        }
        return row;
    }

    /** The time, or for someone who is taking their place at the opening, when they really got this far. */
    public double now() {
        Opening opening = kernel.opening();
        return opening == null ? kernel.now() : opening.timeFor(this);
    }

    /** As {@link #log}, for the entity's first row. The last is logged when it finishes. */
    public int logArrival() {
        return log(kernel.arrivalKind);
    }

    @Override
    public @Nullable Actor fire() {
        kernel.subject = this;
        state = State.ACTIVE;
        if (blocking) {
            return this;
        }
        Runnable due = callback;
        callback = null;
        if (due == null) {
            begin();
        } else {
            due.run();
        }
        return null;
    }

    /** The whole life of a process, on its own stack. Nothing escapes it. */
    public void runBody() {
        try {
            begin();
            finish();
        } catch (Throwable thrown) {
            kernel.fail(thrown);
        }
        fiber = null;
    }

    /** Ends an actor that is driven by callbacks. */
    public void depart() {
        requireCallbacks("depart()", "It departs when its code returns.");
        kernel.cancel(this);
        finish();
    }

    private void finish() {
        if (kernel.isOver()) {
            return;
        }
        if (holdings != null) {
            holdings.leave();
        }
        state = State.FINISHED;
        kernel.living.remove(this);
        if (isEntity()) {
            log(kernel.departureKind);
        }
        if (ending != null) {
            ending.complete(requireNonNull(process));
        }
    }

    public void hold(double duration) {
        requireRunning();
        Checks.delay(duration);
        throwIfInterrupted();
        beginWork(duration);
        kernel.suspend(this);
        throwIfWokenByInterrupt();
    }

    /** The hold of an actor that is driven by callbacks. */
    public void after(double duration, Runnable then) {
        requireCallbacks("after()", "Use hold().");
        if (state != State.ACTIVE || isQueued()) {
            throw new IllegalStateException(name() + " is already waiting for an earlier after() or for its start.");
        }
        Checks.delay(duration);
        callback = requireNonNull(then, "then");
        beginWork(duration);
    }

    private void beginWork(double duration) {
        work = duration;
        workLeft = duration;
        state = State.PAUSED;
        if (kernel.isOver()) {
            return;
        }
        if (holdings != null && holdings.lacksUnits()) {
            holdings.regain();
        } else {
            resumeWork();
        }
    }

    /** Whether the actor's hold ends at this very instant, so that it is about to move by itself. */
    public boolean isDueNow() {
        return state == State.WORKING && time() == kernel.now();
    }

    /** Whether the actor is in a hold that cannot go on until a lost unit is back. */
    public boolean isPaused() {
        return state == State.PAUSED;
    }

    /** Stops the hold, if the actor is in one. */
    public void pauseWork(boolean restart) {
        if (state == State.WORKING) {
            workLeft = time() - kernel.now();
            kernel.cancel(this);
            state = State.PAUSED;
        }
        if (state == State.PAUSED && restart) {
            workLeft = work;
        }
    }

    public void resumeWork() {
        state = State.WORKING;
        kernel.schedule(this, workLeft);
    }

    void waitOn(Wait<?> wait) {
        state = State.WAITING;
        waitingOn = wait;
        kernel.suspend(this);
        throwIfWokenByInterrupt();
    }

    /** Wakes the process, because what it waits for has happened. */
    @Override
    public void run() {
        state = State.ACTIVE;
        waitingOn = null;
        kernel.schedule(this, 0);
    }

    public boolean interrupt(Interrupt interrupt) {
        if (!blocking) {
            throw new IllegalStateException(name() + " is driven by callbacks and has no process to interrupt.");
        }
        if (state == State.FINISHED || kernel.isOver()) {
            return false;
        }
        if (interrupts == null) {
            interrupts = new ArrayDeque<>(2);
        }
        interrupts.add(interrupt);
        State was = state;
        Wait<?> wait = waitingOn;
        if (was != State.ACTIVE) { // otherwise its wait has already ended, and the next one is interrupted
            kernel.cancel(this);
            callback = this::throwIfInterrupted;
            run();
            if (wait != null) {
                wait.forget(this);
            } else if (was == State.PAUSED) {
                requireNonNull(holdings).stopRegaining();
            }
        }
        return true;
    }

    private void throwIfWokenByInterrupt() {
        Runnable thrower = callback;
        if (thrower != null) {
            callback = null;
            thrower.run();
        }
    }

    void throwIfInterrupted() {
        if (interrupts != null && !interrupts.isEmpty() && !kernel.isOver()) {
            Interrupt interrupt = interrupts.remove();
            interrupt.fillInStackTrace();
            throw interrupt;
        }
    }

    /** Checks that the calling code is this actor's own process. */
    public void requireRunning() {
        if (kernel.running != this) {
            throw new IllegalStateException(
                    blocking
                            ? name() + " can only wait in its own code, not in a callback or in another process."
                            : name() + " is driven by callbacks, so it cannot block. Use after() and then().");
        }
    }

    /** Checks that the actor is still in the model. */
    public void requirePresent() {
        if (state == State.FINISHED) {
            throw new IllegalStateException(name() + " has already left.");
        }
    }

    /** Whether the actor is driven by callbacks and is between them in a way that cannot be paused. */
    public boolean cannotBePaused() {
        return !blocking && state == State.ACTIVE && !isQueued() && callbacksDue == 0;
    }

    private void requireCallbacks(String method, String instead) {
        if (blocking) {
            throw new IllegalStateException(name() + " has a process, and " + method + " is for callbacks. " + instead);
        }
        requirePresent();
    }
}
