package io.flowreel.animation.internal.page;

import static java.util.Objects.requireNonNull;

import io.flowreel.animation.internal.formats.Images;
import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Corridor;
import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.SpacingSettings;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The stages and pools of one run as the player is told of them: those of the log, then the rest of the layout. */
final class StageList {
    final List<PackedRun.StageSpec> stages = new ArrayList<>();
    final List<PackedRun.PoolSpec> pools = new ArrayList<>();
    /** The pool of the player that each pool of the log is drawn as. */
    final Map<Pool, Integer> poolNumbers = new LinkedHashMap<>();

    private final Panel panel;
    private final RunView run;
    private final Images images;
    private final Capacities capacities;
    private final List<String> events;
    private final int[] numbers;
    private final Set<String> labelled = new HashSet<>();

    StageList(Panel panel, RunView run, Images images) {
        this.images = images;
        this.panel = panel;
        this.run = run;
        capacities = new Capacities(panel.settings, panel.places);
        events = List.copyOf(panel.places.keySet());
        addPools();
        numbers = new int[run.stages.size()];
        for (Stage stage : run.stages) {
            boolean kept = RunView.isOccupied(stage)
                    || (run.isDrawable(stage)
                            && (panel.places.containsKey(stage.event) || stage.role == Role.QUEUE_EXIT));
            numbers[stage.index] = kept
                    ? add(stage.event, stage.role, stage.role == Role.USE ? poolNumber(run.pools.of(stage)) : -1)
                    : -1;
        }
        panel.places.values().stream()
                .filter(place -> !labelled.contains(place.event()))
                .toList()
                .forEach(this::addUnvisited);
    }

    /** The player's number for a stage; -1 if its stays are left out of the page. */
    int number(Stage stage) {
        return numbers[stage.index];
    }

    private int poolNumber(Pool pool) {
        return requireNonNull(poolNumbers.get(pool));
    }

    private void addPools() {
        // Steps that the layout gives one resource share its units, though the log does not say so.
        var shared = new HashMap<String, Integer>();
        for (Pool pool : run.pools.all()) {
            boolean unnamed = pool.hasIds
                    && pool.ids.isEmpty()
                    && pool.stages.stream().anyMatch(stage -> stage.event.equals(pool.name));
            String resource = unnamed ? capacities.resourcesOf(pool).findFirst().orElse("") : "";
            Integer number = resource.isEmpty() ? null : shared.putIfAbsent(resource, pools.size());
            if (number == null) {
                number = addPool(resource.isEmpty() ? pool.name : resource, capacities.size(pool), pool.ids);
            }
            PackedRun.PoolSpec drawn = pools.get(number);
            pools.set(
                    number,
                    new PackedRun.PoolSpec(drawn.name(), Math.max(drawn.size(), capacities.size(pool)), drawn.ids()));
            poolNumbers.put(pool, number);
        }
    }

    private int addPool(String name, int size, List<String> ids) {
        pools.add(new PackedRun.PoolSpec(Labels.inWords(name.replaceFirst("^n(_|(?=[A-Z]))", "")), size, ids));
        return pools.size() - 1;
    }

    /** A position that nobody reaches in this run still shows its label, and its units if their number is known. */
    private void addUnvisited(Place place) {
        String event = place.event();
        Optional<Pool> store = run.pools.all().stream()
                .filter(pool -> pool.name.equals(place.resource())
                        || Place.unitsOf(pool.name).equals(event)
                        || pool.stages.stream()
                                .map(stage -> panel.places.get(stage.event))
                                .anyMatch(other -> other != null
                                        && other.sharesSpot(place)
                                        && other.label().equals(place.label())))
                .findFirst();
        OptionalInt stated = capacities.stated(place.resource().isEmpty() ? List.of() : List.of(place.resource()));
        if (run.measures.containsKey(event)) {
            add(event, Role.MEASURE, -1);
        } else if (event.equals(Events.DEPART) || event.equals(Place.EXIT)) {
            add(event, Role.DEPARTURE, -1);
        } else if (store.isPresent() || stated.isPresent() || !place.is(Detail.SHOW_RESOURCES, true)) {
            add(
                    event,
                    Role.USE,
                    store.map(this::poolNumber)
                            .orElseGet(() -> addPool(place.resource(), stated.orElse(0), List.of())));
        } else {
            add(event, event.endsWith("_wait_begins") ? Role.QUEUE : Role.QUEUE_EXIT, -1);
        }
    }

    private PackedRun.Anchor anchor(Place place, Role role, String label) {
        SpacingSettings spacing = panel.settings.spacing();
        double doorX = place.number(Detail.DOOR_X, Double.NaN);
        return new PackedRun.Anchor(
                Grid.of(place, role, panel.settings),
                label,
                images.keyOf(panel.unitIcon(place)),
                events.indexOf(place.event()),
                place.is(Detail.DOTS, false) && run.table == null && (role == Role.QUEUE || role == Role.USE),
                place.is(Detail.SHOW_RESOURCES, true),
                place.is(Detail.FLIP_ICONS, panel.settings.look().flipIcons()),
                new Corridor.Point(
                        place.number(Detail.LABEL_DX, spacing.labelDx()),
                        place.number(Detail.LABEL_DY, spacing.labelDy())),
                new Corridor.Point(
                        place.number(Detail.RESOURCE_DX, spacing.resourceDx()),
                        place.number(Detail.RESOURCE_DY, spacing.resourceDy())),
                Double.isNaN(doorX) ? null : new Corridor.Point(doorX, place.number(Detail.DOOR_Y, 0)));
    }

    private int add(String event, Role role, int pool) {
        Place place = panel.places.get(event);
        String kind = switch (role) {
            case QUEUE -> "queue";
            case USE -> "use";
            case MEASURE -> "level";
            case DEPARTURE -> "exit";
            default -> event.equals(Events.ARRIVAL) ? "entrance" : "point";
        };
        // A label that only its place on the page explains, such as "Waiting", is no name for a legend.
        String name = place == null
                        || place.lines().isEmpty()
                        || panel.places.values().stream()
                                        .filter(other -> other.label().equals(place.label()))
                                        .count()
                                > 1
                ? Place.defaultLabel(event)
                : place.lines().replace('\n', ' ');
        boolean first = labelled.add(event);
        PackedRun.Anchor anchor = place == null ? null : anchor(place, role, first ? place.lines() : "");
        boolean waits = role == Role.QUEUE
                && run.stages.stream().noneMatch(stage -> stage.event.equals(event) && stage.isStay(run.stays));
        stages.add(new PackedRun.StageSpec(event, name, kind, waits, pool, anchor));
        return stages.size() - 1;
    }
}
