package io.flowreel.analysis.internal.maps;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.MapOptions;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maps.Transitions.Edge;
import io.flowreel.analysis.internal.maps.Transitions.Node;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a picture of a process map shows and says, whatever it is drawn with. */
public final class MapPicture {
    /** A least frequency of 0 leaves it to thinning. */
    public record Style(MapOptions.Time time, boolean downwards, int minFrequency, double minProbability) {
        public static final Style DEFAULT = new Style(MapOptions.Time.MEAN, true, 0, 0);
    }

    private static final double RARE = 0.05;
    private static final int MOST_NODES_THINNED = 60;
    private static final int LETTERS_IN_A_LINE = 24;

    final Style style;
    /** In the order of the flow. */
    final List<Node> nodes;

    final List<Edge> edges;
    final List<String> caption = new ArrayList<>();
    private final ChronoUnit unit;
    private final UnaryOperator<String> naming;
    private final long heaviest;
    private Function<String, List<String>> notes = event -> List.of();

    public MapPicture(Transitions graph, ChronoUnit unit, Style style, UnaryOperator<String> naming) {
        this.style = style;
        this.unit = unit;
        this.naming = naming;
        boolean thinning = style.minFrequency == 0;
        List<Edge> all = graph.edges().stream()
                .sorted(Comparator.comparingLong(edge -> -edge.frequency))
                .toList();
        Set<Node> kept = thinning ? commonest(graph, all) : new HashSet<>(graph.nodes());
        nodes = graph.nodes().stream()
                .filter(kept::contains)
                .sorted(Comparator.comparingDouble(node -> node.progress / node.count))
                .toList();
        edges = thinning
                ? thinned(all.stream()
                        .filter(edge -> kept.contains(edge.source) && kept.contains(edge.target))
                        .toList())
                : all.stream()
                        .filter(edge ->
                                edge.frequency >= style.minFrequency && edge.probability() >= style.minProbability)
                        .toList();
        heaviest = edges.isEmpty() ? 1 : edges.get(0).frequency;
        caption.add(
                nodes.isEmpty()
                        ? "No row has an entity, so there is nothing to draw."
                        : "On each arrow: how often, its share of those who go on from that box, and the "
                                + style.time.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                                + " time between the two.");
        if (edges.stream().anyMatch(MapPicture::isRare)) {
            caption.add("Dashed arrows have a share under 5%.");
        }
        if (edges.size() < all.size()) {
            caption.add((thinning ? "Thinned" : "Filtered") + " to " + edges.size() + " of " + all.size() + " paths"
                    + (nodes.size() < graph.nodes().size()
                            ? " and " + nodes.size() + " of " + graph.nodes().size() + " activities"
                            : "")
                    + ", which carry "
                    + Quantities.percent((double) frequency(edges) / frequency(all)) + " of all moves.");
        }
    }

    /** Adds lines to each activity's box, and a line of the caption that says what they are. */
    public MapPicture withNotes(Function<String, List<String>> ofEvent, String meaning) {
        notes = ofEvent;
        caption.add(0, meaning);
        return this;
    }

    /** How many of a box's last lines are not its name. */
    int figureLines(Node node) {
        return 1 + notes.apply(node.name).size();
    }

    private static long frequency(List<Edge> edges) {
        return edges.stream().mapToLong(edge -> edge.frequency).sum();
    }

    /** Every activity; or, of very many, those that the heaviest edges reach from the commonest. */
    private static Set<Node> commonest(Transitions graph, List<Edge> heaviestFirst) {
        if (graph.nodes().size() <= MOST_NODES_THINNED) {
            return new HashSet<>(graph.nodes());
        }
        List<Node> byCount = graph.nodes().stream()
                .sorted(Comparator.comparingLong(node -> -node.count))
                .toList();
        var kept = new HashSet<Node>();
        while (kept.size() < MOST_NODES_THINNED) {
            kept.addAll(heaviestFirst.stream()
                    .filter(edge -> kept.contains(edge.source) != kept.contains(edge.target))
                    .findFirst()
                    .map(edge -> List.of(edge.source, edge.target))
                    .orElseGet(() -> byCount.stream()
                            .filter(node -> !kept.contains(node))
                            .limit(1)
                            .toList()));
        }
        return kept;
    }

    /** Each activity's main way in and main way out, whatever keeps the map in one piece, and then the heaviest of the rest. */
    private List<Edge> thinned(List<Edge> heaviestFirst) {
        int budget = Math.max(24, nodes.size() * 2);
        var kept = new HashSet<Edge>();
        var entered = new HashSet<Node>();
        var left = new HashSet<Node>();
        var piece = new HashMap<Node, Node>();
        nodes.forEach(node -> piece.put(node, node));
        for (Edge edge : heaviestFirst) {
            if (edge.source.equals(edge.target)) {
                continue;
            }
            Node from = requireNonNull(piece.get(edge.source));
            Node to = requireNonNull(piece.get(edge.target));
            boolean mainWayIn = entered.add(edge.target) && edge.frequency >= RARE * edge.target.count;
            boolean mainWayOut = left.add(edge.source) && edge.frequency >= RARE * edge.source.count;
            if (mainWayIn || mainWayOut || !from.equals(to)) {
                kept.add(edge);
                piece.replaceAll((node, its) -> its.equals(from) ? to : its);
            }
        }
        heaviestFirst.stream().takeWhile(edge -> kept.size() < budget).forEach(kept::add);
        return heaviestFirst.stream().filter(kept::contains).toList();
    }

    static boolean isRare(Edge edge) {
        return edge.probability() < RARE;
    }

    double width(Edge edge) {
        return 1 + 4 * Math.sqrt((double) edge.frequency / heaviest);
    }

    /** The name, broken after spaces and underscores, and then the count. */
    List<String> lines(Node node) {
        var lines = new ArrayList<String>();
        var line = new StringBuilder();
        for (MatchResult word : Pattern.compile("[^\\s_]{1,24}[\\s_]?|[\\s_]")
                .matcher(naming.apply(node.name))
                .results()
                .toList()) {
            if (!line.isEmpty() && line.length() + word.group().stripTrailing().length() > LETTERS_IN_A_LINE) {
                lines.add(line.toString().strip());
                line.setLength(0);
            }
            line.append(word.group().replaceAll("\\p{Cntrl}", " "));
        }
        lines.add(line.toString().strip());
        // Shares are of those who go on, so without this a 100% on the only arrow out would be read as everyone.
        long ending = node.leaving == 0 ? 0 : node.count - node.leaving;
        lines.add(Quantities.number((double) node.count)
                + (ending == 0 ? "" : " (" + Quantities.number((double) ending) + " go no further)"));
        lines.addAll(notes.apply(node.name));
        return lines;
    }

    List<String> lines(Edge edge) {
        double time = edge.time(style.time);
        String often = Quantities.number((double) edge.frequency) + " · " + Quantities.percent(edge.probability());
        return Double.isNaN(time) ? List.of(often) : List.of(often, Quantities.duration(time, unit));
    }
}
