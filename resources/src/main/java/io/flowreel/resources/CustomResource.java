package io.flowreel.resources;

import io.flowreel.resources.internal.units.Unit;
import java.util.Map;

/** One unit of a {@link ResourceStore}: a cubicle, a nurse, a bed. */
public final class CustomResource {
    final Unit unit;
    private final ResourceStore store;

    CustomResource(ResourceStore store, Unit unit) {
        this.store = store;
        this.unit = unit;
    }

    /** The unit's number in its store, from 1: the log's {@code resource_id}. */
    public int id() {
        return unit.id;
    }

    /** The store that the unit belongs to. */
    public ResourceStore store() {
        return store;
    }

    /** The attributes that the unit was made with. */
    public Map<String, Object> attributes() {
        return unit.attributes;
    }

    /** Whether the unit has an attribute with this value, as in {@code where(nurse -> nurse.has("skill", "burns"))}. */
    public boolean has(String name, Object value) {
        return value.equals(unit.attributes.get(name));
    }

    /** The id, so that a unit can be passed to an {@code EventLogger} as it is. */
    @Override
    public String toString() {
        return Integer.toString(unit.id);
    }
}
