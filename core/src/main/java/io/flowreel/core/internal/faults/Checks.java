package io.flowreel.core.internal.faults;

import io.flowreel.files.internal.text.Numbers;

/** Checks of a model's arguments. Each message gives the name, the rule and the value. */
public final class Checks {
    private Checks() {}

    public static double delay(double value) {
        return notNegative("A delay", value);
    }

    public static double notNegative(String name, double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw refuse(name, "a finite number from 0 up", value);
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw refuse(name, "a finite number above 0", value);
        }
        return value;
    }

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw refuse(name, "a finite number", value);
        }
        return value;
    }

    public static double probability(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw refuse("A probability", "from 0 to 1", value);
        }
        return value;
    }

    public static int atLeast(String name, int least, int value) {
        if (value < least) {
            throw refuse(name, "at least " + least, value);
        }
        return value;
    }

    public static String name(String what, String name) {
        if (name.isBlank()) {
            throw new IllegalArgumentException(what + " needs a name.");
        }
        return name;
    }

    public static IllegalArgumentException refuse(String name, String rule, double value) {
        return new IllegalArgumentException(name + " must be " + rule + ", but was " + Numbers.brief(value) + ".");
    }
}
