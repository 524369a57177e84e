package io.flowreel.logging.internal.stays;

import io.flowreel.logging.internal.columns.Rows;
import java.util.Arrays;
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
    private Visit[] visits = new Visit[256];
    private int size;

    Entities(Rows rows) {
        this.rows = rows;
        names = rows.entity.names().size();
        byCode = new int[names + rows.size() + 1];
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
        return (code <= rows.size() ? byCode[names + code] : byLargeNumber.getOrDefault(code, 0)) - 1;
    }

    Visit visit(int entity) {
        return visits[entity];
    }

    /** Adds an entity at the first row that moves it. */
    Visit add(int code, int row, double time) {
        int entity = size++;
        if (code > rows.size()) {
            byLargeNumber.put(code, entity + 1);
        } else {
            byCode[names + code] = entity + 1;
        }
        if (entity == visits.length) {
            visits = Arrays.copyOf(visits, 2 * entity);
        }
        visits[entity] = new Visit(entity, row, time);
        return visits[entity];
    }

    public String id(int entity) {
        return rows.entity.get(firstRow(entity));
    }

    public int firstRow(int entity) {
        return visits[entity].firstRow;
    }

    /** When the entity first moves, with or without an arrival row. */
    public double arrival(int entity) {
        return visits[entity].arrival;
    }

    /** When the entity leaves; infinite if it is still there at the end. */
    public double departure(int entity) {
        return visits[entity].departure;
    }

    /** The last pathway that the entity's rows name. */
    public String pathway(int entity) {
        return rows.pathway.text(visits[entity].pathway);
    }

    /** The row at which the entity arrives, or -1. */
    public int arrivalRow(int entity) {
        return visits[entity].arrivalRow;
    }

    /** The row at which the entity leaves, or -1. */
    public int departureRow(int entity) {
        return visits[entity].departureRow;
    }
}
