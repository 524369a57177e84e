package io.flowreel.files.internal.parquet;

/** How a column's values are stored, whatever they mean. The order is that of the format's codes. */
enum Storage {
    BOOLEAN,
    INT32,
    INT64,
    INT96,
    FLOAT,
    DOUBLE,
    BYTES,
    FIXED_BYTES;

    static Storage of(int code) {
        Unreadable.unless(code >= 0 && code < values().length);
        return values()[code];
    }

    /** Whether a value fits in a long. */
    boolean isNumber() {
        return this != INT96 && this != BYTES && this != FIXED_BYTES;
    }
}
