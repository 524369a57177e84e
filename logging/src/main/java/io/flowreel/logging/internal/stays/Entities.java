package io.flowreel.logging.internal.stays;

import io.flowreel.logging.internal.columns.Rows;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;

/** The entities of one run, numbered from 0 in the order in which they first move. */
public final class Entities {
    private final Rows rows;
    // Each entity plus one: by its id's code, where that is a name or a number no greater than the log is long; or else
    // hashed.
    private final int[] byCode;
    private final int names;
    private final Map<Integer, Integer> byLargeNumber = new HashMap<>();
    private final IntArrayList firstRow = new IntArrayList();
    private final IntArrayList arrivalRow = new IntArrayList();
    private final IntArrayList departureRow = new IntArrayList();
    private final IntArrayList pathway = new IntArrayList();
    private final DoubleArrayList arrival = new DoubleArrayList();
    private final DoubleArrayList departure = new DoubleArrayList();

    Entities(Rows rows) {
        this.rows = rows;
        names = rows.entity.names().size();
        byCode = new int[names + rows.size() + 1];
    }

    public int size() {
        return firstRow.size();
    }

    /** The entity of a row, or -1 if it has none or that entity never moves. */
    public int at(int row) {
        return withCode(rows.entity.code(row));
    }

    /** The entity whose id has a code, or -1. */
    public int withCode(int code) {
        return (code <= rows.size() ? byCode[names + code] : byLargeNumber.getOrDefault(code, 0)) - 1;
    }

    int add(int row) {
        int entity = size();
        int code = rows.entity.code(row);
        if (code > rows.size()) {
            byLargeNumber.put(code, entity + 1);
        } else {
            byCode[names + code] = entity + 1;
        }
        firstRow.add(row);
        arrivalRow.add(-1);
        departureRow.add(-1);
        pathway.add(0);
        arrival.add(rows.time.get(row));
        departure.add(Double.POSITIVE_INFINITY);
        return entity;
    }

    public String id(int entity) {
        return rows.entity.get(firstRow(entity));
    }

    public int firstRow(int entity) {
        return firstRow.getInt(entity);
    }

    /** When the entity first moves, with or without an arrival row. */
    public double arrival(int entity) {
        return arrival.getDouble(entity);
    }

    /** When the entity leaves; infinite if it is still there at the end. */
    public double departure(int entity) {
        return departure.getDouble(entity);
    }

    /** The last pathway that the entity's rows name. */
    public String pathway(int entity) {
        return rows.pathway.text(pathway.getInt(entity));
    }

    /** The row at which the entity arrives, or -1. */
    public int arrivalRow(int entity) {
        return arrivalRow.getInt(entity);
    }

    /** The row at which the entity leaves, or -1. */
    public int departureRow(int entity) {
        return departureRow.getInt(entity);
    }

    void arrivesAt(int entity, int row) {
        arrivalRow.set(entity, row);
    }

    void departsAt(int entity, int row) {
        departureRow.set(entity, row);
        departure.set(entity, rows.time.get(row));
    }

    void notePathway(int entity, int row) {
        int code = rows.pathway.code(row);
        if (code != 0) {
            pathway.set(entity, code);
        }
    }
}
