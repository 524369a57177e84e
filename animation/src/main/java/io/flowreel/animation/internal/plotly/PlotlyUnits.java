package io.flowreel.animation.internal.plotly;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.formats.Images;
import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.SpacingSettings;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.runs.Mark;
import io.flowreel.animation.internal.runs.Presence;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units of a Plotly figure. Each is drawn once: where it is in use, or else at its store's first place, as in homes.js. */
final class PlotlyUnits {
    private static final String IDLE = "#d5d9e0";
    private static final Map<String, String> COLOURS = Map.of(
            UnitStates.AVAILABLE,
            "#7fd1a8",
            "busy",
            "#2a78d6",
            UnitStates.BROKEN,
            "#d6383a",
            UnitStates.CLEANING,
            "#e0a800");
    private static final double DROP = 10;

    /** A pool, and the places that show its units, in the layout's order. */
    private record Store(String name, int size, List<Place> places) {}

    record Unit(double x, double y, String icon, String state) {}

    private final Panel panel;
    private final List<Store> stores = new ArrayList<>();

    PlotlyUnits(Panel panel) {
        this.panel = panel;
        var capacities = new Capacities(panel.settings, panel.places);
        for (Pool pool : panel.runs.get(0).pools.all()) {
            List<Place> places = panel.places.values().stream()
                    .filter(place -> place.showsUnitsOf(pool))
                    .toList();
            if (!places.isEmpty()) {
                stores.add(new Store(pool.name, capacities.size(pool), places));
            }
        }
    }

    List<Unit> at(List<Mark> marks) {
        var known = new HashMap<String, Presence>();
        marks.stream()
                .map(Mark::presence)
                .filter(presence -> !presence.pool().isEmpty())
                .forEach(presence -> known.merge(
                        presence.pool() + " " + presence.rank(), presence, (a, b) -> a.role() == Role.USE ? a : b));
        var units = new ArrayList<Unit>();
        for (Store store : stores) {
            for (int number = 1; number <= store.size; number++) {
                units.add(unit(store, number, known.get(store.name + " " + number)));
            }
        }
        return units;
    }

    private Unit unit(Store store, int number, @Nullable Presence known) {
        String event = known == null ? UnitStates.AVAILABLE : known.event();
        Place place = store.places.stream()
                .filter(each -> each.event().equals(event))
                .findFirst()
                .orElse(store.places.get(0));
        Grid grid = Grid.of(place, Role.USE, panel.settings);
        SpacingSettings spacing = panel.settings.spacing();
        String icon = panel.unitIcon(place);
        return new Unit(
                grid.x(number) + place.number(Detail.RESOURCE_DX, spacing.resourceDx()),
                grid.y(number) - DROP + place.number(Detail.RESOURCE_DY, spacing.resourceDy()),
                Images.isImage(icon) ? "" : icon,
                known != null && known.role() == Role.USE ? "busy" : event);
    }

    Trace trace(List<Mark> marks) {
        List<Unit> units = at(marks);
        double size = requireNonNullElse(panel.settings.look().resourceIconSize(), 14.0);
        var points = new Trace.Points(
                "Units",
                units.stream().map(Unit::x).toList(),
                units.stream().map(Unit::y).toList(),
                units.stream().map(Unit::icon).toList(),
                new Trace.Font(size, null));
        return new Trace.Units(
                points,
                "markers+text",
                panel.settings.look().resourceOpacity(),
                "text",
                units.stream()
                        .map(unit -> PlotlyLayout.text(Labels.inWords(unit.state)))
                        .toList(),
                new Trace.Marker(
                        size,
                        units.stream()
                                .map(unit -> COLOURS.getOrDefault(unit.state, IDLE))
                                .toList()));
    }
}
