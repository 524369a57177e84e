package io.flowreel.animation.internal.arranging;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups of cards in the rows and columns of a table, with the entrance and exit at its sides and large rosters under it. */
final class Board {
    static final double ARROW = 36;
    static final double GAP = 14;

    /** Columns are this much further apart than the cards of a group. */
    private static final double AISLE = 16;

    /** The most that a picture is enlarged. */
    private static final double LARGEST = 1.6;
    /** The most that is added between cards to fill the window. */
    private static final double SPREAD = 70;

    /** The pixels that a picture has. */
    record Window(double width, double height) {}

    /** What is to be arranged. */
    record Pieces(
            List<Group> groups,
            List<Card> rosters,
            @Nullable Card entrance,
            @Nullable Card exit,
            List<Link> links) {}

    /** The left side of a card, and the height of its first row from the top. */
    record Spot(double left, double floor, Card.Shape shape) {}

    final Pieces pieces;
    final int rows;
    final int columns;
    final Window window;
    /** The group in each cell, column by column, or -1. */
    final int[] cells;

    private final Map<Card, Card.Shape> shapes;
    /** The widths of each group's stacks, from the right. */
    private final double[][] widths;

    private final double[] heights;
    private final int slots;
    private final double rowGap;
    private final double rosterHeight;

    /** Rows are further apart if arrows join the groups. */
    Board(Pieces pieces, int rows, int columns, Map<Card, Card.Shape> shapes, Window window, boolean joined) {
        this.shapes = shapes;
        this.pieces = pieces;
        this.rows = rows;
        this.columns = columns;
        this.window = window;
        List<Group> groups = pieces.groups;
        cells = IntStream.range(0, rows * columns)
                .map(cell -> cell < groups.size() ? cell : -1)
                .toArray();
        slots = groups.stream().mapToInt(group -> group.stacks().size()).max().orElse(1);
        widths = new double[groups.size()][slots];
        heights = new double[groups.size()];
        for (int i = 0; i < groups.size(); i++) {
            List<List<Card>> stacks = groups.get(i).stacks();
            for (int slot = 0; slot < stacks.size(); slot++) {
                List<Card> stack = stacks.get(stacks.size() - 1 - slot);
                widths[i][slot] = stack.stream()
                        .mapToDouble(card -> shape(card).width())
                        .max()
                        .orElse(0);
                double tall = stack.stream()
                                .mapToDouble(card -> shape(card).height() + GAP)
                                .sum()
                        - GAP;
                heights[i] = Math.max(
                        heights[i], tall + footing(groups.get(i)) - stack.get(0).footing());
            }
        }
        rowGap = joined ? 2.4 * GAP : GAP;
        rosterHeight = pieces.rosters.stream()
                .mapToDouble(card -> shape(card).height() + GAP)
                .max()
                .orElse(0);
    }

    /** The shape of every card, in about a number of rows. Rosters take as few as the window allows. */
    static Map<Card, Card.Shape> shapes(Pieces pieces, int cardRows, double text, Window window) {
        var shapes = new HashMap<Card, Card.Shape>();
        Stream.concat(
                        pieces.groups.stream().flatMap(Group::cards),
                        Stream.of(pieces.entrance, pieces.exit).filter(Objects::nonNull))
                .forEach(card -> shapes.put(card, card.shape(cardRows, text)));
        double length = pieces.rosters.stream().mapToInt(roster -> roster.size).sum() * Card.CELL_WIDTH;
        int rows = (int) Math.max(1, Math.ceil(length / (window.width * text)));
        pieces.rosters.forEach(roster -> shapes.put(roster, roster.shape(rows, text)));
        return shapes;
    }

    private Card.Shape shape(Card card) {
        return requireNonNull(shapes.get(card));
    }

    private static double footing(Group group) {
        return group.cards().mapToDouble(Card::footing).max().orElse(0);
    }

    private double slotWidth(int column, int slot) {
        double width = 0;
        for (int cell = column * rows; cell < (column + 1) * rows; cell++) {
            width = cells[cell] < 0 ? width : Math.max(width, widths[cells[cell]][slot]);
        }
        return width;
    }

    private double rowHeight(int row) {
        double height = 0;
        for (int cell = row; cell < cells.length; cell += rows) {
            height = cells[cell] < 0 ? height : Math.max(height, heights[cells[cell]]);
        }
        return height;
    }

    private double width() {
        double width = -ARROW - AISLE;
        for (int i = 0; i < columns * slots; i++) {
            double own = slotWidth(i / slots, i % slots);
            width += own == 0 ? 0 : own + ARROW + (i % slots == 0 ? AISLE : 0);
        }
        width += pieces.entrance == null ? 0 : shape(pieces.entrance).width() + ARROW;
        width += pieces.exit == null ? 0 : shape(pieces.exit).width() + ARROW;
        double rosters = -GAP;
        for (Card roster : pieces.rosters) {
            rosters += shape(roster).width() + GAP;
        }
        return Math.max(1, Math.max(width, rosters));
    }

    private double height() {
        double height = rosterHeight - rowGap;
        for (int row = 0; row < rows; row++) {
            double own = rowHeight(row);
            height += own > 0 ? own + rowGap : 0;
        }
        return Math.max(1, height);
    }

    /** How large it can be drawn. */
    double scale() {
        return Math.min(LARGEST, Math.min(window.width / width(), window.height / height()));
    }

    /** Where each card is. What the window has to spare goes between them. */
    Map<Card, Spot> spots() {
        var spots = new HashMap<Card, Spot>();
        double across = ARROW + Math.min(SPREAD, (window.width / scale() - width()) / (columns + 1));
        double down = rowGap + Math.min(SPREAD, (window.height / scale() - height()) / rows);
        double[] bottoms = new double[rows];
        double bottom = -down;
        for (int row = 0; row < rows; row++) {
            bottom += rowHeight(row) > 0 ? rowHeight(row) + down : 0;
            bottoms[row] = bottom;
        }
        double left = pieces.entrance == null ? 0 : shape(pieces.entrance).width() + across;
        for (int column = 0; column < columns; column++) {
            for (int slot = slots - 1; slot >= 0; slot--) {
                double width = slotWidth(column, slot);
                for (int row = 0; row < rows; row++) {
                    int group = cells[column * rows + row];
                    if (group >= 0 && widths[group][slot] > 0) {
                        stack(pieces.groups.get(group), slot, left, width, bottoms[row], spots);
                    }
                }
                left += width == 0 ? 0 : width + (slot == 0 ? across + AISLE : ARROW);
            }
        }
        door(pieces.entrance, 0, spots);
        door(pieces.exit, left - AISLE, spots);
        double x = 0;
        for (Card roster : pieces.rosters) {
            spots.put(roster, new Spot(x, bottom + rosterHeight - roster.footing(), shape(roster)));
            x += shape(roster).width() + GAP;
        }
        return spots;
    }

    /** A queue and its units are drawn towards each other, with its head level with the first unit. */
    private void stack(Group group, int slot, double left, double width, double bottom, Map<Card, Spot> spots) {
        List<Card> stack = group.stacks().get(group.stacks().size() - 1 - slot);
        double share = slot > 0 ? 1 : group.stacks().size() > 1 ? 0 : 0.5;
        double edge = bottom - footing(group) + stack.get(0).footing();
        for (Card card : stack) {
            spots.put(card, new Spot(left + (width - shape(card).width()) * share, edge - card.footing(), shape(card)));
            edge -= shape(card).height() + GAP;
        }
    }

    /** The entrance or the exit, level with the card that is in the middle of those who use it. */
    private void door(@Nullable Card door, double left, Map<Card, Spot> spots) {
        if (door == null) {
            return;
        }
        var users = new TreeMap<Double, Long>();
        for (Link link : pieces.links) {
            Spot other = link.from() == door ? spots.get(link.to()) : link.to() == door ? spots.get(link.from()) : null;
            if (other != null) {
                users.merge(other.floor, link.count(), Long::sum);
            }
        }
        double floor = shape(door).height() - door.footing();
        double half = users.values().stream().mapToLong(count -> count).sum() / 2.0;
        while (half > 0) {
            Map.Entry<Double, Long> next = users.pollFirstEntry();
            floor = next.getKey();
            half -= next.getValue();
        }
        spots.put(door, new Spot(left, floor, shape(door)));
    }
}
