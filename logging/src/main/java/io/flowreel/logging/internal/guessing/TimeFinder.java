package io.flowreel.logging.internal.guessing;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.times.Clock;
import io.flowreel.logging.internal.times.DayOrder;
import io.flowreel.logging.internal.times.Notation;
import io.flowreel.logging.internal.times.TimeCells;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold times, by what is in them, and gives each time of day its date. */
final class TimeFinder {
    private static final double MOST = 0.7;

    /** Enough where the heading speaks of a time. The rest are then counted as unusable, not passed over with the column. */
    private static final double SOME = 0.1;

    private final Preview preview;
    private final ReadSettings settings;
    private final boolean typed;
    private final @Nullable DateTimeFormatter pattern;
    private final Map<Sample, Optional<Notation>> notations = new HashMap<>();

    /** Makes a finder. A log with event types is from a program, whose numbers are seldom anything else. */
    TimeFinder(Preview preview, ReadSettings settings, boolean typed) {
        this.preview = preview;
        this.settings = settings;
        this.typed = typed;
        pattern = DayOrder.pattern(settings);
    }

    /** The times that some options name. */
    List<TimeSample> named(List<String> names) {
        List<List<Sample>> given = names.stream().map(preview::named).toList();
        List<Sample> columns =
                given.stream().map(parts -> parts.get(parts.size() - 1)).toList();
        var dates = new HashMap<Sample, Sample>();
        given.stream().filter(parts -> parts.size() == 2).forEach(parts -> dates.put(parts.get(1), parts.get(0)));
        return withDates(columns, dates);
    }

    /** Every free column that may be a time. Numbers count only where nothing is written as a date or a time of day. */
    List<TimeSample> all() {
        List<Sample> free = preview.free()
                .filter(sample -> !sample.heading.has(Cue.ID) || sample.heading.has(Cue.TIME))
                .toList();
        List<Sample> written = free.stream()
                .filter(sample -> notation(sample)
                        .filter(notation ->
                                notation.isDated() || (notation.isTimeOfDay() && !sample.heading.isAmount()))
                        .isPresent())
                .toList();
        List<Sample> numbers = free.stream()
                .filter(sample -> !written.contains(sample) && sample.holdsNumbers() && isTimeByName(sample.heading))
                .toList();
        boolean onlyDates = written.stream().allMatch(this::holdsDays);
        boolean useNumbers = written.stream()
                .allMatch(sample ->
                        sample.heading.has(Cue.NO_STEP) || (holdsDays(sample) && sample.heading.isOnly(Cue.TIME)));
        List<Sample> digits = numbers.stream()
                .filter(sample -> !sample.heading.has(Cue.PLANNED))
                .toList();
        List<Sample> found = useNumbers && !numbers.isEmpty() && !areCompactTimes(digits)
                ? numbers
                : Stream.concat(
                                written.stream(),
                                (onlyDates && areCompactTimes(digits) ? digits : List.<Sample>of()).stream())
                        .toList();
        Stream<Sample> blank = free.stream()
                .filter(sample -> sample.tried().isEmpty()
                        && sample.heading.ends()
                        && sample.heading.without(Cue.TIME).size() <= (sample.heading.has(Cue.TIME) ? 2 : 1));
        List<TimeSample> times = withDates(
                Stream.concat(found.stream(), blank)
                        .sorted(Comparator.comparingInt(sample -> sample.index))
                        .toList(),
                new HashMap<>());
        boolean anyDated = times.stream()
                .anyMatch(time -> time.cells.isDated() && !time.heading().has(Cue.NO_STEP));
        return times.stream()
                .filter(time -> times.stream().noneMatch(other -> time.column.equals(other.dates))
                        && (time.cells.isDated() || !anyDated))
                .toList();
    }

    private static boolean isTimeByName(Heading heading) {
        boolean says = heading.has(Cue.START, Cue.END, Cue.ARRIVE, Cue.LEAVE, Cue.READY);
        return !heading.isAmount()
                && !heading.has(Cue.NO_LENGTH, Cue.CATEGORY, Cue.ID)
                && (heading.words().stream()
                                .anyMatch(
                                        word -> word.matches(
                                                "time|timestamp|datetime|date|ts|dt|tm|hhmm|start|end|seen|triaged|assessed|treated"))
                        || (says
                                && heading.words().size() <= 2
                                && heading.isOnly(
                                        Cue.START,
                                        Cue.END,
                                        Cue.ARRIVE,
                                        Cue.LEAVE,
                                        Cue.READY,
                                        Cue.KIND_OF_CARE,
                                        Cue.PLACE,
                                        Cue.ROOM,
                                        Cue.SEEN,
                                        Cue.TIME)));
    }

    private Optional<Notation> notation(Sample sample) {
        boolean named = sample.heading.has(Cue.TIME, Cue.START, Cue.END, Cue.ARRIVE, Cue.LEAVE);
        return notations.computeIfAbsent(
                sample, unused -> Optional.ofNullable(notationOf(sample, named ? SOME : MOST)));
    }

    private @Nullable Notation notationOf(Sample sample, double enough) {
        if (pattern != null && sample.share(cell -> DateText.parse(cell, pattern) != null) >= enough) {
            return Notation.DATE;
        }
        if (sample.share(cell -> !Double.isNaN(Sample.number(cell))) >= Math.max(0.5, enough)) {
            return ofDigits(sample);
        }
        double dates = sample.share(cell -> DateText.parse(cell) != null);
        double times = sample.share(cell -> !Double.isNaN(Notation.TIME_OF_DAY.timeOfDay(cell)));
        boolean simulated = sample.tried().stream().anyMatch(cell -> cell.startsWith("1970")) && dates > 0;
        return Math.max(dates, times) < enough
                ? null
                : times > dates
                                || (times == dates
                                        && !simulated
                                        && sample.distinct().size() > 1)
                        ? Notation.TIME_OF_DAY
                        : Notation.DATE;
    }

    private Notation ofDigits(Sample sample) {
        Heading heading = sample.heading;
        if (settings.is(ReadOption.DATE_FORMAT, "number") || !(heading.has(Cue.TIME) || isTimeByName(heading))) {
            return Notation.NUMBER;
        }
        if (sample.share(cell -> cell.matches("(1[89]|2[01]|99).*") && Notation.COMPACT_DATE.date(cell, null) != null)
                >= 0.9) {
            return Notation.COMPACT_DATE;
        }
        DoubleSummaryStatistics all = sample.tried().stream()
                .mapToDouble(Sample::number)
                .filter(number -> number > 0)
                .summaryStatistics();
        boolean saysDate =
                !heading.isOnly(Cue.START, Cue.END) && !heading.words().equals(List.of("time")) && !heading.isAmount();
        return Clock.lookalike(all)
                .filter(notation ->
                        !typed && !settings.has(ReadOption.TIME_UNIT) && (notation != Notation.SERIAL || saysDate))
                .orElse(Notation.NUMBER);
    }

    /** Whether numbers such as 950 are times of day: all could be, and there are dates for them or zeros before them. */
    private boolean areCompactTimes(List<Sample> columns) {
        if (typed
                || columns.isEmpty()
                || settings.is(ReadOption.DATE_FORMAT, "number")
                || columns.stream()
                        .anyMatch(sample ->
                                sample.share(cell -> !Double.isNaN(Notation.COMPACT_TIME.timeOfDay(cell))) < 0.95)) {
            return false;
        }
        List<String> cells =
                columns.stream().flatMap(sample -> sample.tried().stream()).toList();
        return cells.stream().anyMatch(cell -> cell.matches("0\\d{3}(\\d\\d)?"))
                || (!dateColumns().isEmpty()
                        && 2
                                        * cells.stream()
                                                .filter(cell -> Sample.number(cell) >= 100)
                                                .count()
                                > cells.size());
    }

    private boolean holdsDays(Sample sample) {
        return notation(sample)
                .filter(Notation::isDated)
                .filter(notation -> sample.share(cell -> {
                            DateText date = notation.date(cell, pattern);
                            return date != null && date.seconds() == 0;
                        })
                        >= 0.9)
                .isPresent();
    }

    private List<Sample> dateColumns() {
        return preview.free()
                .filter(sample -> !sample.heading.has(Cue.NO_STEP) && holdsDays(sample))
                .toList();
    }

    private List<TimeSample> withDates(List<Sample> columns, Map<Sample, Sample> dates) {
        var own = new LinkedHashMap<Sample, Notation>();
        columns.stream()
                .filter(sample -> !sample.tried().isEmpty())
                .forEach(sample -> own.put(
                        sample,
                        notation(sample)
                                .orElseGet(() -> requireNonNullElse(
                                        pattern != null ? Notation.DATE : notationOf(sample, 1e-9), Notation.NUMBER))));
        List<Sample> digits = own.keySet().stream()
                .filter(sample -> own.get(sample) == Notation.NUMBER)
                .toList();
        if (areCompactTimes(digits) || digits.stream().anyMatch(dates::containsKey)) {
            digits.forEach(sample -> own.put(sample, Notation.COMPACT_TIME));
        }
        Notation usual = own.values().stream().reduce((first, second) -> second).orElse(Notation.NUMBER);
        columns.forEach(sample -> own.putIfAbsent(sample, usual));
        own.forEach((sample, notation) -> {
            if (notation.isTimeOfDay() && !dates.containsKey(sample)) {
                dateFor(sample).ifPresent(date -> dates.put(sample, date));
            }
        });
        return columns.stream()
                .map(sample -> {
                    Sample date = dates.get(sample);
                    boolean shared = date != null
                            && (Collections.frequency(dates.values(), date) > 1 || date.heading.isOnly(Cue.TIME));
                    return new TimeSample(
                            sample,
                            own.getOrDefault(sample, usual),
                            date,
                            date == null
                                    ? null
                                    : new TimeCells.DateColumn(
                                            date.index,
                                            notation(date)
                                                    .filter(Notation::isDated)
                                                    .orElse(Notation.DATE),
                                            shared),
                            pattern);
                })
                .toList();
    }

    /** The dates that are named as a column of times is, or else for the same end of the visit, or else the nearest before it. */
    private Optional<Sample> dateFor(Sample time) {
        Heading heading = time.heading;
        return dateColumns().stream()
                .max(Comparator.comparing(
                                (Sample date) -> date.heading.without(Cue.TIME).equals(heading.without(Cue.TIME)))
                        .thenComparing(date -> !date.heading.has(Cue.PLANNED, Cue.BEFOREHAND))
                        .thenComparing(date -> date.heading.ends() == heading.ends())
                        .thenComparing(date -> date.index < time.index)
                        .thenComparing(date -> -Math.abs(date.index - time.index)));
    }
}
