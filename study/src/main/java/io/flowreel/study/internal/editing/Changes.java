package io.flowreel.study.internal.editing;

import io.flowreel.logging.InputException;
import io.flowreel.study.internal.given.Given;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Which parameters have been given values, and where: to refuse one that would undo another, and to place errors. */
public final class Changes {
    /** In the order in which they were last given. */
    private final Map<String, String> places;

    private final NavigableSet<String> taken;

    public Changes() {
        this(new LinkedHashMap<>(), new TreeSet<>());
    }

    private Changes(Map<String, String> places, NavigableSet<String> taken) {
        this.places = places;
        this.taken = taken;
    }

    /** A copy, for more changes that must not undo these. */
    Changes continued() {
        return new Changes(new LinkedHashMap<>(places), new TreeSet<>(taken));
    }

    /** A copy, for changes that may replace these. */
    Changes overridable() {
        return new Changes(new LinkedHashMap<>(places), new TreeSet<>());
    }

    /** For the parts of a value that is given whole, which a later change may still refine. */
    Changes inside() {
        return new Changes(places, new TreeSet<>());
    }

    /** Goes on refusing to undo some earlier changes. */
    void keep(Changes earlier) {
        taken.addAll(earlier.taken);
    }

    public void note(String name, String place) {
        String inner = taken.ceiling(name + ".");
        if (!taken.add(name)) {
            throw Given.refuse(place, "Parameter " + name + " is given twice.");
        }
        if (inner != null && inner.startsWith(name + ".")) {
            throw Given.refuse(
                    place, "Parameter " + inner + " is given twice: by itself, and then with all of " + name + ".");
        }
        locate(name, place);
    }

    /** Records where a value was written, whose parts are noted one by one. */
    void locate(String name, String place) {
        places.remove(name);
        places.put(name, place);
    }

    /** An error about a parameter, at the last change to it or inside it; or else at the nearest that holds it. */
    public InputException refuse(String name, String cause) {
        String last = null;
        for (Map.Entry<String, String> change : places.entrySet()) {
            boolean within = name.isEmpty() || (change.getKey() + ".").startsWith(name + ".");
            last = within ? change.getValue() : last;
        }
        for (String outer = name; last == null && !outer.isEmpty(); last = places.get(outer)) {
            outer = outer.substring(0, Math.max(0, outer.lastIndexOf('.')));
        }
        return Given.refuse(last == null ? "" : last, cause);
    }
}
