package io.flowreel.animation.internal.runs;

import io.flowreel.animation.internal.layout.Place;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.Events;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** How often entities go from one event to another, among those that are drawn. */
public final class Flows {
    public record Flow(String from, String to) {}

    /** A flow with a smaller share than this of what leaves its source is left out, unless it is the main way in or out. */
    private static final double LEAST_SHARE = 0.3;

    /** The main way in must bring this share of what leaves, or a first step would seem to follow another. */
    private static final double LEAST_SHARE_IN = 0.1;

    private static final int FEW = 12;

    private final Predicate<String> drawn;
    private final Map<Flow, Long> counts = new LinkedHashMap<>();

    public Flows(Predicate<String> drawn) {
        this.drawn = drawn;
    }

    public Flows add(RunView run) {
        RunStays stays = run.stays;
        int exit = run.stages.size();
        boolean[] counted = new boolean[exit];
        run.stages.forEach(stage -> counted[stage.index] = run.isDrawable(stage) && drawn.test(stage.event));
        int[][] between = new int[exit][];
        int[] last = new int[stays.entities().size()];
        Arrays.fill(last, -1);
        for (int stay = 0; stay < stays.size(); stay++) {
            int to = run.stageOf(stay).index;
            // Going back to a queue after being pre-empted is not the way through.
            if (counted[to] && !stays.accompanies(stay) && stays.joined(stay) == stay) {
                count(between, last[stays.entity(stay)], to);
                last[stays.entity(stay)] = to;
            }
        }
        String exitEvent = drawn.test(Events.DEPART) ? Events.DEPART : Place.EXIT;
        for (int entity = 0; entity < last.length && drawn.test(exitEvent); entity++) {
            if (stays.entities().departureRow(entity) >= 0) {
                count(between, last[entity], exit);
            }
        }
        for (int from = 0; from < exit; from++) {
            for (int to = 0; between[from] != null && to <= exit; to++) {
                if (between[from][to] > 0) {
                    var flow = new Flow(run.stages.get(from).event, to == exit ? exitEvent : run.stages.get(to).event);
                    counts.merge(flow, (long) between[from][to], Long::sum);
                }
            }
        }
        return this;
    }

    private static void count(int[][] between, int from, int to) {
        if (from >= 0 && from != to) {
            if (between[from] == null) {
                between[from] = new int[between.length + 1];
            }
            between[from][to]++;
        }
    }

    public long count(Flow flow) {
        return counts.getOrDefault(flow, 0L);
    }

    /** Whether {@link #main} leaves any flow out. */
    public boolean hasMinor() {
        return main().size() < counts.size();
    }

    /** The flows that are worth an arrow, the largest first: all of them, unless there are many for the number of events. */
    public List<Flow> main() {
        var out = new HashMap<String, Long>();
        var bestIn = new HashMap<String, Long>();
        var bestOut = new HashMap<String, Long>();
        counts.forEach((flow, count) -> {
            out.merge(flow.from, count, Long::sum);
            bestIn.merge(flow.to, count, Math::max);
            bestOut.merge(flow.from, count, Math::max);
        });
        boolean few = counts.size() <= Math.max(FEW, 1.5 * bestIn.size());
        return counts.keySet().stream()
                .filter(flow -> few
                        || count(flow) >= LEAST_SHARE * out.getOrDefault(flow.from, 0L)
                        || flow.from.contains(flow.to) // from a queue to the step that it is named after
                        || count(flow) == bestOut.getOrDefault(flow.from, 0L)
                        || (count(flow) == bestIn.getOrDefault(flow.to, 0L)
                                && count(flow) >= LEAST_SHARE_IN * out.getOrDefault(flow.to, 0L)))
                .sorted(Comparator.comparingLong(flow -> -count(flow)))
                .toList();
    }
}
