package io.flowreel.logging.internal.guessing;

import static io.flowreel.logging.internal.options.ReadOption.END_COL;
import static io.flowreel.logging.internal.options.ReadOption.ENTITY_COL;
import static io.flowreel.logging.internal.options.ReadOption.EVENT_COL;
import static io.flowreel.logging.internal.options.ReadOption.INSTANCE_COL;
import static io.flowreel.logging.internal.options.ReadOption.LENGTH_COL;
import static io.flowreel.logging.internal.options.ReadOption.LENGTH_UNIT;
import static io.flowreel.logging.internal.options.ReadOption.LIFECYCLE_COL;
import static io.flowreel.logging.internal.options.ReadOption.PATHWAY_COL;
import static io.flowreel.logging.internal.options.ReadOption.READY_COL;
import static io.flowreel.logging.internal.options.ReadOption.RESOURCE_COL;
import static io.flowreel.logging.internal.options.ReadOption.RESOURCE_ID_COL;
import static io.flowreel.logging.internal.options.ReadOption.RUN_COL;
import static io.flowreel.logging.internal.options.ReadOption.START_COL;
import static io.flowreel.logging.internal.options.ReadOption.STEP_COLS;
import static io.flowreel.logging.internal.options.ReadOption.TIME_COL;
import static io.flowreel.logging.internal.options.ReadOption.TYPE_COL;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.times.Notation;
import io.flowreel.logging.internal.times.TimeCells;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what a sheet's columns mean. An option always wins; then come our own headings, and then words and contents. */
public final class Guesser {
    private static final List<ReadOption> OF_NAMES = List.of(
            EVENT_COL,
            TYPE_COL,
            LIFECYCLE_COL,
            INSTANCE_COL,
            LENGTH_COL,
            RESOURCE_ID_COL,
            RESOURCE_COL,
            RUN_COL,
            PATHWAY_COL);
    private static final List<ReadOption> OF_TIMES = List.of(TIME_COL, READY_COL, START_COL, END_COL, STEP_COLS);

    /** Headings by which the header is told from the title rows above it. */
    private static final List<String> USUAL = List.of(
            "patient",
            "patient id",
            "case",
            "case id",
            "case:concept:name",
            "entity",
            "activity",
            "concept:name",
            "timestamp",
            "time:timestamp",
            "complete timestamp",
            "datetime",
            "run",
            "replication",
            "start",
            "start time",
            "start timestamp",
            "start date",
            "end",
            "end time",
            "end timestamp",
            "end date",
            "id_number",
            "node",
            "arrival_date",
            "exit_date");

    private final Preview preview;
    private final Sheet sheet;
    private final ReadSettings settings;
    private final NameFinder names;
    private final Mapping mapping = new Mapping();
    private List<Sample> ids = List.of();

    private Guesser(Sheet sheet, ReadSettings settings) throws IOException {
        this.sheet = sheet;
        this.settings = settings;
        preview = new Preview(sheet);
        names = new NameFinder(preview);
    }

    public static Mapping guess(Sheet sheet, ReadSettings settings) throws IOException {
        return new Guesser(sheet, settings).guess();
    }

    /** Every heading that may be in the header. */
    public static List<String> expected(ReadSettings settings) {
        Stream<String> given = Stream.of(OF_NAMES, OF_TIMES, List.of(ENTITY_COL))
                .flatMap(List::stream)
                .flatMap(option -> settings.all(option).stream());
        return Stream.of(Headings.COLUMNS.stream(), USUAL.stream(), given)
                .flatMap(each -> each)
                .toList();
    }

    private Mapping guess() {
        takeGiven();
        find(RUN_COL, () -> preview.headed(Headings.RUN, "run", "replication"));
        find(PATHWAY_COL, () -> preview.headed(Headings.PATHWAY));
        find(RESOURCE_ID_COL, () -> preview.headed(Headings.UNIT));
        find(RESOURCE_COL, () -> preview.headed(Headings.RESOURCE));
        mapping.priority = preview.headed(Headings.PRIORITY)
                .map(preview::take)
                .map(sample -> sample.index)
                .orElse(-1);
        mapping.outcome = preview.headed(Headings.OUTCOME)
                .map(preview::take)
                .map(sample -> sample.index)
                .orElse(-1);
        if (Stream.of(START_COL, END_COL, STEP_COLS, LIFECYCLE_COL).noneMatch(this::isGiven)) {
            find(TYPE_COL, names::types);
        }
        if (!settings.has(ENTITY_COL)) {
            ids = names.ids().stream().map(preview::take).toList();
        }
        var times = new TimeFinder(preview, settings, has(TYPE_COL));
        if (isSimmers()) {
            mapping.form = Mapping.Form.SIMMER;
            find(LENGTH_COL, () -> preview.headed("activity_time"));
            List<TimeSample> both = times.named(List.of("start_time", "end_time"));
            add(START_COL, both.get(0));
            add(END_COL, both.get(1));
        } else {
            shape(OF_TIMES.stream().anyMatch(this::isGiven) ? given(times) : found(times));
        }
        ids.forEach(id -> mapping.ids.add(id.index));
        mapping.idIsPersons = ids.size() == 1 && NameFinder.isPersons(ids.get(0));
        preview.all.stream()
                .filter(sample -> NameFinder.identifies(sample.heading) || ids.contains(sample))
                .forEach(sample -> mapping.identifying.add(sample.index));
        return mapping;
    }

    private boolean isGiven(ReadOption option) {
        return settings.has(option)
                && (!settings.is(option, ReadOption.NONE) || sheet.headings().contains(ReadOption.NONE));
    }

    private boolean has(ReadOption option) {
        return mapping.column(option) >= 0;
    }

    private void takeGiven() {
        var taken = new HashSet<Sample>();
        for (ReadOption option : Stream.of(List.of(ENTITY_COL), OF_NAMES, OF_TIMES)
                .flatMap(List::stream)
                .filter(this::isGiven)
                .toList()) {
            for (String name : settings.all(option)) {
                List<Sample> parts = preview.named(name);
                Sample last = preview.take(parts.get(parts.size() - 1));
                if (!taken.add(last)) {
                    throw new FileException(
                            sheet.name() + ": column " + Phrases.quoted(last.name()) + " is named for two purposes.");
                }
                if (option == ENTITY_COL) {
                    ids = parts.stream().map(preview::take).toList();
                } else if (OF_NAMES.contains(option)) {
                    mapping.columns.put(option, last.index);
                }
            }
        }
    }

    private void find(ReadOption option, Supplier<Optional<Sample>> finder) {
        if (!settings.has(option) && !has(option)) {
            finder.get().ifPresent(sample -> mapping.columns.put(option, preview.take(sample).index));
        }
    }

    private void add(ReadOption role, TimeSample time) {
        preview.take(time.column);
        mapping.times.add(time.cells);
        mapping.timeRoles.add(role);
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
                .filter(this::isGiven)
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
        if (kinds.contains(START_COL) && !has(LENGTH_COL)) {
            List<TimeSample> others = finder.all().stream()
                    .filter(time -> !time.heading().has(Cue.PLANNED, Cue.NO_STEP))
                    .toList();
            others.stream()
                    .filter(time -> !settings.has(START_COL) && time.heading().has(Cue.START))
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
                        !has(TYPE_COL) || preview.headed(Headings.TIME).isEmpty())
                .or(() -> preview.headed(Headings.TIME));
        if (has(TYPE_COL) && own.isPresent()) {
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
        boolean ofEvents = has(TYPE_COL)
                || has(LIFECYCLE_COL)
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
        if (steps.size() == 1 || has(TYPE_COL) || has(LIFECYCLE_COL)) {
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
        boolean ofEvents = has(TYPE_COL)
                || has(LIFECYCLE_COL)
                || names.transitions().isPresent()
                || ((has(EVENT_COL) || names.activities().isPresent())
                        && !time.heading().begins());
        if (!ofEvents) {
            find(
                    LENGTH_COL,
                    () -> names.lengths().stream()
                            .filter(sample -> !NameFinder.isWait(sample.heading))
                            .findFirst());
        }
        add(!has(LENGTH_COL) ? TIME_COL : time.heading().ends() ? END_COL : START_COL, time);
        return List.of(time);
    }

    /** Several times for each row: those of a step, or those of a whole visit. */
    private void assignRoles(List<TimeSample> steps) {
        TimeSample last = steps.get(steps.size() - 1);
        if (steps.size() == 2) {
            boolean isWait = !last.heading().ends() && last.heading().has(Cue.START, Cue.SEEN);
            if (isWait) {
                find(
                        LENGTH_COL,
                        () -> names.lengths().stream()
                                .filter(sample -> !NameFinder.isWait(sample.heading) && !sample.heading.has(Cue.VISIT))
                                .findFirst());
            }
            List<ReadOption> roles = !isWait
                    ? List.of(START_COL, END_COL)
                    : has(LENGTH_COL) ? List.of(READY_COL, START_COL) : List.of(STEP_COLS, STEP_COLS);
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
        boolean named = has(EVENT_COL) || names.activities().isPresent();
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

    private void shape(List<TimeSample> times) {
        if (mapping.timeRoles.contains(TIME_COL) && !has(LENGTH_COL)) {
            asEvents();
            return;
        }
        mapping.timeRoles.replaceAll(role -> role == TIME_COL ? START_COL : role);
        if (mapping.timeRoles.contains(STEP_COLS)) {
            mapping.form = Mapping.Form.VISIT;
            mapping.milestones.addAll(
                    Milestones.of(times.stream().map(TimeSample::heading).toList()));
        } else {
            asSteps(times.get(times.size() > 2 ? 1 : 0).heading());
        }
        findUnits();
    }

    private void asEvents() {
        if (!has(TYPE_COL)) {
            find(
                    LIFECYCLE_COL,
                    () -> names.transitions()
                            .filter(sample -> preview.headed(Headings.EVENT)
                                            .filter(sample::equals)
                                            .isEmpty()
                                    || preview.headed("activity").isPresent()));
        }
        if (has(LIFECYCLE_COL)) {
            mapping.form = Mapping.Form.TRANSITION;
            find(INSTANCE_COL, names::instances);
        }
        find(EVENT_COL, names::activities);
        if (ids.isEmpty() && !settings.has(ENTITY_COL)) {
            Optional<Sample> likeliest = preview.free()
                    .filter(sample -> sample.holdsNames() && sample.repeats())
                    .max(Comparator.comparingInt(sample -> sample.distinct().size()));
            throw ask(
                    Headings.ENTITY,
                    ENTITY_COL,
                    likeliest.or(() -> preview.free()
                            .findFirst()
                            .filter(first -> !first.name().isEmpty())));
        }
        if (!ids.isEmpty() && ids.get(0).repeats()) {
            find(EVENT_COL, names::places);
        }
        if (!has(EVENT_COL) && !settings.has(EVENT_COL)) {
            Optional<Sample> varying = ids.stream().findFirst().flatMap(names::varyingWithin);
            Optional<Sample> wait = names.lengths().stream()
                    .findFirst()
                    .filter(unused -> varying.isEmpty() && !has(TYPE_COL) && !settings.has(LENGTH_COL));
            throw wait.isPresent()
                    ? ask("end", LENGTH_COL, wait)
                    : ask(Headings.EVENT, EVENT_COL, varying.or(() -> nearest(Headings.EVENT)));
        }
        mapping.step = has(LIFECYCLE_COL) ? mapping.step : "visit";
        if (has(LIFECYCLE_COL)) {
            findUnits();
        }
    }

    private void asSteps(Heading start) {
        mapping.form = Mapping.Form.STEP;
        long known = Stream.of(START_COL, END_COL)
                .filter(mapping.timeRoles::contains)
                .count();
        if (known < 2) {
            find(LENGTH_COL, () -> names.lengths().stream().findFirst());
        } else {
            mapping.columns.remove(LENGTH_COL);
        }
        if (known + (has(LENGTH_COL) ? 1 : 0) < 2) {
            throw new FileException(sheet.name() + ": a step needs two of --start-col, --end-col and --length-col.");
        }
        Optional<Sample> places = names.places();
        find(
                EVENT_COL,
                () -> names.activities()
                        .filter(sample -> places.isEmpty() || !sample.heading.has(Cue.CATEGORY, Cue.KIND_OF_CARE)));
        find(EVENT_COL, () -> places);
        if (ids.size() == 1 && !NameFinder.isPersons(ids.get(0))) {
            find(EVENT_COL, () -> names.varyingWithin(ids.get(0)));
        }
        mapping.stepsArePlaces = has(EVENT_COL)
                && preview.all.get(mapping.column(EVENT_COL)).heading.has(Cue.PLACE);
        mapping.step = Milestones.nameOfUse(start, "stay");
        if (has(LENGTH_COL)) {
            findLengthUnit(preview.all.get(mapping.column(LENGTH_COL)));
        }
    }

    private void findLengthUnit(Sample length) {
        TimeCells time = mapping.times.get(0);
        Optional<ChronoUnit> unit = settings.get(LENGTH_UNIT)
                .map(Timeline::unitNamed)
                .or(length.heading::unit)
                .or(() -> Optional.of(ChronoUnit.DAYS).filter(days -> !time.timed()));
        if (unit.isEmpty() && length.holdsNumbers() && time.notation() != Notation.NUMBER) {
            double[] all =
                    length.tried().stream().mapToDouble(Sample::number).sorted().toArray();
            boolean ofDays =
                    length.heading.has(Cue.VISIT) || length.heading.words().contains("los");
            throw new FileException(
                    sheet.name() + ": nothing says what unit " + Phrases.quoted(length.name())
                            + " is in. Give it with --length-unit.",
                    List.of(LENGTH_UNIT.flag(), ofDays && all[all.length / 2] < 30 ? "days" : "minutes"));
        }
        mapping.lengthUnit = unit.orElse(null);
        names.lengths().forEach(other -> mapping.unused.put(other.name(), "another length"));
        mapping.step = NameFinder.isWait(length.heading) ? "wait" : mapping.step;
    }

    private void findUnits() {
        if (!settings.has(RESOURCE_ID_COL) && !has(RESOURCE_ID_COL) && !has(RESOURCE_COL)) {
            preview.headed("org:resource").ifPresent(sample -> mapping.staff.add(sample.index));
            mapping.rooms.addAll(names.units(Cue.ROOM));
        }
        mapping.staff.addAll(preview.all.stream()
                .filter(sample -> sample.heading.has(Cue.STAFF)
                        && (mapping.columns.containsValue(sample.index)
                                || names.units(Cue.STAFF).contains(sample.index)))
                .map(sample -> sample.index)
                .toList());
    }

    private Optional<Sample> nearest(String heading) {
        return Spelling.nearest(heading, preview.free().map(Sample::name).toList())
                .flatMap(preview::headed);
    }

    private FileException noTimes() {
        Optional<Sample> likeliest = nearest(Headings.TIME)
                .or(() -> preview.free()
                        .filter(Sample::holdsNumbers)
                        .max(Comparator.comparingInt(sample -> sample.distinct().size())));
        return likeliest.isPresent()
                ? ask(Headings.TIME, TIME_COL, likeliest)
                : sheet.missing(
                        Headings.TIME,
                        " None holds times in a known form. Name one with --time-col, and give its form with --date-format.");
    }

    /** Says that a column is missing, with the likeliest as the remedy, or else that there is none. */
    private FileException ask(String column, ReadOption option, Optional<Sample> likeliest) {
        String message = String.valueOf(sheet.missing(
                        column,
                        " Name the right one with " + option.flag()
                                + (option == TIME_COL ? ", or with --start-col and --end-col." : "."))
                .getMessage());
        return new FileException(
                message, List.of(option.flag(), likeliest.map(Sample::name).orElse(ReadOption.NONE)));
    }
}
