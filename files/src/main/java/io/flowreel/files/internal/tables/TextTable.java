package io.flowreel.files.internal.tables;

import java.util.List;
import java.util.function.IntFunction;

/** Columns of text with a number of rows, ready to be written. */
public record TextTable(List<Field> fields, int size) {
    /** One column: its heading, and its text at each row, empty where it is missing. */
    public record Field(String name, IntFunction<String> text) {}
}
