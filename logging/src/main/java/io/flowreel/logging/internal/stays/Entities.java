package io.flowreel.logging.internal.stays;

import io.flowreel.logging.internal.columns.Rows;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entities of one run, numbered from 0 in the order in which they first move. */
public final class Entities {
    private final Rows rows;
    // By the code of an entity's id, where that is a name or a number no greater than the log is long; or else hashed.
    private final @Nullable Visit[] byCode;
    private final int names;
    private final Map<Integer, Visit> byLargeNumber = new HashMap<>();
    private Visit[] visits = new Visit[256];
    private int size;

    Entities(Rows rows) {
        this.rows = rows;
        names = rows.entity.names().size();
        byCode = new Visit[names + rows.size() + 1];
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
        Visit visit = find(code);
        return visit == null ? -1 : visit.entity;
    }

    @Nullable
    Visit find(int code) {
        return code < byCode.length - names ? byCode[names + code] : byLargeNumber.get(code);
    }

    Visit visit(int entity) {
        return visits[entity];
    }

    /** Adds an entity at the first row that moves it. */
    Visit add(int code, int row, double time) {
        var visit = new Visit(size, row, time);
        if (code < byCode.length - names) {
            byCode[names + code] = visit;
        } else {
            byLargeNumber.put(code, visit);
        }
        if (size == visits.length) {
            visits = Arrays.copyOf(visits, 2 * size);
        }
        visits[size++] = visit;
        return visit;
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

    /**
     * The row at which the entity gave up on, or was turned away from, the last thing that it asked for; or -1. Someone who then got
     * something else, or who stayed on in a bed, has none.
     */
    public int givingUpRow(int entity) {
        return visits[entity].givingUpRow;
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
