package io.flowreel.core.internal.engines;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.logging.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How processes are suspended. Every engine runs the same events in the same order. */
public interface Engine {
    /** The system property that names an engine to use in place of the fastest. */
    String PROPERTY = "flowreel.engine";

    /** Runs the kernel's events and processes until it has no more. */
    void drive();

    /** Called by a process: returns when that process is due again, or is to be unwound. */
    void suspend(Actor actor);

    /** Lets a suspended process run to its end after the run is over. */
    void unwind(Actor actor);

    /** Called by a process that will not unwind: never returns, and lets the run end without it. */
    void abandon(Actor actor);

    /** Whether a suspended process keeps a thread, which only unwinding can free. */
    default boolean holdsThreads() {
        return true;
    }

    /** Returns when no thread of the run is left. */
    void close();

    /** The engines, fastest first. */
    enum Kind {
        CONTINUATIONS,
        VIRTUAL_THREADS,
        THREADS;

        /** The engine named by the system property, or else the fastest that this JVM allows. */
        public static Kind chosen() {
            String wanted = System.getProperty(PROPERTY, "");
            for (Kind kind : values()) {
                if ((wanted.isEmpty() || wanted.equals(kind.toString())) && kind.isAvailable()) {
                    return kind;
                }
            }
            Module core = Engine.class.getModule();
            throw new InputException("-D" + PROPERTY + "=" + wanted + " is not an engine that this JVM has. It has "
                    + available() + ". Virtual threads need JDK 21, and continuations also need"
                    + " --add-exports java.base/jdk.internal.vm=" + (core.isNamed() ? core.getName() : "ALL-UNNAMED")
                    + ".");
        }

        public static List<Kind> available() {
            return Arrays.stream(values()).filter(Kind::isAvailable).toList();
        }

        private boolean isAvailable() {
            return switch (this) {
                case CONTINUATIONS -> Runtime.version().feature() >= 21 && ContinuationEngine.isAvailable();
                case VIRTUAL_THREADS -> Runtime.version().feature() >= 21;
                case THREADS -> true;
            };
        }

        /** Makes the engine. A model that {@linkplain LockUse takes locks} gets virtual threads in place of continuations. */
        public Engine create(Kernel kernel, Set<Class<?>> code) {
            return this == CONTINUATIONS && code.stream().noneMatch(LockUse::isIn)
                    ? new ContinuationEngine(kernel)
                    : new ThreadEngine(kernel, this != THREADS);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
