package io.flowreel.files.internal.tables;

import java.util.List;
import java.util.function.IntFunction;

/** Columns of text with a number of rows, ready to be written. */
public record TextTable(List<Field> fields, int size) {
    /**
     * One column: its heading, and its text at each row, empty where it is missing.
     *
     * @param ofNumbers whether each text is a number as {@code Numbers.text} writes it, and so needs no quotes or guard
     */
    public record Field(String name, IntFunction<String> text, boolean ofNumbers) {
        public Field(String name, IntFunction<String> text) {
            this(name, text, false);
        }
    }
}
