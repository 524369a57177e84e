package io.flowreel.animation.internal.snapshots;

import static java.util.Objects.requireNonNull;

import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.runs.Mark;
import io.flowreel.animation.internal.runs.Presence;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the presences of a snapshot their positions. */
public final class Placer {
    private record Key(String event, Role role) {}

    private final Map<String, Place> places;
    private final Settings settings;
    private final Map<Key, Grid> grids = new HashMap<>();

    public Placer(Map<String, Place> places, Settings settings) {
        this.places = places;
        this.settings = settings;
    }

    /** The marks of one snapshot, by event and then by rank. */
    public List<Mark> place(List<Presence> present) {
        var marks = new ArrayList<Mark>();
        var placed = new HashSet<String>();
        var hidden = new LinkedHashMap<String, List<Presence>>();
        Map<Presence, Integer> turns = turns(present);
        for (Presence presence : present) {
            Role role = presence.role();
            Place place = role == Role.DEPARTURE
                    ? places.getOrDefault(Place.EXIT, places.get(Events.DEPART))
                    : places.get(presence.event());
            if (place == null || role == Role.UNIT_STATE || !placed.add(presence.entity())) {
                if (role == Role.USE || role == Role.UNIT_STATE) {
                    marks.add(new Mark(presence, Double.NaN, Double.NaN, 0));
                }
            } else if (role == Role.QUEUE && presence.rank() > grid(place, role).maxShown()) {
                hidden.computeIfAbsent(presence.event(), unused -> new ArrayList<>())
                        .add(presence);
            } else {
                marks.add(
                        at(presence, grid(place, role), turns.getOrDefault(presence, Math.max(1, presence.rank())), 0));
            }
        }
        hidden.forEach((event, rest) -> {
            Grid grid = grid(requireNonNull(places.get(event)), Role.QUEUE);
            Presence first = Collections.min(rest, Comparator.comparingInt(Presence::rank));
            marks.add(at(first, grid, grid.maxShown() + 1, rest.size()));
        });
        marks.sort(Comparator.comparing((Mark mark) -> mark.presence().event())
                .thenComparingInt(mark -> mark.presence().rank()));
        return marks;
    }

    /** At a step that shows no units, people stand in the order in which they began. */
    private Map<Presence, Integer> turns(List<Presence> present) {
        var turns = new HashMap<Presence, Integer>();
        var counts = new HashMap<String, Integer>();
        present.stream()
                .filter(presence -> presence.role() == Role.USE
                        && places.containsKey(presence.event())
                        && !places.get(presence.event()).is(Detail.SHOW_RESOURCES, true))
                .sorted(Comparator.comparingDouble(Presence::since)
                        .thenComparingInt(Presence::rank)
                        .thenComparingInt(Presence::row))
                .forEach(presence -> turns.put(presence, counts.merge(presence.event(), 1, Integer::sum)));
        return turns;
    }

    private Grid grid(Place place, Role role) {
        return grids.computeIfAbsent(new Key(place.event(), role), unused -> Grid.of(place, role, settings));
    }

    private static Mark at(Presence presence, Grid grid, int place, int additional) {
        return new Mark(presence, grid.x(place), grid.y(place), additional);
    }
}
