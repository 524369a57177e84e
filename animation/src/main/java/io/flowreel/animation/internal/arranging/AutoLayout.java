package io.flowreel.animation.internal.arranging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.Direction;
import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.CanvasSettings;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.runs.Flows;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays stages out from a log's own flow. It works in the pixels of a laptop's window, where it knows how much room icons
 * and labels take. If the picture would be small, it shortens labels and turns crowds into dots.
 */
public final class AutoLayout {
    private static final Board.Window LAPTOP = new Board.Window(1330, 520);
    private static final double PANEL_TITLE = 52;
    /** The share of their usual size below which labels do not shrink with the picture. */
    private static final double SMALLEST_TEXT = 0.74;
    /** Below this, dots give up more of their room to the labels. */
    private static final double EASY_SCALE = 0.8;
    /** More than this are a crowd, which is drawn as dots. */
    private static final int CROWD = 120;
    /** Beside a crowd, a queue of more than this is dots too, or its icons would make it look the longer. */
    private static final int BESIDE_A_CROWD = 12;

    private static final double LARGEST_DOT = 20;
    /** A roster of more than this would widen a column, so it goes under the rest, as several do. */
    private static final int SMALL_ROSTER = 8;

    /** As in arrows.js. */
    private static final int FEW_FLOWS = 18;

    private static final int WIDEST_FAN = 4;

    private final Settings settings;
    private final List<Card> cards;
    private final Board.Pieces pieces;
    private final List<Board.Window> windows;

    private AutoLayout(List<RunView> runs, int panels, Settings settings) {
        this.settings = settings;
        var found = new Cards(runs, settings);
        cards = found.all();
        var flows = new Flows(found.byEvent::containsKey);
        runs.forEach(flows::add);
        List<Link> links = flows.main().stream()
                .map(flow -> new Link(
                        requireNonNull(found.byEvent.get(flow.from())),
                        requireNonNull(found.byEvent.get(flow.to())),
                        flows.count(flow)))
                .filter(link -> link.from() != link.to())
                .toList();
        pieces = pieces(found.byEvent.get(Events.ARRIVAL), found.byEvent.get(Events.DEPART), links);
        windows = windows(Math.max(1, panels), settings.canvas());
    }

    private Board.Pieces pieces(@Nullable Card entrance, @Nullable Card exit, List<Link> links) {
        List<Card> all =
                cards.stream().filter(card -> card.shows == Card.Shows.UNITS).toList();
        List<Card> rosters = all.size() == 1 && all.get(0).size <= SMALL_ROSTER ? List.of() : all;
        List<Card> rest = cards.stream()
                .filter(card -> card != entrance && card != exit && !rosters.contains(card))
                .toList();
        List<Group> groups = Group.of(rest, links);
        // Doors that lead everywhere get no arrows from the player, so they need not take a side of the picture each.
        List<Link> inner = links.stream()
                .filter(link -> link.from() != entrance && link.to() != exit)
                .toList();
        boolean hubs = links.size() > FEW_FLOWS
                && links.stream().filter(link -> link.from() == entrance).count() > WIDEST_FAN
                && links.stream().filter(link -> link.to() == exit).count() > WIDEST_FAN;
        if (hubs && entrance != null && exit != null) {
            var doors = new Group(List.of(List.of(entrance), List.of(exit)));
            return new Board.Pieces(
                    Stream.concat(Stream.of(doors), groups.stream()).toList(), rosters, null, null, inner);
        }
        return new Board.Pieces(groups, rosters, entrance, exit, links);
    }

    /** A layout for some runs, which are shown in a number of panels at once. */
    public static List<Place> of(List<RunView> runs, int panels, Settings settings) {
        var layout = new AutoLayout(runs, panels, settings);
        return layout.places(layout.best());
    }

    /** The room that a panel has, for each way of sharing the window. */
    private static List<Board.Window> windows(int panels, CanvasSettings canvas) {
        if (canvas.width() != null && canvas.height() != null) {
            return List.of(new Board.Window(Math.max(100, canvas.width() - 24), Math.max(100, canvas.height() - 24)));
        }
        return IntStream.rangeClosed(1, Math.min(panels, 4))
                .mapToObj(columns -> {
                    int rows = (panels + columns - 1) / columns;
                    double titles = panels > 1 ? rows * PANEL_TITLE - 24 : 0;
                    return new Board.Window(
                            LAPTOP.width() / columns - 12 * (columns - 1),
                            Math.max(60, (LAPTOP.height() - titles) / rows));
                })
                .toList();
    }

    private Board best() {
        var arranger = new Arranger(pieces);
        double area = windows.get(0).width() * windows.get(0).height();
        makeDots(CROWD, 0.45 * area);
        Board board = arranger.best(windows, 1);
        if (board.scale() < 1) {
            pieces.groups().forEach(AutoLayout::shortenLabel);
            int crowd = board.scale() < SMALLEST_TEXT ? CROWD / 3 : CROWD;
            makeDots(crowd, 0.3 * area);
            board = arranger.best(windows, 1);
            if (board.scale() < EASY_SCALE && cards.stream().anyMatch(card -> card.dots > 0)) {
                makeDots(crowd, 0.15 * area);
                board = arranger.best(windows, 1);
            }
        }
        return board.scale() < SMALLEST_TEXT
                ? arranger.best(windows, Math.min(1.6, SMALLEST_TEXT / board.scale()))
                : board;
    }

    /** Shares an area among the crowds, by their sizes. A queue whose cap has been chosen keeps its icons. */
    private void makeDots(int least, double area) {
        Predicate<Card> isFree =
                card -> card.role == Role.QUEUE && !settings.window().isCapped(card.event());
        boolean crowded = cards.stream().anyMatch(card -> isFree.test(card) && card.size > least);
        List<Card> crowds = cards.stream()
                .filter(card -> card.role == Role.USE
                        ? card.size > CROWD
                        : crowded && isFree.test(card) && card.size > BESIDE_A_CROWD)
                .toList();
        double each = Math.min(
                LARGEST_DOT * LARGEST_DOT,
                area / crowds.stream().mapToDouble(card -> card.size).sum());
        crowds.forEach(card -> card.dots = card.size * each);
    }

    /** Beside "Triage", "Waiting for triage" can be "Waiting". */
    private static void shortenLabel(Group group) {
        List<Card> pair = group.cards().toList();
        if (pair.size() == 2 && pair.get(0).isNamedAfter(pair.get(1))) {
            Card queue = pair.get(0);
            queue.label = queue.label
                    .substring(0, queue.label.length() - pair.get(1).label.length())
                    .replace(" for ", "")
                    .strip();
        }
    }

    private List<Place> places(Board board) {
        Map<Card, Board.Spot> spots = board.spots();
        double width = spots.values().stream()
                .mapToDouble(spot -> spot.left() + spot.shape().width())
                .max()
                .orElse(0);
        double height = spots.values().stream()
                .mapToDouble(spot -> spot.floor() + 34)
                .max()
                .orElse(0);
        // On a floor plan, or given axes, the stages are spread over those, to be dragged into place.
        CanvasSettings canvas = settings.canvas();
        double xScale = Math.max(
                Card.CELL_WIDTH / settings.spacing().gap(),
                width / requireNonNullElse(canvas.xMax(), Double.MAX_VALUE));
        double yScale = Math.max(
                Card.CELL_HEIGHT / settings.spacing().rowGap(),
                height / requireNonNullElse(canvas.yMax(), Double.MAX_VALUE));
        var places = new ArrayList<Place>();
        for (Card card : cards) {
            Board.Spot spot = requireNonNull(spots.get(card));
            Card.Shape shape = spot.shape();
            boolean rightwards = card.role == Role.USE || settings.spacing().queuesGrowRight();
            double x = spot.left()
                    + (!card.isOccupied() ? shape.width() / 2 : rightwards ? Card.INSET : shape.width() - Card.INSET);
            for (String event : card.events) {
                var place = new Place(
                        event,
                        rounded(x, xScale),
                        rounded(height - spot.floor(), yScale),
                        card.label,
                        "",
                        "",
                        card.isOccupied() ? shape.wrap() : null,
                        card.role == Role.USE ? Direction.RIGHT : null,
                        Map.of());
                places.add(
                        card.isOccupied()
                                ? detailed(place, card, shape.gap() / xScale, shape.rowGap() / yScale)
                                : place);
            }
        }
        return places;
    }

    /** In the layout's units: whole ones, unless those are many pixels long. */
    private static double rounded(double pixels, double scale) {
        double parts = scale > 4 ? Math.pow(10, Math.ceil(Math.log10(scale / 4))) : 1;
        return Math.rint(pixels / scale * parts) / parts;
    }

    /** Says only what the options would not, so that a saved layout is short and still follows them. */
    private Place detailed(Place plain, Card card, double gap, double rowGap) {
        Grid usual = Grid.of(plain, card.role, settings);
        Place place = plain;
        if (Math.abs(Math.abs(usual.step()) / gap - 1) > 0.01) {
            place = place.with(Detail.GAP, brief(gap));
        }
        boolean wraps = card.dots > 0 || card.size > usual.wrap();
        if (wraps && Math.abs(usual.rowGap() / rowGap - 1) > 0.01) {
            place = place.with(Detail.ROW_GAP, brief(rowGap));
        }
        place = card.dots > 0 ? place.with(Detail.DOTS, true) : place;
        return card.shows == Card.Shows.PEOPLE ? place.with(Detail.SHOW_RESOURCES, false) : place;
    }

    private static double brief(double length) {
        return new BigDecimal(length, new MathContext(3)).doubleValue();
    }
}
