package io.flowreel.logging.internal.vocabulary;

/** The events of the rows that give the state of a unit. */
public final class UnitStates {
    public static final String AVAILABLE = "available";
    public static final String OFF_SHIFT = "off_shift";
    public static final String BROKEN = "broken";
    public static final String CLEANING = "cleaning";

    private UnitStates() {}
}
