package io.flowreel.logging.internal.io;

import io.flowreel.logging.internal.Fields;
import java.util.List;

/** Columns of text with a number of rows, ready to be written. */
public record TextTable(List<Fields.Field> fields, int size) {}
