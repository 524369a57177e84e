package io.flowreel.core.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The actors that have begun and not finished, oldest first. One who leaves makes a gap, and disturbs no other. */
final class Roster {
    private @Nullable Actor[] actors = new Actor[256];
    private int end;
    private int size;
    private int entities;

    int size() {
        return size;
    }

    int entities() {
        return entities;
    }

    void add(Actor actor) {
        if (end == actors.length) {
            closeGaps();
        }
        actor.place = end;
        actors[end++] = actor;
        size++;
        entities += actor.isEntity() ? 1 : 0;
    }

    void remove(Actor actor) {
        actors[actor.place] = null;
        size--;
        entities -= actor.isEntity() ? 1 : 0;
    }

    List<Actor> toList() {
        var all = new ArrayList<Actor>(size);
        for (int place = 0; place < end; place++) {
            if (actors[place] != null) {
                all.add(actors[place]);
            }
        }
        return all;
    }

    private void closeGaps() {
        List<Actor> all = toList();
        actors = new Actor[256 + 4 * size];
        end = 0;
        size = 0;
        entities = 0;
        all.forEach(this::add);
    }
}
