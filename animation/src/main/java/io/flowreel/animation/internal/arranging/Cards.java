package io.flowreel.animation.internal.arranging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.options.SpacingSettings;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.stays.Measures;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides what cards some runs need, so that each real bed or member of staff is drawn once. */
final class Cards {
    private static final Pattern PLACES =
            Pattern.compile("(?i)\\b(bed|room|bay|cubicle|chair|ward|theatre|trolley|cot|couch|space)s?$");
    private static final String BLOCKED = "_blocked_begins";
    /** A store of this many that serves two steps is taken for a ward, whatever it is called. */
    private static final int LARGE_STORE = 10;

    /** The card of each event. Several may have the same. */
    final Map<String, Card> byEvent = new LinkedHashMap<>();

    private final Settings settings;
    private final Map<String, Store> stores = new LinkedHashMap<>();

    /** What all the runs say of one pool. */
    private static final class Store {
        final Map<String, Integer> peaks = new LinkedHashMap<>();
        final Set<String> helping = new LinkedHashSet<>();
        int size;
        boolean inSequence;
    }

    Cards(List<RunView> runs, Settings settings) {
        this.settings = settings;
        var capacities = new Capacities(settings, Map.of());
        for (RunView run : runs) {
            run.fitted(capacities).pools.all().forEach(pool -> learn(run, pool, capacities.size(pool)));
        }
        runs.forEach(run -> run.stages.forEach(stage -> addStage(run, stage)));
        stores.forEach(this::addRoster);
        runs.stream()
                .flatMap(run -> run.measures.values().stream())
                .filter(Measures::isLevel)
                .forEach(level -> add(level.name(), Role.MEASURE, Card.Shows.ALL, 1, Labels.inWords(level.name())));
        if (runs.stream().anyMatch(RunView::hasDepartures)) {
            add(Events.DEPART, Role.DEPARTURE, 1);
        }
    }

    List<Card> all() {
        return byEvent.values().stream().distinct().toList();
    }

    private void learn(RunView run, Pool pool, int size) {
        Store store = stores.computeIfAbsent(pool.name, unused -> new Store());
        store.size = Math.max(store.size, size);
        var seen = new BitSet();
        for (Stage stage : pool.stages) {
            if (Arrays.stream(stage.stays).allMatch(run.stays::accompanies)) {
                store.helping.add(stage.event);
                continue;
            }
            store.peaks.merge(stage.event, peak(run, stage), Math::max);
            if (!stage.event.endsWith(BLOCKED)) {
                var own = new BitSet();
                Arrays.stream(stage.stays).map(run.stays::entity).forEach(own::set);
                store.inSequence |= own.intersects(seen);
                seen.or(own);
            }
        }
    }

    /** People are looked for in their beds, but at the task that staff are doing for them. */
    private static boolean isOnePlace(String name, Store store) {
        long steps = store.peaks.keySet().stream()
                .filter(event -> !event.endsWith(BLOCKED))
                .count();
        return PLACES.matcher(Labels.inWords(name)).find()
                || (store.helping.isEmpty()
                        && (steps <= 1 || (steps == 2 && (!store.inSequence || store.size >= LARGE_STORE))));
    }

    private void addStage(RunView run, Stage stage) {
        if (stage.role == Role.QUEUE) {
            add(stage.event, Role.QUEUE, peak(run, stage));
        } else if (stage.role == Role.USE) {
            addUse(stage.event, run.pools.of(stage).name);
        } else if (stage.role == Role.ARRIVAL
                || (stage.role == Role.QUEUE_EXIT
                        && run.isDrawable(stage)
                        && run.stays.givesUp(run.stays.row(stage.stays[0])))) {
            add(stage.event, stage.role, 1);
        }
    }

    private void addUse(String event, String name) {
        Store store = requireNonNull(stores.get(name));
        Integer peak = store.peaks.get(event);
        if (peak == null || byEvent.containsKey(event)) {
            return;
        }
        if (!isOnePlace(name, store)) {
            add(event, Role.USE, Card.Shows.PEOPLE, peak, Place.defaultLabel(event));
            return;
        }
        Card card = add(
                event,
                Role.USE,
                Card.Shows.ALL,
                store.size,
                store.peaks.size() > 1 ? Labels.inWords(name) : Place.defaultLabel(event));
        store.peaks.keySet().stream()
                .filter(other -> byEvent.putIfAbsent(other, card) == null)
                .forEach(card.events::add);
    }

    /** Staff who share tasks, or who only ever come with a room, are shown together on a card of their own. */
    private void addRoster(String name, Store store) {
        boolean helps = store.peaks.isEmpty() && !store.helping.isEmpty();
        if (helps || (!store.peaks.isEmpty() && !isOnePlace(name, store))) {
            add(Place.unitsOf(name), Role.USE, Card.Shows.UNITS, store.size, Labels.inWords(name));
        }
    }

    private int peak(RunView run, Stage stage) {
        return (int) run.count(stage)
                .peak(
                        requireNonNullElse(settings.window().from(), Double.NEGATIVE_INFINITY),
                        requireNonNullElse(settings.window().until(), Double.MAX_VALUE));
    }

    private void add(String event, Role role, int size) {
        add(event, role, Card.Shows.ALL, size, Place.defaultLabel(event));
    }

    private Card add(String event, Role role, Card.Shows shows, int size, String label) {
        Card card = byEvent.computeIfAbsent(event, unused -> new Card(event, role, shows, label));
        card.size = Math.max(card.size, size);
        card.maxShown = settings.window().maxShown(event);
        card.countsBreaches = settings.look().waitTarget() != null
                && shows != Card.Shows.UNITS
                && (role == Role.QUEUE || settings.look().waitFrom().equals("arrival"));
        SpacingSettings spacing = settings.spacing();
        card.wrap = spacing.wrap();
        if (role == Role.USE) {
            card.wrap = spacing.resourceWrap() == null ? card.wrap : spacing.resourceWrap();
            card.gap = inPixels(spacing.resourceGap(), Card.CELL_WIDTH / spacing.gap());
            card.rowGap = inPixels(spacing.resourceRowGap(), Card.CELL_HEIGHT / spacing.rowGap());
        }
        return card;
    }

    private static @Nullable Double inPixels(@Nullable Double length, double scale) {
        return length == null ? null : length * scale;
    }
}
