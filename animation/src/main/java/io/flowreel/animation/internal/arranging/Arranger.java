package io.flowreel.animation.internal.arranging;

import io.flowreel.analysis.internal.maps.GraphLayout;
import io.flowreel.analysis.internal.maps.GraphLayout.Box;
import io.flowreel.animation.internal.runs.Flows;
import io.flowreel.files.internal.text.NaturalOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Arranges groups of cards: each connected part by ELK, the parts in columns, and the entrance and exit beside them. */
final class Arranger {
    /** Where each card is, with y down, and how large the whole can be drawn. */
    record Arrangement(Map<Card, Box> boxes, double width, double height, int wrap, double scale, double score) {}

    /** Some groups, placed relative to their common top left corner. */
    private record Block(Map<Integer, Box> boxes, double width, double height) {}

    private static final double WINDOW_WIDTH = 1230;
    private static final double WINDOW_HEIGHT = 490;
    private static final double ARROW = 44;
    private static final double GAP = 16;
    /** A plain grid hides the flow, so it wins only where it is a good deal larger. */
    private static final double GRID_HANDICAP = 0.72;

    private static final int MOST_FOR_ELK = 120;

    private final List<List<Card>> groups;
    private final Map<String, Integer> groupOf;
    private final List<Flows.Flow> flows;
    private final Set<List<Integer>> edges = new LinkedHashSet<>();
    private final @Nullable Card entrance;
    private final @Nullable Card exit;

    Arranger(
            List<List<Card>> groups,
            Map<String, Integer> groupOf,
            Flows flows,
            @Nullable Card entrance,
            @Nullable Card exit) {
        this.groups = groups;
        this.groupOf = groupOf;
        this.flows = flows.main();
        this.entrance = entrance;
        this.exit = exit;
        for (Flows.Flow flow : this.flows) {
            Integer from = groupOf.get(flow.from());
            Integer to = groupOf.get(flow.to());
            if (from != null && to != null && !from.equals(to)) {
                edges.add(List.of(from, to));
            }
        }
    }

    List<Arrangement> candidates(int wrap) {
        var candidates = new ArrayList<Arrangement>();
        List<List<Integer>> parts = parts();
        if (parts.stream().allMatch(part -> part.size() <= MOST_FOR_ELK)) {
            for (boolean downwards : List.of(false, true)) {
                candidates.addAll(inColumns(
                        parts.stream().map(part -> block(part, downwards, wrap)).toList(), wrap, 1, GAP));
            }
        }
        List<Block> singles = parts.stream()
                .flatMap(List::stream)
                .map(group -> block(List.of(group), false, wrap))
                .toList();
        candidates.addAll(inColumns(singles, wrap, GRID_HANDICAP, edges.isEmpty() ? GAP : 2 * GAP));
        return candidates;
    }

    /** The connected parts: the larger first, and equals in natural order of their names. */
    private List<List<Integer>> parts() {
        int[] part = IntStream.range(0, groups.size()).toArray();
        for (List<Integer> edge : edges) {
            int keep = part[edge.get(0)];
            int merge = part[edge.get(1)];
            Arrays.setAll(part, group -> part[group] == merge ? keep : part[group]);
        }
        return IntStream.range(0, groups.size())
                .boxed()
                .collect(Collectors.groupingBy(group -> part[group]))
                .values()
                .stream()
                .sorted(Comparator.comparingInt((List<Integer> members) -> -members.stream()
                                .mapToInt(group -> groups.get(group).size())
                                .sum())
                        .thenComparing(
                                members -> groups.get(members.get(0)).get(0).event(), NaturalOrder.OF_NAMES))
                .toList();
    }

    private Block block(List<Integer> part, boolean downwards, int wrap) {
        var boxes = new LinkedHashMap<Integer, Box>();
        part.forEach(group -> boxes.put(
                group,
                new Box(
                        0,
                        0,
                        groups.get(group).stream()
                                        .mapToDouble(card -> card.width(wrap) + ARROW)
                                        .sum()
                                - ARROW,
                        groups.get(group).stream()
                                .mapToDouble(card -> card.height(wrap))
                                .max()
                                .orElse(0))));
        if (part.size() > 1) {
            var graph =
                    new GraphLayout(downwards, downwards ? ARROW : 1.5 * GAP, downwards ? 0.8 * ARROW : 1.2 * ARROW, 6);
            boxes.values().forEach(box -> graph.addNode(box.width(), box.height()));
            edges.stream()
                    .filter(edge -> part.contains(edge.get(0)))
                    .forEach(edge -> graph.addEdge(part.indexOf(edge.get(0)), part.indexOf(edge.get(1)), 1));
            graph.run();
            boxes.replaceAll((group, unused) -> graph.node(part.indexOf(group)));
        }
        double left = boxes.values().stream().mapToDouble(Box::x).min().orElse(0);
        double top = boxes.values().stream().mapToDouble(Box::y).min().orElse(0);
        boxes.replaceAll((group, box) -> moved(box, -left, -top));
        return new Block(boxes, right(boxes.values()), bottom(boxes.values()));
    }

    /** The blocks, in order, filling columns of each of several heights. */
    private List<Arrangement> inColumns(List<Block> blocks, int wrap, double handicap, double gap) {
        double total = blocks.stream().mapToDouble(block -> block.height + gap).sum();
        var arrangements = new ArrayList<Arrangement>();
        for (double height = total + 1;
                arrangements.isEmpty() || (height > 150 && arrangements.size() < 60);
                height *= 0.92) {
            var placed = new HashMap<Integer, Box>();
            double x = entrance == null ? 0 : entrance.width(wrap) + ARROW;
            double y = 0;
            for (Block block : blocks) {
                if (y > 0 && y + block.height > height) {
                    x = right(placed.values()) + 2 * gap;
                    y = 0;
                }
                for (Map.Entry<Integer, Box> entry : block.boxes.entrySet()) {
                    placed.put(entry.getKey(), moved(entry.getValue(), x, y));
                }
                y += block.height + gap;
            }
            arrangements.add(withCards(placed, wrap, handicap));
        }
        return arrangements;
    }

    private Arrangement withCards(Map<Integer, Box> placed, int wrap, double handicap) {
        var boxes = new HashMap<Card, Box>();
        placed.forEach((group, box) -> {
            double x = box.x();
            double floor = box.y()
                    + box.height()
                    - groups.get(group).stream()
                            .mapToDouble(Card::footing)
                            .max()
                            .orElse(0);
            for (Card card : groups.get(group)) { // the head of a queue is level with the first unit
                boxes.put(
                        card,
                        new Box(x, floor + card.footing() - card.height(wrap), card.width(wrap), card.height(wrap)));
                x += card.width(wrap) + ARROW;
            }
        });
        double right = Math.max(right(placed.values()), entrance == null ? 0 : entrance.width(wrap));
        if (entrance != null) {
            boxes.put(entrance, beside(entrance, 0, boxes, wrap));
        }
        if (exit != null) {
            boxes.put(exit, beside(exit, right + ARROW, boxes, wrap));
        }
        double width = right(boxes.values());
        double height = bottom(boxes.values());
        double scale = Math.min(1.05, Math.min(WINDOW_WIDTH / width, WINDOW_HEIGHT / height));
        return new Arrangement(boxes, width, height, wrap, scale, scale * handicap);
    }

    /** The entrance or the exit, level with the middle of what it is joined to. */
    private Box beside(Card door, double x, Map<Card, Box> boxes, int wrap) {
        Set<String> joined = flows.stream()
                .filter(flow -> flow.from().equals(door.event()) || flow.to().equals(door.event()))
                .flatMap(flow -> Stream.of(flow.from(), flow.to()))
                .filter(groupOf::containsKey)
                .collect(Collectors.toSet());
        double floor = boxes.entrySet().stream()
                .filter(entry -> joined.contains(entry.getKey().event()))
                .mapToDouble(entry -> entry.getValue().y()
                        + entry.getValue().height()
                        - entry.getKey().footing())
                .sorted()
                .average()
                .orElse(0);
        return new Box(x, Math.max(0, floor + door.footing() - door.height(wrap)), door.width(wrap), door.height(wrap));
    }

    private static Box moved(Box box, double x, double y) {
        return new Box(box.x() + x, box.y() + y, box.width(), box.height());
    }

    private static double right(Collection<Box> boxes) {
        return boxes.stream().mapToDouble(box -> box.x() + box.width()).max().orElse(0);
    }

    private static double bottom(Collection<Box> boxes) {
        return boxes.stream().mapToDouble(box -> box.y() + box.height()).max().orElse(0);
    }
}
