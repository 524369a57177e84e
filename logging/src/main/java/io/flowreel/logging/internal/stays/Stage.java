package io.flowreel.logging.internal.stays;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;

/** The stays of one run at one event: a queue, a step that uses units, or a point that entities pass. */
public final class Stage {
    private static final int MOST_STAGES = 2_000;

    public final int index;
    public final String event;
    public final Role role;
    /** The stays here, in order of their starts. */
    public final int[] stays;

    private Stage(int index, String event, Role role, int[] stays) {
        this.index = index;
        this.event = event;
        this.role = role;
        this.stays = stays;
    }

    /** The stages of a run, in the order in which they are first reached. */
    public static List<Stage> allOf(RunStays run) {
        Rows rows = run.rows();
        var numbers = new LinkedHashMap<Kind, Integer>();
        int[] stageOfKind = new int[rows.kinds().size()];
        int[] counts = new int[stageOfKind.length];
        for (int kind : run.kindsReached.toIntArray()) {
            Kind named = rows.kinds().get(kind);
            stageOfKind[kind] =
                    numbers.computeIfAbsent(new Kind(named.type(), named.event(), ""), unused -> numbers.size());
            counts[stageOfKind[kind]] += run.counts[kind];
        }
        requireFew(numbers.size(), rows);
        int[][] own = new int[numbers.size()][];
        Arrays.setAll(own, index -> new int[counts[index]]);
        for (int stay = run.size() - 1; stay >= 0; stay--) {
            int index = stageOfKind[run.kindNumber(stay)];
            own[index][--counts[index]] = stay;
        }
        var stages = new ArrayList<Stage>();
        numbers.forEach((kind, index) -> stages.add(new Stage(index, kind.event(), kind.role(), own[index])));
        return stages;
    }

    /** Whether this is a stay with no resource. It is logged and laid out as a queue is, but nobody there is waiting. */
    public boolean isStay(RunStays run) {
        return role == Role.QUEUE && run.rows().outcome.get(run.row(stays[0])).equals(Outcomes.STAY);
    }

    /** Refuses a log with more different events than a picture or a report could show. */
    public static void requireFew(int events, Rows rows) {
        if (events > MOST_STAGES) {
            throw new InputException(rows.prefix() + "there are " + Numbers.count(events, "", "different events")
                    + ", and the limit is 2,000. Check that --event-col names the column of stages.");
        }
    }

    /** The index of each stay's stage. */
    public static int[] byStay(RunStays run, List<Stage> stages) {
        int[] stageOf = new int[run.size()];
        for (Stage stage : stages) {
            for (int stay : stage.stays) {
                stageOf[stay] = stage.index;
            }
        }
        return stageOf;
    }
}
