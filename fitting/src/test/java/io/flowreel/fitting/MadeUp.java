package io.flowreel.fitting;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.ReadOptions;
import java.io.ByteArrayInputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Writes an extract of queues that are worked out here, with no simulation of ours. */
final class MadeUp {
    final Random random = new Random(3);
    private final StringBuilder csv = new StringBuilder("patient,activity,ready,start,end\n");
    private final double grain;

    /** Takes the minutes that times are cut down to. */
    MadeUp(double grain) {
        this.grain = grain;
    }

    /** The time of each patient's arrival, by their number. */
    Map<Integer, Double> arrivals(int count, double meanGap) {
        var times = new TreeMap<Integer, Double>();
        double time = 0;
        for (int i = 0; i < count; i++) {
            time -= meanGap * Math.log(random.nextDouble());
            times.put(i, time);
        }
        return times;
    }

    /** Serves people in turn, each after a delay of their own, for half to one and a half times a mean. Returns when each was done. */
    Map<Integer, Double> serve(String step, Map<Integer, Double> ready, int units, double mean, double delay) {
        var free = new PriorityQueue<>(Collections.nCopies(units, 0.0));
        var done = new TreeMap<Integer, Double>();
        ready.entrySet().stream()
                .map(each -> Map.entry(each.getKey(), each.getValue() + delay * (0.5 + random.nextDouble())))
                .sorted(Map.Entry.comparingByValue())
                .forEach(each -> {
                    double start = Math.max(each.getValue(), free.remove());
                    double end = start + mean * (0.5 + random.nextDouble());
                    free.add(end);
                    done.put(each.getKey(), end);
                    row(each.getKey(), step, ready.get(each.getKey()), start, end);
                });
        return done;
    }

    void row(int patient, String step, double... times) {
        csv.append("NHS")
                .append(9000 + patient)
                .append(",\"")
                .append(step.replace("\"", "\"\""))
                .append('"');
        csv.append(cells(DoubleStream.of(times)
                        .map(time -> grain * Math.floor(time / grain))
                        .toArray()))
                .append('\n');
    }

    /** Times as the cells of a row, each after a comma. NaN is a blank. */
    static String cells(double... minutes) {
        return DoubleStream.of(minutes)
                .mapToObj(time -> Double.isNaN(time)
                        ? ","
                        : "," + LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes((long) time))
                .collect(Collectors.joining());
    }

    static EventLog read(CharSequence csv) {
        return EventLog.read(
                new ByteArrayInputStream(csv.toString().getBytes(UTF_8)), "visits.csv", ReadOptions.defaults());
    }

    EventLog log() {
        return EventLog.read(
                new ByteArrayInputStream(csv.toString().getBytes(UTF_8)),
                "visits.csv",
                ReadOptions.defaults()
                        .startAndEndColumns("start", "end")
                        .set("ready-col", "ready")
                        .set("split-after", "never"));
    }
}
