package io.flowreel.report;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.logging.testing.Logs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Six runs of a made-up clinic that has something for every section of the page. A patient comes about every ten
 * minutes, is triaged, and then is cared for, gives up or does not join. The waits for care of the last run are odd.
 */
final class Clinic {
    static final int RUNS = 6;
    static final int WARM_UP = 60;
    static final int END = 400;

    /** A patient's reaching a stage, which is named as the page names it. */
    record Move(String stage, double time) {}

    final String name;
    final int seed;

    /** The moves of each patient of each run, for the figures that no CSV file holds. */
    final List<List<Move>> patients = new ArrayList<>();

    private final StringBuilder csv =
            new StringBuilder("run,entity_id,pathway,time,event_type,event,resource_id,resource,value\n");

    Clinic(String name, int seed, double slowness) {
        this.name = name;
        this.seed = seed;
        var random = new Random(seed);
        for (int run = 1; run <= RUNS; run++) {
            for (int id = 0; id < END / 10; id++) {
                visit(run, id, run == RUNS ? 2.5 * slowness : slowness, random);
                write(run + ",,", 10 * id, "measure,profit,,," + (random.nextInt(41) - 20));
                write(run + ",,", 10 * id, "measure,stock,,stock," + random.nextInt(300));
            }
            write(run + ",,", END, "run,seed,,," + seed);
            write(run + ",,", END, "run,run_end,,,");
        }
    }

    private void visit(int run, int id, double slowness, Random random) {
        patients.add(new ArrayList<>());
        String who = run + "," + id + "," + (random.nextInt(3) == 0 ? "major" : "minor");
        double time = 10 * id + random.nextInt(3);
        move(who, time, "arrival_departure,arrival,,,", "Arrival");
        move(who, time, "queue,triage_wait_begins,,,", "Waiting for triage");
        time += random.nextInt(5);
        move(who, time, "resource_use,triage_begins,1,nurses,", "Triage");
        time += 1 + random.nextInt(3);
        write(who, time, "resource_use_end,triage_complete,1,nurses,");
        int fate = random.nextInt(12);
        double wait = slowness * random.nextInt(20);
        int care = 25 + random.nextInt(6);
        if (fate == 0) {
            move(who, time, "queue_exit,care_balked,,,", "Did not join care");
        } else {
            move(who, time, "queue,care_wait_begins,,,", "Waiting for care");
            time += wait;
            if (fate == 1) {
                move(who, time, "queue_exit,care_reneged,,,", "Gave up on care");
            } else {
                move(who, time, "resource_use,care_begins," + (1 + id % 9) + ",cubicles,", "Care");
                time += care;
                write(who, time, "resource_use_end,care_complete," + (1 + id % 9) + ",cubicles,");
            }
        }
        move(who, time, "arrival_departure,depart,,,", "Depart");
    }

    private void move(String who, double time, String what, String stage) {
        write(who, time, what);
        if (time <= END) {
            patients.get(patients.size() - 1).add(new Move(stage, time));
        }
    }

    private void write(String who, double time, String what) {
        if (time <= END) {
            csv.append(who + "," + time + "," + what + "\n");
        }
    }

    Statistics statistics() {
        return Statistics.of(
                Logs.csv(csv.toString()),
                StatisticsOptions.defaults()
                        .warmUp(WARM_UP)
                        .capacity("nurses", 1)
                        .capacity("cubicles", 9)
                        .timeBetween(TimeBetween.of("arrival", "depart").target(45)));
    }
}
