package io.flowreel.animation.internal.arranging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.flowreel.analysis.internal.maps.GraphLayout;
import io.flowreel.animation.Direction;
import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.CanvasSettings;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.runs.Flows;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.stays.Measures;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lays stages out from a log's own flow. It works in the pixels of a typical window, where it knows how much room
 * icons and labels take, tries several lengths of row, and keeps the arrangement that can be drawn largest.
 */
public final class AutoLayout {
    private static final int[] WRAPS = {20, 30, 15, 10, 6, 4};

    /** The share of their usual size below which labels do not shrink with the picture. */
    private static final double SMALLEST_TEXT = 0.7;

    private final Settings settings;
    private final Map<String, Card> cards = new LinkedHashMap<>();
    private final Flows flows = new Flows(cards::containsKey);

    private AutoLayout(List<RunView> runs, Settings settings) {
        this.settings = settings;
        runs.forEach(run -> addStages(run.fitted(new Capacities(settings, Map.of()))));
        runs.forEach(this::addHelpersAndLevels);
        if (runs.stream().anyMatch(RunView::hasDepartures)) {
            add(Events.DEPART, Role.DEPARTURE, 1, Place.defaultLabel(Events.DEPART));
        }
        runs.forEach(flows::add);
    }

    public static List<Place> of(List<RunView> runs, Settings settings) {
        return new AutoLayout(runs, settings).best();
    }

    private void addStages(RunView run) {
        for (Stage stage : run.stages) {
            int size = switch (stage.role) {
                case QUEUE ->
                    (int) run.count(stage)
                            .peak(
                                    requireNonNullElse(settings.window().from(), Double.NEGATIVE_INFINITY),
                                    requireNonNullElse(settings.window().until(), Double.MAX_VALUE));
                case USE -> isHelper(run, stage) ? -1 : units(run.pools.of(stage));
                case ARRIVAL -> 1;
                case QUEUE_EXIT -> run.isDrawable(stage) && run.stays.givesUp(run.stays.row(stage.stays[0])) ? 1 : -1;
                default -> -1;
            };
            if (size >= 0) {
                add(stage.event, stage.role, size, Place.defaultLabel(stage.event));
            }
        }
    }

    /** A pool that only ever comes with another, as nurses do with rooms, is shown once, as are stocks. */
    private void addHelpersAndLevels(RunView run) {
        for (Pool pool : run.pools.all()) {
            if (!pool.stages.isEmpty() && pool.stages.stream().noneMatch(stage -> cards.containsKey(stage.event))) {
                add(pool.stages.get(0).event, Role.USE, units(pool), Labels.inWords(pool.name));
            }
        }
        run.measures.values().stream()
                .filter(Measures::isLevel)
                .forEach(level -> add(level.name(), Role.MEASURE, 1, Labels.inWords(level.name())));
    }

    private static boolean isHelper(RunView run, Stage stage) {
        return Arrays.stream(stage.stays).allMatch(run.stays::accompanies);
    }

    private int units(Pool pool) {
        return new Capacities(settings, Map.of()).size(pool);
    }

    private void add(String event, Role role, int size, String label) {
        cards.merge(
                event,
                new Card(event, role, size, settings.window().maxShown(event), label, 1),
                (a, b) -> a.size() >= b.size() ? a : b);
    }

    private List<Place> best() {
        Arranger.Arrangement first = arrange();
        if (first.scale() >= SMALLEST_TEXT) {
            return places(first);
        }
        cards.replaceAll((event, card) -> card.withText(Math.min(1.7, 1.15 * SMALLEST_TEXT / first.scale())));
        return places(arrange());
    }

    private Arranger.Arrangement arrange() {
        List<List<Card>> groups = groups();
        var groupOf = new HashMap<String, Integer>();
        for (int i = 0; i < groups.size(); i++) {
            for (Card card : groups.get(i)) {
                groupOf.put(card.event(), i);
            }
        }
        var arranger = new Arranger(groups, groupOf, flows, cards.get(Events.ARRIVAL), cards.get(Events.DEPART));
        int longest = cards.values().stream().mapToInt(Card::places).max().orElse(0);
        Integer given = settings.spacing().wrap();
        IntStream wraps = given != null
                ? IntStream.of(given)
                : Arrays.stream(WRAPS).filter(wrap -> wrap == WRAPS[0] || Math.min(wrap, WRAPS[0]) < longest);
        return wraps.boxed()
                .flatMap(wrap -> arranger.candidates(wrap).stream())
                .reduce((a, b) -> b.score() > a.score() * 1.03 ? b : a)
                .orElseThrow();
    }

    /** Each queue with the units that most of it goes to, or any other card alone; in natural order within the flow. */
    private List<List<Card>> groups() {
        var partners = new HashMap<Card, Card>();
        var taken = new HashSet<Card>();
        flows.main().stream()
                .sorted(Comparator.comparingLong(flow -> -flows.count(flow)))
                .forEach(flow -> {
                    Card from = requireNonNull(cards.get(flow.from()));
                    Card to = requireNonNull(cards.get(flow.to()));
                    if (from.role() == Role.QUEUE
                            && to.role() == Role.USE
                            && !partners.containsKey(from)
                            && taken.add(to)) {
                        partners.put(from, to);
                    }
                });
        return cards.values().stream()
                .filter(card -> !taken.contains(card)
                        && !card.event().equals(Events.ARRIVAL)
                        && !card.event().equals(Events.DEPART))
                .map(card ->
                        partners.containsKey(card) ? List.of(card, requireNonNull(partners.get(card))) : List.of(card))
                .toList();
    }

    private List<Place> places(Arranger.Arrangement arrangement) {
        double xScale = Card.CELL_WIDTH / settings.spacing().gap();
        double yScale = Card.CELL_HEIGHT / settings.spacing().rowGap();
        // On a floor plan, or given axes, the stages are spread over those, to be dragged into place.
        CanvasSettings canvas = settings.canvas();
        xScale = canvas.xMax() == null ? xScale : Math.max(xScale, arrangement.width() / canvas.xMax());
        yScale = canvas.yMax() == null ? yScale : Math.max(yScale, arrangement.height() / canvas.yMax());
        var places = new ArrayList<Place>();
        for (Card card : cards.values()) {
            GraphLayout.Box box = requireNonNull(arrangement.boxes().get(card));
            boolean occupied = card.role() == Role.QUEUE || card.role() == Role.USE;
            boolean rightwards = card.role() == Role.USE || settings.spacing().queuesGrowRight();
            double x = !occupied
                    ? box.x() + box.width() / 2
                    : rightwards ? box.x() + Card.INSET : box.x() + box.width() - Card.INSET;
            double y = arrangement.height() - (box.y() + box.height() - card.footing());
            places.add(new Place(
                    card.event(),
                    Math.rint(x / xScale),
                    Math.rint(y / yScale),
                    card.label(),
                    "",
                    "",
                    occupied ? arrangement.wrap() : null,
                    card.role() == Role.USE ? Direction.RIGHT : null));
        }
        return places;
    }
}
