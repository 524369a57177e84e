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
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.times.Notation;
import io.flowreel.logging.internal.times.TimeCells;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
    private final Mapping mapping;
    private final Choices choices;
    private List<Sample> ids = List.of();

    private Guesser(Sheet sheet, ReadSettings settings) throws IOException {
        this.sheet = sheet;
        this.settings = settings;
        preview = new Preview(sheet);
        choices = new Choices(preview, settings);
        names = choices.names;
        mapping = choices.mapping;
    }

    public static Mapping guess(Sheet sheet, ReadSettings settings) throws IOException {
        var guesser = new Guesser(sheet, settings);
        try {
            return guesser.guess();
        } catch (FileException refusal) {
            throw guesser.preview.isEmpty()
                    ? new FileException(sheet.name() + " has headings, but no rows.", refusal)
                    : refusal;
        }
    }

    /** Every heading that may be in the header. */
    public static List<String> expected(ReadSettings settings) {
        Stream<String> given = Stream.of(OF_NAMES, TimeRoles.OF_TIMES, List.of(ENTITY_COL))
                .flatMap(List::stream)
                .flatMap(option -> settings.all(option).stream());
        return Stream.of(Headings.COLUMNS.stream(), USUAL.stream(), given)
                .flatMap(each -> each)
                .toList();
    }

    private Mapping guess() {
        takeGiven();
        choices.find(RUN_COL, () -> preview.headed(Headings.RUN, "run", "replication"));
        choices.find(PATHWAY_COL, () -> preview.headed(Headings.PATHWAY));
        choices.find(RESOURCE_ID_COL, () -> preview.headed(Headings.UNIT));
        choices.find(RESOURCE_COL, () -> preview.headed(Headings.RESOURCE));
        mapping.priority = preview.headed(Headings.PRIORITY)
                .map(preview::take)
                .map(sample -> sample.index)
                .orElse(-1);
        mapping.outcome = preview.headed(Headings.OUTCOME)
                .map(preview::take)
                .map(sample -> sample.index)
                .orElse(-1);
        if (Stream.of(START_COL, END_COL, STEP_COLS, LIFECYCLE_COL).noneMatch(choices::isGiven)) {
            choices.find(TYPE_COL, names::types);
        }
        if (!settings.has(ENTITY_COL)) {
            ids = names.ids().stream().map(preview::take).toList();
        }
        List<TimeSample> times = new TimeRoles(choices, ids).assign();
        if (mapping.form != Mapping.Form.SIMMER) {
            shape(times);
        }
        ids.forEach(id -> mapping.ids.add(id.index));
        mapping.idIsPersons = ids.size() == 1 && NameFinder.isPersons(ids.get(0));
        preview.all.stream()
                .filter(sample -> NameFinder.identifies(sample.heading) || ids.contains(sample))
                .forEach(sample -> mapping.identifying.add(sample.index));
        return mapping;
    }

    private void takeGiven() {
        var taken = new HashSet<Sample>();
        for (ReadOption option : Stream.of(List.of(ENTITY_COL), OF_NAMES, TimeRoles.OF_TIMES)
                .flatMap(List::stream)
                .filter(choices::isGiven)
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

    private void shape(List<TimeSample> times) {
        if (mapping.timeRoles.contains(TIME_COL) && !choices.has(LENGTH_COL)) {
            asEvents();
            return;
        }
        mapping.timeRoles.replaceAll(role -> role == TIME_COL ? START_COL : role);
        if (mapping.timeRoles.contains(STEP_COLS)) {
            mapping.form = Mapping.Form.VISIT;
            mapping.milestones.addAll(
                    Milestones.of(times.stream().map(TimeSample::heading).toList()));
        } else {
            asSteps(times.get(times.size() > 1 && mapping.timeRoles.get(0) == READY_COL ? 1 : 0));
        }
        findUnits();
    }

    private void asEvents() {
        if (!choices.has(TYPE_COL)) {
            // Steps may well be called "in" and "out".
            Optional<Sample> steps = preview.headed("activity", "concept:name", Headings.EVENT);
            choices.find(LIFECYCLE_COL, () -> names.transitions().filter(sample -> !steps.equals(Optional.of(sample))));
        }
        if (choices.has(LIFECYCLE_COL)) {
            mapping.form = Mapping.Form.TRANSITION;
            choices.find(INSTANCE_COL, names::instances);
        }
        choices.find(EVENT_COL, names::activities);
        // With no column of steps but one of lengths, each row is more likely someone's whole visit.
        boolean ofVisits = !choices.has(EVENT_COL)
                && !settings.has(LENGTH_COL)
                && !names.lengths().isEmpty();
        if (ids.isEmpty() && !settings.has(ENTITY_COL) && !ofVisits) {
            Optional<Sample> likeliest = preview.free()
                    .filter(sample ->
                            sample.holdsNames() && sample.repeats() && !sample.heading.has(Cue.NO_LENGTH, Cue.CATEGORY))
                    .max(Comparator.comparingInt(sample -> sample.distinct().size()));
            throw choices.ask(
                    Headings.ENTITY,
                    ENTITY_COL,
                    likeliest.or(() -> preview.free()
                            .findFirst()
                            .filter(first -> !first.name().isEmpty())));
        }
        if (!ids.isEmpty() && ids.get(0).repeats()) {
            choices.find(EVENT_COL, names::places);
        }
        if (!choices.has(EVENT_COL) && !settings.has(EVENT_COL)) {
            Optional<Sample> varying = ids.stream().findFirst().flatMap(names::varyingWithin);
            Optional<Sample> wait = names.lengths().stream()
                    .findFirst()
                    .filter(unused -> varying.isEmpty() && !choices.has(TYPE_COL) && !settings.has(LENGTH_COL));
            throw wait.isPresent()
                    ? choices.ask("length", LENGTH_COL, wait)
                    : choices.ask(Headings.EVENT, EVENT_COL, varying.or(() -> choices.nearest(Headings.EVENT)));
        }
        mapping.step = choices.has(LIFECYCLE_COL) ? mapping.step : "visit";
        if (choices.has(LIFECYCLE_COL)) {
            findUnits();
        }
    }

    private void asSteps(TimeSample start) {
        mapping.form = Mapping.Form.STEP;
        long known = Stream.of(START_COL, END_COL)
                .filter(mapping.timeRoles::contains)
                .count();
        if (known < 2) {
            choices.find(LENGTH_COL, () -> names.lengths().stream().findFirst());
        } else {
            mapping.columns.remove(LENGTH_COL);
        }
        if (known + (choices.has(LENGTH_COL) ? 1 : 0) < 2) {
            throw new FileException(sheet.name() + ": a step needs two of --start-col, --end-col and --length-col.");
        }
        Optional<Sample> places = names.places();
        choices.find(
                EVENT_COL,
                () -> names.activities()
                        .filter(sample -> places.isEmpty() || !sample.heading.has(Cue.CATEGORY, Cue.KIND_OF_CARE))
                        // An event that may be "none" is something that befell the stay, not its step.
                        .filter(sample ->
                                sample.distinct().stream().noneMatch(cell -> cell.matches("(?i)none|no|aucun"))));
        choices.find(EVENT_COL, () -> places);
        // Rows of one visit with the same start are one stay, given again for each diagnosis or the like.
        if (ids.size() == 1
                && !NameFinder.isPersons(ids.get(0))
                && ids.get(0).decides(start.column.cells).getAverage() < 0.9) {
            choices.find(EVENT_COL, () -> names.varyingWithin(ids.get(0)));
        }
        mapping.stepsArePlaces = choices.has(EVENT_COL)
                && preview.all.get(mapping.column(EVENT_COL)).heading.has(Cue.PLACE);
        mapping.step = Milestones.nameOfUse(start.heading(), "stay");
        if (choices.has(LENGTH_COL)) {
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
        mapping.lengthIsWait =
                NameFinder.isWait(length.heading) && !choices.has(EVENT_COL) && !mapping.timeRoles.contains(READY_COL);
        mapping.step = mapping.lengthIsWait ? "service" : mapping.step;
    }

    private void findUnits() {
        if (!settings.has(RESOURCE_ID_COL) && !choices.has(RESOURCE_ID_COL) && !choices.has(RESOURCE_COL)) {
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
}
