package io.flowreel.logging.internal;

/** Lets the other modules reach the columns behind a log or a logger without making them part of the API. */
public abstract class RowsOwner {
    final Rows rows;

    protected RowsOwner(Rows rows) {
        this.rows = rows;
    }
}
