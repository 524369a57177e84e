package io.flowreel.animation.internal.arranging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Finds the board that can be drawn large and has short arrows that point onwards. The same log always gets the same one. */
final class Arranger {
    private static final int[] CARD_ROWS = {1, 2, 3, 4, 6, 8, 11};
    private static final int BOARDS_IMPROVED = 5;
    private static final int MOST_IMPROVED_GROUPS = 80;
    private static final int MOST_SWAPS = 5000;
    private static final int ENTRANCE = -1;
    private static final int EXIT = -2;

    private record Edge(int from, int to, double weight) {}

    private record Scored(Board board, double score) {}

    private final Board.Pieces pieces;
    private final List<Edge> edges = new ArrayList<>();
    private final double weight;
    private final boolean joined;

    Arranger(Board.Pieces pieces) {
        this.pieces = pieces;
        var groupOf = new HashMap<Card, Integer>();
        for (int i = 0; i < pieces.groups().size(); i++) {
            for (Card card : pieces.groups().get(i).cards().toList()) {
                groupOf.put(card, i);
            }
        }
        double most = pieces.links().stream().mapToLong(Link::count).max().orElse(1);
        for (Link link : pieces.links()) {
            int from = groupOf.getOrDefault(link.from(), ENTRANCE);
            int to = groupOf.getOrDefault(link.to(), EXIT);
            if (from != to && Math.max(from, to) >= 0) {
                edges.add(new Edge(from, to, 0.3 + 0.7 * Math.sqrt(link.count() / most)));
            }
        }
        weight = edges.stream().mapToDouble(Edge::weight).sum();
        joined = edges.stream().anyMatch(edge -> Math.min(edge.from, edge.to) >= 0);
    }

    Board best(List<Board.Window> windows, double text) {
        int groups = Math.max(1, pieces.groups().size());
        var boards = new ArrayList<Scored>();
        for (Board.Window window : windows) {
            List<Map<Card, Card.Shape>> shapes = Arrays.stream(CARD_ROWS)
                    .mapToObj(cardRows -> Board.shapes(pieces, cardRows, text, window))
                    .distinct()
                    .toList();
            for (int rows = 1; rows <= groups; rows += 1 + rows / 12) {
                int fewest = (groups + rows - 1) / rows;
                for (int columns = fewest; columns <= (joined && rows > 1 ? fewest + 1 : fewest); columns++) {
                    boards.add(largest(rows, columns, shapes, window));
                }
            }
        }
        return boards.stream()
                .sorted(Comparator.comparingDouble(scored -> -scored.score))
                .limit(BOARDS_IMPROVED)
                .map(scored -> improved(scored.board))
                .reduce((a, b) -> b.score > a.score ? b : a)
                .orElseThrow()
                .board;
    }

    private Scored largest(int rows, int columns, List<Map<Card, Card.Shape>> shapes, Board.Window window) {
        return shapes.stream()
                .map(each -> new Board(pieces, rows, columns, each, window, joined))
                .map(board -> new Scored(board, worth(board.scale())))
                .reduce((a, b) -> b.score > a.score * 1.02 ? b : a)
                .orElseThrow();
    }

    /** Past the usual size, a larger picture gains less. */
    private static double worth(double scale) {
        return scale > 1 ? 1 + (scale - 1) * 0.35 : scale;
    }

    /** Swaps cells at random, and at first also keeps swaps that do a little harm, which leads out of dead ends. */
    private Scored improved(Board board) {
        int[] cells = board.cells;
        double score = score(board);
        if (!joined || pieces.groups().size() > MOST_IMPROVED_GROUPS) {
            return new Scored(board, score);
        }
        var random = new Random(1);
        int[] best = cells.clone();
        double highest = score;
        int swaps = Math.min(MOST_SWAPS, 12 * cells.length * cells.length);
        for (int i = 0; i < swaps; i++) {
            int a = random.nextInt(cells.length);
            int b = random.nextInt(cells.length);
            swap(cells, a, b);
            double tried = score(board);
            if (tried < score * (1 - 0.5 / cells.length * random.nextDouble() * (1 - (double) i / swaps))) {
                swap(cells, a, b);
                continue;
            }
            score = tried;
            if (score > highest * 1.0001) {
                highest = score;
                best = cells.clone();
            }
        }
        System.arraycopy(best, 0, cells, 0, cells.length);
        return new Scored(board, highest);
    }

    private static void swap(int[] cells, int a, int b) {
        int kept = cells[a];
        cells[a] = cells[b];
        cells[b] = kept;
    }

    private double score(Board board) {
        int[] cellOf = new int[pieces.groups().size()];
        for (int cell = 0; cell < board.cells.length; cell++) {
            if (board.cells[cell] >= 0) {
                cellOf[board.cells[cell]] = cell;
            }
        }
        double cost = 0;
        for (Edge edge : edges) {
            cost += edge.weight
                    * detour(board, edge.from < 0 ? -1 : cellOf[edge.from], edge.to < 0 ? -1 : cellOf[edge.to]);
        }
        // The eye starts at the top left, so that is where the first stage belongs.
        double start =
                cellOf.length == 0 ? 0 : 0.03 * (cellOf[0] % board.rows) + 0.1 * Math.floorDiv(cellOf[0], board.rows);
        return worth(board.scale()) / (1 + 0.3 * (start + (edges.isEmpty() ? 0 : cost / weight)));
    }

    /** How much worse an arrow between two cells is than one to the next on the right. -1 is a door. */
    private static double detour(Board board, int from, int to) {
        int rows = board.rows;
        if (from < 0 || to < 0) {
            int between = from < 0 ? to / rows : board.columns - 1 - from / rows;
            return (from < 0 ? 1 : 0.5) * between;
        }
        int across = to / rows - from / rows;
        int down = to % rows - from % rows;
        double length = Math.abs(across) + 0.6 * Math.abs(down);
        return Math.max(0, length - 1)
                + (across < 0 ? 1 : across == 0 ? 0.5 : 0)
                + (down < 0 ? 0.15 : 0)
                + (Math.abs(across) > 1 || (across == 0 && Math.abs(down) > 1) ? 0.6 : 0);
    }
}
