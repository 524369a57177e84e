package io.flowreel.animation.internal.page;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.flowreel.animation.internal.layout.Corridor;
import io.flowreel.animation.internal.layout.Grid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run, in columns. Every time is an index into the run's table of times. The player's types.js describes the same. */
@SuppressWarnings("ArrayRecordComponent") // they are written once, and never compared
record PackedRun(
        boolean fixed,
        List<StageSpec> stages,
        List<PoolSpec> pools,
        List<State> states,
        List<Measure> measures,
        List<List<String>> flows,
        boolean minorFlows,
        List<Field> fields,
        EntityColumns entities,
        StayColumns stays) {
    /** A stage, with its anchor if the layout has one. Its pool is -1 unless it uses units. A stay is laid out as a queue, but is no wait. */
    record StageSpec(
            String event,
            String name,
            String kind,
            boolean waits,
            int pool,
            @Nullable Anchor at) {}

    /** A place with the options filled in. Its order is that of its row in the layout. */
    record Anchor(
            @JsonUnwrapped Grid grid,
            String label,
            String icon,
            int order,
            boolean dots,
            boolean showResources,
            boolean flip,
            Corridor.Point labelOffset,
            Corridor.Point resourceOffset,
            Corridor.@Nullable Point door) {}

    record PoolSpec(String name, int size, List<String> ids) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record State(int pool, int unit, int time, String state) {}

    record Measure(String name, int[] times, List<Double> values) {}

    /** A column of the log. Each change is three numbers: the entity, the time and the value. */
    record Field(String name, List<String> values, int[] first, int[] changes) {}

    /** Numbers and starts are differences from the one before. An entity whose number is 0 has the next of the names. */
    record EntityColumns(int[] numbers, List<String> names, int[] start, int[] length) {}

    /**
     * Entities and starts are differences from the one before.
     *
     * @param detail a use's unit; or, for someone back in a queue, how many stays earlier they first joined it
     * @param priority empty if all are 0
     * @param preempted the indexes of the uses that ended so
     */
    record StayColumns(
            int[] entity, int[] stage, int[] start, int[] length, int[] detail, double[] priority, int[] preempted) {}
}
