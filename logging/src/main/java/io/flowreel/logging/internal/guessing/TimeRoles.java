package io.flowreel.logging.internal.guessing;

import static io.flowreel.logging.internal.options.ReadOption.END_COL;
import static io.flowreel.logging.internal.options.ReadOption.EVENT_COL;
import static io.flowreel.logging.internal.options.ReadOption.LENGTH_COL;
import static io.flowreel.logging.internal.options.ReadOption.LIFECYCLE_COL;
import static io.flowreel.logging.internal.options.ReadOption.READY_COL;
import static io.flowreel.logging.internal.options.ReadOption.START_COL;
import static io.flowreel.logging.internal.options.ReadOption.STEP_COLS;
import static io.flowreel.logging.internal.options.ReadOption.TIME_COL;
import static io.flowreel.logging.internal.options.ReadOption.TYPE_COL;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what each of a row's times is: an event's, a step's start or end, or one step of a whole visit. */
final class TimeRoles {
    static final List<ReadOption> OF_TIMES = List.of(TIME_COL, READY_COL, START_COL, END_COL, STEP_COLS);

    private final Choices choices;
    private final Preview preview;
    private final Sheet sheet;
    private final ReadSettings settings;
    private final NameFinder names;
    private final Mapping mapping;
    private final List<Sample> ids;

    TimeRoles(Choices choices, List<Sample> ids) {
        this.choices = choices;
        this.ids = ids;
        preview = choices.preview;
        sheet = preview.sheet;
        settings = choices.settings;
        names = choices.names;
        mapping = choices.mapping;
    }

    /** Adds the times to the mapping, and gives them in their order. */
    List<TimeSample> assign() {
        var finder = new TimeFinder(preview, settings, choices.has(TYPE_COL));
        if (!isSimmers()) {
            return OF_TIMES.stream().anyMatch(choices::isGiven) ? given(finder) : found(finder);
        }
        mapping.form = Mapping.Form.SIMMER;
        choices.find(LENGTH_COL, () -> preview.headed("activity_time"));
        List<TimeSample> both = finder.named(List.of("start_time", "end_time"));
        add(START_COL, both.get(0));
        add(END_COL, both.get(1));
        return both;
    }

    /** In simmer's table of each use of a resource, the start is when the wait began. */
    private boolean isSimmers() {
        return Stream.of("name", "start_time", "end_time", "activity_time", "resource")
                        .allMatch(sheet.headings()::contains)
                && !settings.is(LENGTH_COL, ReadOption.NONE)
                && Stream.of(TIME_COL, READY_COL, STEP_COLS).noneMatch(settings::has);
    }

    /** The times that options name, and those that are left to be found beside them. */
    private List<TimeSample> given(TimeFinder finder) {
        List<ReadOption> roles = OF_TIMES.stream()
                .filter(choices::isGiven)
                .flatMap(option -> Collections.nCopies(settings.all(option).size(), option).stream())
                .toList();
        List<ReadOption> kinds = Stream.of(
                        List.of(STEP_COLS), List.of(READY_COL, START_COL, END_COL), List.of(TIME_COL))
                .filter(kind -> kind.stream().anyMatch(roles::contains))
                .findFirst()
                .orElseThrow();
        List<String> headings = kinds.stream()
                .filter(roles::contains)
                .flatMap(option -> settings.all(option).stream())
                .toList();
        List<TimeSample> times = finder.named(headings);
        List<ReadOption> used = roles.stream().filter(kinds::contains).toList();
        IntStream.range(0, times.size()).forEach(i -> add(used.get(i), times.get(i)));
        if (kinds.contains(START_COL) && !choices.has(LENGTH_COL)) {
            List<TimeSample> others = finder.all().stream()
                    .filter(time -> !time.heading().has(Cue.PLANNED, Cue.NO_STEP))
                    .toList();
            Stream.of(Cue.START, Cue.ARRIVE)
                    .filter(cue ->
                            cue == Cue.START || settings.has(READY_COL)) // after a referral, the admission is the start
                    .flatMap(cue -> others.stream()
                            .filter(time ->
                                    !settings.has(START_COL) && time.heading().has(cue)))
                    .limit(1)
                    .forEach(time -> add(START_COL, time));
            others.stream()
                    .filter(time -> !settings.has(END_COL) && time.heading().ends())
                    .limit(1)
                    .forEach(time -> add(END_COL, time));
        }
        return times;
    }

    private List<TimeSample> found(TimeFinder finder) {
        Optional<Sample> own = preview.headed("time:timestamp", Headings.TIME)
                .filter(sample ->
                        !choices.has(TYPE_COL) || preview.headed(Headings.TIME).isEmpty())
                .or(() -> preview.headed(Headings.TIME));
        if (choices.has(TYPE_COL) && own.isPresent()) {
            return only(finder.named(List.of(own.get().name())).get(0));
        }
        List<TimeSample> all = finder.all();
        Optional<TimeSample> usual = Stream.concat(
                        own.stream(), preview.headed("timestamp", "complete timestamp", "datetime").stream())
                .flatMap(sample -> all.stream().filter(time -> time.column.equals(sample)))
                .findFirst();
        boolean hasStart = all.stream()
                .anyMatch(time -> time.heading().has(Cue.START)
                        && time.heading().without(Cue.START, Cue.TIME).isEmpty());
        boolean ofEvents = choices.has(TYPE_COL)
                || choices.has(LIFECYCLE_COL)
                || (names.activities().isPresent()
                        && (!hasStart || preview.headed(Headings.TIME).isPresent()));
        if (usual.isPresent() && ofEvents) {
            return only(usual.get());
        }
        if (all.isEmpty()) {
            return only(finder.named(List.of(own.or(() -> preview.headed("timestamp", "complete timestamp", "datetime"))
                            .orElseThrow(this::noTimes)
                            .name()))
                    .get(0));
        }
        List<TimeSample> steps = StepOrder.of(ofRowsAlone(all), settings, mapping.unused);
        if (steps.size() == 1 || choices.has(TYPE_COL) || choices.has(LIFECYCLE_COL)) {
            return only(steps.get(0));
        }
        assignRoles(steps);
        return steps;
    }

    /** Without the times of a whole visit that are repeated on each of its rows. */
    private List<TimeSample> ofRowsAlone(List<TimeSample> all) {
        if (ids.size() != 1) {
            return all;
        }
        List<TimeSample> varying = all.stream()
                .filter(time -> time.dates != null
                        || ids.get(0).decides(time.column.cells).getAverage() < 0.95)
                .toList();
        if (varying.isEmpty()
                || varying.stream().allMatch(time -> time.heading().has(Cue.NO_STEP))
                || (varying.size() == 1
                        && (varying.get(0).heading().ends() || !ids.get(0).repeats()))) {
            return all;
        }
        all.stream()
                .filter(time -> !varying.contains(time))
                .forEach(time -> mapping.unused.put(time.cells.heading(), "the same for all of an id's rows"));
        return varying;
    }

    /** One time for each row: it is an event's, unless a length goes with it. */
    private List<TimeSample> only(TimeSample time) {
        boolean ofEvents = choices.has(TYPE_COL)
                || choices.has(LIFECYCLE_COL)
                || names.transitions().isPresent()
                || ((choices.has(EVENT_COL) || names.activities().isPresent())
                        && !time.heading().begins());
        if (!ofEvents) {
            choices.find(
                    LENGTH_COL,
                    () -> names.lengths().stream()
                            .filter(sample -> !NameFinder.isWait(sample.heading))
                            .findFirst());
        }
        add(!choices.has(LENGTH_COL) ? TIME_COL : time.heading().ends() ? END_COL : START_COL, time);
        return List.of(time);
    }

    /** Several times for each row: those of a step, or those of a whole visit. */
    private void assignRoles(List<TimeSample> steps) {
        TimeSample last = steps.get(steps.size() - 1);
        if (steps.size() == 2) {
            boolean isWait = !last.heading().ends() && last.heading().has(Cue.START, Cue.SEEN);
            if (isWait) {
                choices.find(
                        LENGTH_COL,
                        () -> names.lengths().stream()
                                .filter(sample -> !NameFinder.isWait(sample.heading) && !sample.heading.has(Cue.VISIT))
                                .findFirst());
            }
            List<ReadOption> roles = !isWait
                    ? List.of(START_COL, END_COL)
                    : choices.has(LENGTH_COL) ? List.of(READY_COL, START_COL) : List.of(STEP_COLS, STEP_COLS);
            add(roles.get(0), steps.get(0));
            add(roles.get(1), last);
            return;
        }
        Optional<TimeSample> start =
                steps.stream().filter(time -> time.heading().has(Cue.START)).findFirst();
        Optional<TimeSample> end = steps.stream()
                .filter(time -> time.heading().ends() || time.heading().isOnly(Cue.TIME))
                .reduce((first, second) -> second);
        Optional<TimeSample> ready = steps.stream()
                .takeWhile(time -> !start.equals(Optional.of(time)))
                .filter(time -> time.heading().has(Cue.READY) && !settings.has(READY_COL))
                .reduce((first, second) -> second);
        boolean named = choices.has(EVENT_COL) || names.activities().isPresent();
        boolean severalRows = ids.size() == 1
                && ids.get(0).repeats()
                && (named
                        || (!NameFinder.isPersons(ids.get(0))
                                && names.varyingWithin(ids.get(0)).isPresent()));
        if (start.isEmpty()
                || end.isEmpty()
                || !(severalRows || (named && steps.size() == 3 && (ready.isPresent() || settings.has(READY_COL))))) {
            steps.forEach(time -> add(STEP_COLS, time));
            return;
        }
        ready.ifPresent(time -> add(READY_COL, time));
        add(START_COL, start.get());
        add(END_COL, end.get());
        steps.stream()
                .filter(time -> !mapping.times.contains(time.cells))
                .forEach(time -> mapping.unused.put(time.cells.heading(), "neither the start nor the end"));
    }

    private void add(ReadOption role, TimeSample time) {
        preview.take(time.column);
        mapping.times.add(time.cells);
        mapping.timeRoles.add(role);
    }

    private FileException noTimes() {
        Optional<Sample> likeliest = choices.nearest(Headings.TIME)
                .or(() -> preview.free()
                        .filter(Sample::mostlyRises)
                        .max(Comparator.comparingInt(sample -> sample.distinct().size())));
        return likeliest.isPresent()
                ? choices.ask(Headings.TIME, TIME_COL, likeliest)
                : sheet.missing(
                        Headings.TIME,
                        " None holds times in a known form. Name one with --time-col, and give its form with --date-format.");
    }
}
