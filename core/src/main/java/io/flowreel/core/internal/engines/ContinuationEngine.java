package io.flowreel.core.internal.engines;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Runs each process on one of the JDK's own continuations, all on the caller's thread. The class is not exported, so
 * it is reached through method handles, which cost nothing once they are static and final.
 */
final class ContinuationEngine implements Engine {
    private record Handles(MethodHandle create, MethodHandle run, MethodHandle pause) {}

    private static final @Nullable Handles HANDLES = find();

    private final Kernel kernel;
    private final Runnable bodies = this::runBodies;

    /** The process that is about to begin, or that a continuation found to be next as it ended. */
    private @Nullable Actor due;

    ContinuationEngine(Kernel kernel) {
        this.kernel = kernel;
    }

    static boolean isAvailable() {
        return HANDLES != null;
    }

    private static @Nullable Handles find() {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            Class<?> scopeClass = Class.forName("jdk.internal.vm.ContinuationScope");
            Class<?> type = Class.forName("jdk.internal.vm.Continuation");
            Object scope = scopeClass.getConstructor(String.class).newInstance("flowreel");
            return new Handles(
                    lookup.findConstructor(type, MethodType.methodType(void.class, scopeClass, Runnable.class))
                            .bindTo(scope)
                            .asType(MethodType.methodType(Object.class, Runnable.class)),
                    lookup.findVirtual(type, "run", MethodType.methodType(void.class))
                            .asType(MethodType.methodType(void.class, Object.class)),
                    lookup.findStatic(type, "yield", MethodType.methodType(boolean.class, scopeClass))
                            .bindTo(scope)
                            .asType(MethodType.methodType(void.class)));
        } catch (ReflectiveOperationException notOpenToUs) {
            return null;
        }
    }

    @Override
    public void drive() {
        for (Actor actor = kernel.next(); actor != null; ) {
            resume(actor);
            actor = due == null ? kernel.next() : due;
            due = null;
        }
    }

    private void resume(Actor actor) {
        try {
            Object fiber = actor.fiber;
            if (fiber == null) {
                due = actor;
                fiber = (Object) requireNonNull(HANDLES).create().invokeExact(bodies);
                actor.fiber = fiber;
            }
            requireNonNull(HANDLES).run().invokeExact(fiber);
        } catch (Throwable thrown) {
            kernel.fail(thrown);
        }
    }

    /** When a process ends and the next has not begun, that one takes over the continuation, which saves making one. */
    private void runBodies() {
        Object fiber = requireNonNull(due).fiber;
        while (due != null && (due.fiber == null || due.fiber == fiber)) {
            Actor actor = due;
            due = null;
            actor.fiber = fiber;
            actor.runBody();
            due = kernel.next();
        }
    }

    @Override
    public void suspend(Actor actor) {
        if (!kernel.goesOn(actor)) {
            pause();
        }
    }

    private void pause() {
        try {
            requireNonNull(HANDLES).pause().invokeExact();
        } catch (Error error) {
            throw error;
        } catch (Throwable pinned) {
            throw kernel.halt(new IllegalStateException(Watch.ADVICE, pinned));
        }
    }

    @Override
    public void unwind(Actor actor) {
        resume(actor);
    }

    @Override
    public void abandon(Actor actor) {
        actor.fiber = null;
        pause();
    }

    @Override
    public boolean holdsThreads() {
        return false;
    }

    @Override
    public void close() {}
}
