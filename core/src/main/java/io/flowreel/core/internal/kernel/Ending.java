package io.flowreel.core.internal.kernel;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** What ends a run before its duration: a condition, or the last entity leaving after the doors have closed. */
public final class Ending {
    private final Kernel kernel;
    private final List<BooleanSupplier> conditions = new ArrayList<>();
    private double closing = Double.POSITIVE_INFINITY;

    Ending(Kernel kernel) {
        this.kernel = kernel;
    }

    public void stopWhen(BooleanSupplier condition) {
        conditions.add(condition);
        kernel.mayEndEarly = true;
    }

    public void closeAt(double time) {
        closing = Math.min(closing, time);
        stopWhen(this::hasEmptied);
        kernel.schedule(Math.max(0, time - kernel.now()), null, () -> closing = Math.min(closing, kernel.now()));
    }

    /** Whether the doors have closed, so that nobody more arrives. */
    public boolean isClosed() {
        return kernel.now() >= kernel.exact(closing);
    }

    private boolean hasEmptied() {
        return isClosed() && kernel.living.entities() == 0;
    }

    boolean isDue() {
        return conditions.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }

    /** Says, at the end, whether everyone had left. */
    void conclude(boolean early) {
        if (hasEmptied()) {
            kernel.logFact(new Kind(Role.RUN.type, Events.EMPTIED, ""), "");
        } else if (!early && closing < Double.POSITIVE_INFINITY) {
            kernel.warnings.add(
                    "not emptied",
                    "",
                    () -> "the doors " + (isClosed() ? "closed" : "were to close") + " at " + Numbers.brief(closing)
                            + ", but the run's duration ended with "
                            + Numbers.count(kernel.living.entities(), "entity", "entities")
                            + " inside. Give a longer duration, and check that units stay on shift to finish with them.");
        }
    }
}
