package io.flowreel.report;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.logging.testing.Logs;
import java.util.stream.IntStream;

/** Scenarios that are small enough to work out by hand. */
final class Tiny {
    static final StatisticsOptions WHOLE = StatisticsOptions.defaults();

    private Tiny() {}

    /**
     * A run of 100 minutes for each wait. One patient comes at 0, waits that long for the one unit of care, and leaves
     * at 80. For a negative wait nobody comes.
     */
    static Statistics runs(String seed, double... waits) {
        return runs(WHOLE, seed, waits);
    }

    static Statistics runs(StatisticsOptions options, String seed, double... waits) {
        var csv = new StringBuilder("run,entity_id,event_type,event,time,resource_id,value\n");
        for (int run = 1; run <= waits.length; run++) {
            String visit = waits[run - 1] < 0 ? "" : """
                    R,1,arrival_departure,arrival,0
                    R,1,queue,care_wait_begins,0
                    R,1,resource_use,care_begins,T,1
                    R,1,arrival_departure,depart,80
                    """;
            csv.append((visit + "R,,run,run_end,100\nR,,run,seed,100,," + seed + "\n")
                    .replace("R", "" + run)
                    .replace("T", "" + waits[run - 1]));
        }
        return Statistics.of(Logs.csv(csv.toString()), options.capacity("care", 1));
    }

    /** One run, from rows as {@link Logs#of} takes them, between semicolons. */
    static Statistics run(StatisticsOptions options, String rows) {
        return Statistics.of(Logs.of(rows.strip().split("\\s*;\\s*")), options);
    }

    /** Some rows for each number from 0, which stands in place of each #. */
    static String repeat(int times, String rows) {
        return IntStream.range(0, times)
                .mapToObj(i -> rows.replace("#", "" + i) + ";")
                .collect(joining());
    }
}
