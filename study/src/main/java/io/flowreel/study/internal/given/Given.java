package io.flowreel.study.internal.given;

import io.flowreel.files.internal.dates.DateOrder;
import io.flowreel.logging.InputException;
import java.util.List;
import java.util.function.Supplier;

/** A value as it was given. Text stays text until the parameter that it is for says what it must be. */
public sealed interface Given {
    /** Where it was written, such as a file and a line; empty if it was not in a file. */
    String place();

    /** An error about this value. */
    default InputException refuse(String cause) {
        return refuse(place(), cause);
    }

    static InputException refuse(String place, String cause) {
        return new InputException(place.isEmpty() ? cause : place + ": " + cause);
    }

    /** Text, or what a Java caller gave. */
    static Given of(Object value) {
        return value instanceof String text ? new Text("", text) : new Instance("", value);
    }

    /**
     * Something written.
     *
     * @param plainNumber the text with a decimal point and no grouping, if its sheet would read it as a number
     */
    record Text(String place, String text, Supplier<String> plainNumber, DateOrder dates) implements Given {
        public Text(String place, String text) {
            this(place, text, () -> text, new DateOrder());
        }

        /** A part of this text. */
        public Text part(String part) {
            return new Text(place, part, () -> part, dates);
        }
    }

    /** An explicit null. */
    record Null(String place) implements Given {}

    /** A list. */
    record Items(String place, List<Given> items) implements Given {}

    /** Values by name. */
    record Entries(String place, List<Entry> entries) implements Given {}

    /** An object from a Java caller. */
    record Instance(String place, Object value) implements Given {}

    /** A name, which may have dots, and its value. */
    record Entry(String place, String name, Given value) {}
}
