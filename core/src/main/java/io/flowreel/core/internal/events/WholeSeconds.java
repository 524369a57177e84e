package io.flowreel.core.internal.events;

/**
 * Takes the rounding error out of times that are meant to fall on a whole second, so that what ties with a timetable in
 * minutes also ties with it in hours or days. Six sixths of an hour after 8 are otherwise 8.999999999999996.
 */
public record WholeSeconds(double secondsPerUnit) {
    /** About 64 units in the last place: under a microsecond in a year. */
    private static final double TOLERANCE = 0x1p-46;

    /** The time of the nearest whole second, if only rounding parts the two; otherwise the time as it is. */
    public double exact(double time) {
        double whole = Math.rint(time * secondsPerUnit) / secondsPerUnit;
        return Math.abs(whole - time) <= Math.abs(time) * TOLERANCE ? whole : time;
    }
}
