package io.flowreel.logging.internal.stays;

import io.flowreel.logging.internal.columns.Ints;
import io.flowreel.logging.internal.columns.Rows;
import java.util.HashMap;
import java.util.Map;

/** The entities of one run, numbered from 0 in the order in which they first move. */
public final class Entities {
    private final Rows rows;
    // Each entity plus one: by its id's code, where that is a name or a number no greater than the log is long; or else
    // hashed.
    private final Ints byName = new Ints();
    private final Ints bySmallNumber = new Ints();
    private final Map<Integer, Integer> byLargeNumber = new HashMap<>();
    private final Ints firstRow = new Ints();
    // These three hold a row plus one, so that 0 is none.
    private final Ints arrivalRow = new Ints();
    private final Ints departureRow = new Ints();
    private final Ints pathwayRow = new Ints();
    private int size;

    Entities(Rows rows) {
        this.rows = rows;
    }

    public int size() {
        return size;
    }

    /** The entity of a row, or -1 if it has none or that entity never moves. */
    public int at(int row) {
        return withCode(rows.entity.code(row));
    }

    /** The entity whose id has a code, or -1. */
    public int withCode(int code) {
        return (code < 0
                        ? byName.get(-code)
                        : code <= rows.size() ? bySmallNumber.get(code) : byLargeNumber.getOrDefault(code, 0))
                - 1;
    }

    int add(int row) {
        int code = rows.entity.code(row);
        if (code > rows.size()) {
            byLargeNumber.put(code, size + 1);
        } else {
            (code < 0 ? byName : bySmallNumber).set(Math.abs(code), size + 1);
        }
        firstRow.set(size, row);
        return size++;
    }

    public String id(int entity) {
        return rows.entity.get(firstRow(entity));
    }

    public int firstRow(int entity) {
        return firstRow.get(entity);
    }

    /** When the entity first moves, with or without an arrival row. */
    public double arrival(int entity) {
        return rows.time.get(firstRow(entity));
    }

    /** When the entity leaves; infinite if it is still there at the end. */
    public double departure(int entity) {
        int row = departureRow(entity);
        return row < 0 ? Double.POSITIVE_INFINITY : rows.time.get(row);
    }

    /** The last pathway that the entity's rows name. */
    public String pathway(int entity) {
        int row = pathwayRow.get(entity) - 1;
        return row < 0 ? "" : rows.pathway.get(row);
    }

    /** The row at which the entity arrives, or -1. */
    public int arrivalRow(int entity) {
        return arrivalRow.get(entity) - 1;
    }

    /** The row at which the entity leaves, or -1. */
    public int departureRow(int entity) {
        return departureRow.get(entity) - 1;
    }

    void arrivesAt(int entity, int row) {
        arrivalRow.set(entity, row + 1);
    }

    void departsAt(int entity, int row) {
        departureRow.set(entity, row + 1);
    }

    void notePathway(int entity, int row) {
        if (rows.pathway.code(row) != 0) {
            pathwayRow.set(entity, row + 1);
        }
    }
}
