package io.flowreel.resources.internal.rota;

import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/** Whether one unit is on duty. Whatever it works of a break, it takes as soon as it is free, unless its shift ends first. */
public final class Duty {
    /** What the rota says of a unit. */
    public enum State {
        ON,
        ON_BREAK,
        OFF
    }

    private final Kernel kernel;
    private final Runnable onReturn;
    private State state;
    private boolean busy;
    /** The length of break that was still to be taken at the latest change. */
    private double owed;

    private double changed;
    private @Nullable Event backAt;

    /** The action is called when a late break is over. */
    public Duty(Kernel kernel, State state, Runnable onReturn) {
        this.kernel = kernel;
        this.state = state;
        this.onReturn = onReturn;
    }

    public boolean isOn() {
        return state == State.ON && owed == 0;
    }

    public void set(State next) {
        if (next != state) {
            change(next, busy);
        }
    }

    public void setBusy(boolean nowBusy) {
        if (isOn()) {
            busy = nowBusy;
        } else {
            change(state, nowBusy);
        }
    }

    private void change(State next, boolean nowBusy) {
        double now = kernel.now();
        if (state == State.ON_BREAK && busy) {
            owed += now - changed;
        } else if (backAt != null) {
            owed = backAt.time() - now;
            kernel.cancel(backAt);
            backAt = null;
        }
        state = next;
        busy = nowBusy;
        changed = now;
        if (state == State.OFF) {
            owed = 0;
        } else if (state == State.ON && !busy && owed > 0) {
            backAt = kernel.schedule(owed, null, () -> {
                backAt = null;
                owed = 0;
                onReturn.run();
            });
        }
    }
}
