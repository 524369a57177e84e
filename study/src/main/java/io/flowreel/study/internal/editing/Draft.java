package io.flowreel.study.internal.editing;

import io.flowreel.core.internal.trials.Components;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.Hatch;
import io.flowreel.study.internal.binding.Binder;
import io.flowreel.study.internal.binding.Listing;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.binding.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** A model, and its parameters as they have been changed. No constructor sees them until the model is asked for. */
public final class Draft {
    /** Changes the parameters. */
    public interface Work extends BiFunction<Editor, Slot, Slot> {}

    public static final Hatch<io.flowreel.study.Parameters<?>, Draft> IN_PARAMETERS = new Hatch<>();

    private final Object original;
    private final Binder binder;
    private final Changes changes;

    public final Slot start;
    public final Slot now;

    private Draft(Object original, Binder binder, Changes changes, Slot start, Slot now) {
        this.original = original;
        this.binder = binder;
        this.changes = changes;
        this.start = start;
        this.now = now;
    }

    public static Draft of(Object model) {
        Slot empty = Slot.empty(model.getClass());
        Slot start = empty.with(Trees.ofRecord(model, empty.type()));
        return new Draft(model, new Binder(), new Changes(), start, start);
    }

    /** With changes that later ones may replace, as a file's may be. */
    public Draft withDefaults(Work work) {
        Changes made = changes.overridable();
        Slot changed = work.apply(new Editor(made), now);
        Changes kept = made.overridable();
        kept.keep(changes);
        return new Draft(original, binder, kept, start, changed);
    }

    /** With changes that replace any earlier ones, and that {@link #withMore} must not undo. */
    public Draft withFixed(Work work) {
        Changes made = changes.overridable();
        Slot changed = work.apply(new Editor(made), now);
        made.keep(changes);
        return new Draft(original, binder, made, start, changed);
    }

    /** With a scenario's changes, which must undo none that were fixed, nor each other. */
    public Draft withMore(Work work) {
        Changes made = changes.continued();
        return new Draft(original, binder, made, start, work.apply(new Editor(made), now));
    }

    /** What a name means, which for one of a distribution's numbers is the distribution. */
    Slot find(String name) {
        var found = new ArrayList<Slot>();
        new Editor(new Changes()).change(now, "", name, (slot, rest) -> {
            found.add(slot);
            return slot.tree();
        });
        return found.get(0);
    }

    /** The model. A component that has not changed is the very object that it was. */
    public Object model() {
        Map<String, Object> values = new LinkedHashMap<>(Components.values(original));
        var changed = new ArrayList<String>();
        for (String name : now.keys()) {
            Slot part = now.part(name);
            if (!Trees.same(part.tree(), start.tree().path(name))) {
                values.put(name, binder.bind(part.tree(), part.type(), name, changes::refuse));
                changed.add(name);
            }
        }
        try {
            return changed.isEmpty() ? original : Components.make(original.getClass(), values, this::differences);
        } catch (InputException e) {
            InputException placed = changes.refuse("", String.valueOf(e.getMessage()));
            placed.initCause(e.getCause());
            throw placed;
        }
    }

    /** The values that the model has, which its constructors may have altered. */
    public Map<String, String> values() {
        return Listing.of(of(model()).now);
    }

    private Map<String, String> differences() {
        Map<String, String> differences = Listing.of(now);
        differences.entrySet().removeAll(Listing.of(start).entrySet());
        return differences;
    }
}
