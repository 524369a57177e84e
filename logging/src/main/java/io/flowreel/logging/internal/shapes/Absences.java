package io.flowreel.logging.internal.shapes;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.extract.Account;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Deals with an id that comes back: it begins a new visit where that is plain or is asked for, and is otherwise reported. */
final class Absences {
    /** An absence is long if it is over a day, and this many times the usual step. */
    private static final int LONG = 10;

    private Absences() {}

    /** The steps of each entity in each run, in order. */
    static Collection<List<Step>> byVisit(Extract extract, List<Step> steps) {
        var visits = new LinkedHashMap<Long, List<Step>>();
        steps.forEach(step -> visits.computeIfAbsent(extract.visit(step.row), unused -> new ArrayList<>(4))
                .add(step));
        visits.values()
                .forEach(visit ->
                        visit.sort(Comparator.comparingDouble(Step::first).thenComparingDouble(Step::last)));
        return visits.values();
    }

    /** Gives each row that has an earlier row's id an id of its own, and says how many do. */
    static int separateRows(Extract extract, int[] rows) {
        var seen = new HashMap<Long, Integer>();
        int count = 0;
        for (int row : rows) {
            int visit = seen.merge(extract.visit(row), 1, Integer::sum);
            count += visit > 1 ? 1 : 0;
            rename(extract, row, extract.rows.entity.get(row), visit);
        }
        return count;
    }

    static void apply(Extract extract, List<Step> steps) {
        Mapping mapping = extract.mapping;
        Optional<String> given = extract.settings.get(ReadOption.SPLIT_AFTER);
        if (given.equals(Optional.of("never")) || mapping.ids.isEmpty()) {
            return;
        }
        Collection<List<Step>> visits = byVisit(extract, steps);
        double day = extract.clock.ticks(ChronoUnit.DAYS);
        double unit = extract.clock.ticks(extract.rows.timeline.unit());
        if (given.isPresent()) {
            split(
                    extract,
                    visits,
                    Numbers.parse(given.get()) * unit,
                    given.get() + " " + Timeline.name(extract.rows.timeline.unit()));
        } else if (mapping.idIsPersons && mapping.stepsArePlaces) {
            split(extract, visits, day, "a day");
        } else {
            warn(extract, visits, Math.max(day, LONG * usualStep(visits)), unit);
        }
    }

    private static void split(Extract extract, Collection<List<Step>> visits, double longest, String inWords) {
        int count = 0;
        for (List<Step> visit : visits) {
            String id = extract.rows.entity.get(visit.get(0).row);
            int number = 1;
            double covered = visit.get(0).first();
            for (Step step : visit) {
                number += step.first() - covered > longest ? 1 : 0;
                covered = Math.max(covered, step.last());
                for (int row : new int[] {step.readyRow, step.row, step.endRow}) {
                    rename(extract, row, id, number);
                }
            }
            count += number - 1;
        }
        if (count > 0) {
            extract.account.say("An id that comes back after more than " + inWords + " begins a new visit, as "
                    + Numbers.count(count, "does", "do") + ". To change that, give --split-after.");
        }
    }

    private static void rename(Extract extract, int row, String id, int visit) {
        if (visit > 1) {
            extract.rows.entity.set(row, id + " (" + visit + ")");
        }
    }

    /** A case may well rest for months. It is suspect on two signs of three: a person's id, a fresh start, a fortnight away. */
    private static void warn(Extract extract, Collection<List<Step>> visits, double longest, double unit) {
        double day = extract.clock.ticks(ChronoUnit.DAYS);
        var lines = new ArrayList<Integer>();
        double least = Double.POSITIVE_INFINITY;
        for (List<Step> visit : visits) {
            double covered = visit.get(0).first();
            for (Step step : visit) {
                double absence = step.first() - covered;
                int signs = (step.name.equals(visit.get(0).name) ? 1 : 0)
                        + (extract.mapping.idIsPersons ? 1 : 0)
                        + (absence > 14 * day ? 1 : 0);
                if (absence > longest && signs >= 2) {
                    lines.add(extract.rows.line.get(step.row));
                    least = Math.min(least, absence);
                }
                covered = Math.max(covered, step.last());
            }
        }
        if (!lines.isEmpty()) {
            extract.account.warn("an id under " + extract.heading(extract.mapping.ids.get(0))
                    + " comes back after a long absence, of " + Numbers.count((long) (least / day), "day", "days")
                    + " or more, " + Numbers.count(lines.size(), "time", "times") + " (" + Account.lines(lines)
                    + "). The absence counts as part of one visit. If these are new visits, name a visit's id with --entity-col, or give --split-after "
                    + Numbers.brief(day / unit) + ".");
        }
    }

    /** The median length of a step; or, where steps take no time, the lower quartile of the time from one to the next. */
    private static double usualStep(Collection<List<Step>> visits) {
        double[] lengths = visits.stream()
                .flatMap(List::stream)
                .mapToDouble(step -> step.end - step.first())
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        if (lengths.length > 0) {
            return lengths[lengths.length / 2];
        }
        double[] gaps = visits.stream()
                .flatMapToDouble(visit -> IntStream.range(1, visit.size())
                        .mapToDouble(
                                i -> visit.get(i).first() - visit.get(i - 1).first()))
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        return gaps.length == 0 ? 0 : gaps[gaps.length / 4];
    }
}
