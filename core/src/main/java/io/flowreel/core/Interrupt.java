package io.flowreel.core;

/** Thrown out of a process's hold or wait by {@link SimProcess#interrupt}. If it is not caught, the run fails. */
public final class Interrupt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Object reason;

    Interrupt(Object reason) {
        super(String.valueOf(reason));
        this.reason = reason;
    }

    /** What the interrupter gave as the reason. */
    public Object reason() {
        return reason;
    }
}
