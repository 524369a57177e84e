package io.flowreel.logging;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.pools.Pools;
import io.flowreel.logging.internal.pools.UnitCounts;
import io.flowreel.logging.internal.stays.Findings;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What was understood of a log, and what looks wrong in it. Its text is what {@code flowreel check} prints. */
public final class LogCheck {
    private final List<String> understood = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    private LogCheck(Rows rows, Map<String, Integer> capacities) {
        var findings = new Findings(rows);
        var stages = new LinkedHashMap<String, Long>();
        var sizes = new UnitCounts(capacities);
        Map<String, Rows> runs = rows.byRun();
        long entities = 0;
        long departed = 0;
        for (Rows run : runs.values()) {
            RunStays stays = RunStays.read(run);
            List<Stage> all = Stage.allOf(stays);
            sizes.add(new Pools(stays, all), stays);
            findings.addAll(stays.findings());
            entities += stays.entities().size();
            departed += IntStream.range(0, stays.entities().size())
                    .filter(entity -> stays.entities().departureRow(entity) >= 0)
                    .count();
            all.stream()
                    .filter(stage -> stage.role == Role.QUEUE || stage.role == Role.USE)
                    .forEach(stage -> stages.merge(
                            Phrases.quoted(stage.event) + (stage.role == Role.USE ? " (use)" : " (queue or step)"),
                            (long) stage.stays.length,
                            Long::sum));
        }
        IntStream.range(0, rows.origin.readAs().size())
                .forEach(i -> say(i == 0 ? "Read as" : "", rows.origin.readAs().get(i)));
        say("Extra columns", Phrases.listed(rows.extras().keySet(), 12));
        say(
                "Rows",
                Numbers.count(rows.size(), "", rows.ofSteps ? "in the log that is made of the steps" : "")
                        .strip());
        say("Runs", runs.size() + (runs.size() > 1 ? " (" + Phrases.listed(runs.keySet(), 8) + ")" : ""));
        say(
                "Entities",
                Numbers.count(entities, "", "").strip() + ", of whom " + Numbers.count(entities - departed, "is", "are")
                        + " still there at the end");
        say("Time", span(rows));
        stages.forEach((stage, count) -> say("Stage", stage + ": " + Numbers.count(count, "stay", "stays")));
        sizes.highestSeen().forEach((pool, size) -> say("Units", Phrases.quoted(pool) + ": " + size));
        problems.addAll(rows.origin.notes());
        if (entities == 0) {
            problems.add(rows.prefix()
                    + (rows.size() == 0 ? "there are no rows." : "no row moves an entity. Check the event types."));
        } else if (departed == 0) {
            problems.add(
                    rows.prefix()
                            + "nobody departs, so everyone stays to the end. If they do leave, log a \"depart\" row of type arrival_departure.");
        }
        problems.addAll(findings.messages());
        problems.addAll(sizes.problems());
    }

    /**
     * Checks a log.
     *
     * @throws InputException if it cannot be used at all, as when an id arrives twice in one run
     */
    public static LogCheck of(EventLog log) {
        return of(log, Map.of());
    }

    /** Checks a log, also against the number of units that some stores or steps should have. */
    public static LogCheck of(EventLog log, Map<String, Integer> capacities) {
        return new LogCheck(Rows.of(log), capacities);
    }

    private void say(String subject, String text) {
        if (!text.isEmpty()) {
            understood.add(String.format(Locale.ROOT, "%-14s %s", subject, text.replaceAll("\\p{Cntrl}", "?")));
        }
    }

    private static String span(Rows rows) {
        var times = IntStream.range(0, rows.size()).mapToDouble(rows.time::get).summaryStatistics();
        if (rows.size() == 0) {
            return "";
        }
        Timeline timeline = rows.timeline;
        String numbers = Numbers.brief(times.getMin()) + " to " + Numbers.brief(times.getMax()) + " "
                + Timeline.name(timeline.unit());
        return timeline.start() == null
                ? numbers
                : numbers + " (" + timeline.moment(times.getMin()) + " to "
                        + timeline.moment(times.getMax()).plusSeconds(timeline.clockShift(times.getMax())) + ")";
    }

    /** What looks wrong: each with its count, example lines and remedy. The wording may change between releases. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /** A line each for the format and columns, the runs, the entities, the time span and every stage. */
    public List<String> understood() {
        return List.copyOf(understood);
    }

    @Override
    public String toString() {
        return String.join("\n", understood)
                + problems.stream().map(problem -> "\nWarning: " + problem).collect(Collectors.joining());
    }
}
