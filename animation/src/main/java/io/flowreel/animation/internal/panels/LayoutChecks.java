package io.flowreel.animation.internal.panels;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Sorting;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.pools.UnitCounts;
import io.flowreel.logging.internal.stays.Findings;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What looks wrong between a log, its layout and the options. */
public final class LayoutChecks {
    /** How far along an entity's stays one is looked for that shows it meanwhile. */
    private static final int NEAR = 16;

    /** What changes the picture, and so is mentioned on the page. */
    public final List<String> ofPicture = new ArrayList<>();

    private final List<String> ofLayout = new ArrayList<>();
    private final List<RunView> runs;
    private final Map<String, Place> places;
    private final Settings settings;

    private LayoutChecks(List<RunView> runs, Map<String, Place> places, Settings settings) {
        this.runs = runs;
        this.places = places;
        this.settings = settings;
    }

    public static LayoutChecks of(List<RunView> runs, Map<String, Place> places, Settings settings) {
        var checks = new LayoutChecks(runs, places, settings);
        checks.checkLog();
        checks.checkEvents();
        checks.checkSpots();
        checks.checkRows();
        return checks;
    }

    public List<String> all() {
        return Stream.concat(ofPicture.stream(), ofLayout.stream()).distinct().toList();
    }

    private void checkLog() {
        RunView first = runs.get(0);
        var findings = new Findings(first.rows());
        runs.stream().filter(run -> run.table == null).forEach(run -> findings.addAll(run.stays.findings()));
        ofLayout.addAll(first.rows().origin.notes());
        ofPicture.addAll(findings.messages());
        if (runs.stream().allMatch(run -> run.stays.size() == 0)) {
            ofPicture.add(first.rows().prefix() + "no row moves an entity, so there is nobody to draw.");
        }
        double end = runs.stream().mapToDouble(run -> run.stays.endTime()).max().orElse(0);
        if (first.stays.knowsItsEnd() && requireNonNullElse(settings.window().until(), end) > end) {
            ofPicture.add("The run ended at " + Numbers.brief(end) + ". After that the picture stands still.");
        }
    }

    private void checkEvents() {
        var events = new LinkedHashSet<>(List.of(Events.ARRIVAL, Events.DEPART, Place.EXIT));
        var unseen = new LinkedHashSet<String>();
        for (RunView run : runs) {
            run.stages.forEach(stage -> events.add(stage.event));
            events.addAll(run.measures.keySet());
            run.pools.all().stream()
                    .map(pool -> Place.unitsOf(pool.name))
                    .filter(places::containsKey)
                    .forEach(events::add);
            unseen.addAll(hidingPlaces(run));
        }
        if (!unseen.isEmpty()) {
            ofPicture.add("The layout has no position for "
                    + Phrases.listed(unseen.stream().map(Phrases::quoted).toList(), 8)
                    + ", so whoever is there is not drawn.");
        }
        List<String> unplaced =
                events.stream().filter(event -> !places.containsKey(event)).toList();
        List<String> unplacedWaits =
                unplaced.stream().filter(event -> !event.endsWith("_complete")).toList();
        for (String event : places.keySet()) {
            // In a simulated run a rare event may simply not have happened.
            boolean suspect = !runs.get(0).stays.knowsItsEnd()
                    || Spelling.nearest(event, unseen).isPresent();
            if (!events.contains(event) && suspect) {
                String near = Spelling.suggestion(event, unplacedWaits);
                ofLayout.add("The layout's " + Phrases.quoted(event) + " is not in the log."
                        + (near.isEmpty() ? Spelling.suggestion(event, unplaced) : near));
            }
        }
        settings.window().maxShownAt().keySet().stream()
                .filter(event -> !events.contains(event) && !places.containsKey(event))
                .forEach(event -> ofLayout.add("max-shown-at names " + Phrases.quoted(event)
                        + ", which is not in the log." + Spelling.suggestion(event, events)));
    }

    /** The queues and uses with no position in which someone spends time that no unit of theirs shows. */
    private Set<String> hidingPlaces(RunView run) {
        var found = new LinkedHashSet<String>();
        List<Stage> unplaced = run.stages.stream()
                .filter(stage -> RunView.isOccupied(stage) && !places.containsKey(stage.event))
                // A nurse who comes with a room is logged just before it, which saves the search.
                .filter(stage -> !Arrays.stream(stage.stays)
                        .allMatch(stay -> stay + 1 < run.stays.size() && shows(run, stay + 1, stay)))
                .toList();
        if (unplaced.isEmpty()) {
            return found;
        }
        RunStays stays = run.stays;
        int[] byEntity = IntStream.range(0, stays.size()).toArray();
        Sorting.byKey(byEntity, stays::entity);
        for (int i = 0; i < byEntity.length; i++) {
            int stay = byEntity[i];
            Stage stage = run.stageOf(stay);
            if (stays.end(stay) > stays.start(stay)
                    && !found.contains(stage.event)
                    && unplaced.contains(stage)
                    && Arrays.stream(byEntity, Math.max(0, i - NEAR), Math.min(byEntity.length, i + NEAR))
                            .noneMatch(other -> shows(run, other, stay))) {
                found.add(stage.event);
            }
        }
        return found;
    }

    private boolean shows(RunView run, int use, int stay) {
        RunStays stays = run.stays;
        return stays.entity(use) == stays.entity(stay)
                && stays.role(use) == Role.USE
                && stays.start(use) <= stays.start(stay)
                && stays.end(use) >= stays.end(stay)
                && places.containsKey(run.stageOf(use).event);
    }

    private void checkSpots() {
        var spots = new HashMap<List<Double>, String>();
        for (Place place : places.values()) {
            String other = spots.putIfAbsent(List.of(place.x(), place.y()), place.event());
            if (other != null
                    && !shareAStore(other, place.event())
                    && !Set.of(other, place.event()).equals(Set.of(Events.DEPART, Place.EXIT))) {
                ofLayout.add(
                        Phrases.quoted(other) + " and " + Phrases.quoted(place.event()) + " are on the same spot.");
            }
            if (isOff(place.x(), settings.canvas().xMax())
                    || isOff(place.y(), settings.canvas().yMax())) {
                ofLayout.add(Phrases.quoted(place.event()) + " at (" + Numbers.brief(place.x()) + ", "
                        + Numbers.brief(place.y()) + ") is off the canvas, which is widened to show it.");
            }
        }
    }

    /** Steps of one store belong on one spot. One that nobody reached is known by its label. */
    private boolean shareAStore(String one, String other) {
        return runs.stream().flatMap(run -> run.pools.all().stream()).anyMatch(pool -> {
            long steps = pool.stages.stream()
                    .filter(stage -> stage.event.equals(one) || stage.event.equals(other))
                    .count();
            return steps == 2
                    || (steps == 1
                            && requireNonNull(places.get(one))
                                    .label()
                                    .equals(requireNonNull(places.get(other)).label()));
        });
    }

    /** Finds the anchors that a queue grows over. */
    private void checkRows() {
        RunView run = runs.get(0);
        for (Stage stage : run.stages) {
            Place own = places.get(stage.event);
            if (own == null || stage.role != Role.QUEUE || run.table != null) {
                continue;
            }
            Grid grid = Grid.of(own, stage.role, settings);
            // Counting the queue takes time, so it is done only for an anchor that the longest queue would reach.
            places.values().stream()
                    .filter(other ->
                            (other.x() != own.x() || other.y() != own.y()) && grid.covers(other, grid.maxShown()))
                    .filter(other ->
                            grid.covers(other, (int) run.count(stage).peak(Double.NEGATIVE_INFINITY, Double.MAX_VALUE)))
                    .forEach(other -> ofLayout.add("The queue " + Phrases.quoted(own.event()) + " grows over "
                            + Phrases.quoted(other.event()) + ". Move one, or lower --gap, --wrap or --max-shown."));
        }
    }

    private boolean isOff(double at, @Nullable Double max) {
        return max != null
                ? at < 0 || at > max
                : at < 0 && !settings.canvas().background().isEmpty();
    }

    /** Adds what is wrong with, or had to be assumed about, the numbers of units. */
    public LayoutChecks withCapacities() {
        var capacities = new Capacities(settings, places);
        var names = new LinkedHashSet<String>();
        var guessed = new LinkedHashMap<String, Integer>();
        var over = new LinkedHashMap<String, String>();
        places.values().stream()
                .map(Place::resource)
                .filter(name -> !name.isEmpty())
                .forEach(names::add);
        for (RunView run : runs) {
            for (Pool pool : run.pools.all()) {
                names.addAll(capacities.namesOf(pool));
                String name = capacities.namesOf(pool).get(0);
                OptionalInt stated = capacities.stated(pool);
                if (stated.isPresent() && stated.getAsInt() < Math.min(pool.size, pool.mostAtOnce())) {
                    over.put(
                            name,
                            "The capacity of " + Phrases.quoted(name) + " is given as " + stated.getAsInt()
                                    + ", but the log has " + pool.size + " units. All are drawn.");
                } else if (stated.isEmpty() && pool.changes.isEmpty() && drawsUnitsOf(pool)) {
                    guessed.merge(name, pool.size, Math::max);
                }
            }
        }
        ofPicture.addAll(over.values());
        if (!guessed.isEmpty()) {
            List<String> pairs = guessed.entrySet().stream()
                    .map(pool -> pool.getKey() + "=" + pool.getValue())
                    .toList();
            ofPicture.add(UnitCounts.assumed(pairs));
        }
        for (String given : settings.units().capacity().keySet()) {
            if (names.stream().map(Spelling::key).noneMatch(Spelling.key(given)::equals)) {
                ofLayout.add("A capacity is given for " + Phrases.quoted(given) + ", which is no resource or step here."
                        + Spelling.suggestion(given, names));
            }
        }
        return this;
    }

    private boolean drawsUnitsOf(Pool pool) {
        return places.values().stream()
                .anyMatch(place -> place.showsUnitsOf(pool)
                        || (place.resource().equals(pool.name) && place.is(Detail.SHOW_RESOURCES, true)));
    }
}
