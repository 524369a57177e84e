package io.flowreel.logging.internal.guessing;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.Transition;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns that say who and what a row is of. */
final class NameFinder {
    private final Preview preview;

    NameFinder(Preview preview) {
        this.preview = preview;
    }

    private Stream<Sample> names() {
        return preview.free().filter(Sample::holdsNames);
    }

    /** A visit's id if there is one, with the person's if it only counts that person's visits; or else a person's. */
    List<Sample> ids() {
        Optional<Sample> own = preview.headed(Headings.ENTITY, "case:concept:name");
        if (own.isPresent()) {
            return List.of(own.get());
        }
        Optional<Sample> person =
                preview.headed("patient", "patient id", "entity").or(() -> idOf(Cue.PERSON));
        Optional<Sample> visit =
                idOf(Cue.VISIT).or(() -> preview.headed("case id", "case").filter(unused -> person.isEmpty()));
        if (visit.isPresent() && person.isPresent()) {
            DoubleSummaryStatistics onePerson = visit.get().decides(person.get().cells);
            return onePerson.getCount() > 0 && onePerson.getAverage() < 0.9
                    ? List.of(person.get(), visit.get())
                    : List.of(visit.get());
        }
        Optional<Sample> episode = idOf(Cue.EPISODE)
                .filter(sample ->
                        person.isEmpty() || sample.repeats() || !person.get().repeats());
        Optional<Sample> plain = names().filter(sample -> sample.heading.isOnly(Cue.ID, Cue.NAME)
                        && !sample.heading.words().contains("code"))
                .findFirst();
        return visit.or(() -> episode).or(() -> person).or(() -> plain).stream().toList();
    }

    private Optional<Sample> idOf(Cue kind) {
        return names().filter(sample -> isId(sample.heading, kind))
                .filter(sample -> sample.heading.has(Cue.ID)
                        || sample.distinct().size() > Math.min(10, sample.cells.size() / 20)
                        || sample.share(cell -> cell.matches("\\D+\\d+")) == 1)
                .max(Comparator.comparing((Sample sample) -> !sample.heading.has(Cue.NAME))
                        .thenComparing(sample -> sample.filled() >= 0.95)
                        .thenComparing(sample -> sample.heading.words().size() <= 2)
                        .thenComparing(sample -> -sample.index));
    }

    private static boolean isId(Heading heading, Cue kind) {
        List<String> words = heading.words();
        boolean named = heading.has(Cue.ID) && Cue.ID.matches(words.get(words.size() - 1)) && !words.contains("code");
        return heading.has(kind)
                && (heading.isOnly(kind, Cue.ID, Cue.NAME)
                        || (named
                                && heading.without(kind, Cue.ID, Cue.PERSON).stream()
                                        .allMatch(
                                                word -> word.matches(
                                                        "ed|ae|er|ip|op|hospital|hosp|provider|occurrence|unique|pseudo|anon\\w*|local|icu|unit|or|log|care|master|system|health"))));
    }

    static boolean isPersons(Sample id) {
        return id.heading.has(Cue.PERSON, Cue.NAME)
                && !id.heading.has(Cue.VISIT, Cue.EPISODE)
                && !id.heading.words().contains("entity");
    }

    static boolean identifies(Heading heading) {
        return Stream.of(Cue.VISIT, Cue.EPISODE, Cue.PERSON).anyMatch(kind -> isId(heading, kind))
                || heading.isOnly(Cue.ID, Cue.NAME);
    }

    /** A column whose heading says that it holds activities. */
    Optional<Sample> activities() {
        return preview.headed(Headings.EVENT, "concept:name", "activity")
                .or(() -> few().filter(sample -> sample.heading.has(Cue.ACTIVITY)
                                && sample.heading
                                                .without(Cue.ACTIVITY, Cue.NAME, Cue.KIND_OF_CARE, Cue.ID)
                                                .size()
                                        <= 1
                                && (!sample.holdsNumbers() || sample.heading.isOnly(Cue.ACTIVITY)))
                        .min(Comparator.comparing((Sample sample) -> sample.heading.has(Cue.ID, Cue.CATEGORY))
                                .thenComparing(sample -> sample.heading.words().size())));
    }

    /** A column of wards or other places. */
    Optional<Sample> places() {
        return few().filter(sample ->
                        sample.heading.has(Cue.PLACE) && !sample.heading.has(Cue.ELSEWHERE, Cue.CATEGORY, Cue.TIME))
                .min(Comparator.comparing(Sample::holdsNumbers)
                        .thenComparing(sample -> !sample.heading.words().contains("ward")));
    }

    /** A column that tells one entity's rows apart, whatever its heading. */
    Optional<Sample> varyingWithin(Sample id) {
        return few().filter(sample -> !sample.holdsNumbers()
                        && !sample.heading.has(Cue.ID)
                        && id.decides(sample.cells).getAverage() < 0.5
                        && id.decides(sample.cells).getCount() > 0)
                .min(Comparator.comparing((Sample sample) -> !sample.heading.has(Cue.KIND_OF_CARE))
                        .thenComparing(sample -> sample.heading.has(Cue.STAFF)));
    }

    /** The columns with few enough different names to be steps. */
    Stream<Sample> few() {
        return names().filter(sample ->
                sample.distinct().size() <= Math.max(40, Math.min(500, sample.cells.size() / 3)));
    }

    /** The columns that may name a room or a member of staff. */
    List<Integer> units(Cue kind) {
        return names().filter(sample -> sample.heading.has(kind)
                        && sample.heading.without(kind, Cue.ID, Cue.NAME).size() <= 1
                        && !sample.heading.has(Cue.CATEGORY, Cue.TIME, Cue.ELSEWHERE, Cue.LENGTH, Cue.DAYS, Cue.WAIT)
                        && sample.filled() >= 0.8
                        && (sample.repeats() || sample.cells.size() < 20))
                .map(sample -> sample.index)
                .toList();
    }

    /** A column of our own event types. */
    Optional<Sample> types() {
        Set<String> ours = Arrays.stream(Role.values())
                .map(role -> Spelling.key(role.type))
                .collect(Collectors.toSet());
        Predicate<Sample> hasOurs = sample ->
                sample.distinct().stream().limit(1000).map(Spelling::key).anyMatch(ours::contains);
        boolean ownHeadings = preview.sheet.headings().containsAll(Headings.COLUMNS.subList(0, 4));
        return preview.headed(Headings.TYPE)
                .filter(sample -> hasOurs.test(sample) || (ownHeadings && !holdsTransitions(sample)))
                .or(() -> preview.free()
                        .filter(sample -> sample.heading.has(Cue.CATEGORY)
                                && sample.distinct().contains(Role.ARRIVAL.type))
                        .findFirst());
    }

    /** A column of lifecycle transitions that has more to say than "complete". */
    Optional<Sample> transitions() {
        return preview.free()
                .filter(NameFinder::holdsTransitions)
                .max(Comparator.comparing(NameFinder::isCalledLifecycle));
    }

    private static boolean holdsTransitions(Sample sample) {
        if (sample.distinct().size() > 30) {
            return false;
        }
        Set<Transition> found = sample.distinct().stream()
                .flatMap(word -> Transition.of(word).stream())
                .collect(Collectors.toSet());
        if (isCalledLifecycle(sample)) {
            return found.stream().anyMatch(transition -> transition != Transition.COMPLETE);
        }
        return found.contains(Transition.START)
                && found.contains(Transition.COMPLETE)
                && sample.share(word -> Transition.of(word).isPresent()) >= 0.9;
    }

    private static boolean isCalledLifecycle(Sample sample) {
        return Spelling.key(sample.name()).matches(".*lifecycle.*|transition");
    }

    Optional<Sample> instances() {
        return preview.free()
                .filter(sample -> sample.heading.words().contains("instance") && !sample.heading.has(Cue.VISIT))
                .findFirst()
                .or(() -> preview.headed("handling id", "activity id", "task id")
                        .filter(sample -> sample.distinct().size() * 4 >= sample.cells.size()));
    }

    /** The columns that may hold the length of a stay, the likeliest first. */
    List<Sample> lengths() {
        return preview.free()
                .filter(sample -> sample.heading.isAmount()
                        || Spelling.key(sample.name())
                                .matches("(service|processing|treatment|consultation|activity)time"))
                .filter(sample -> !sample.heading.has(Cue.PLANNED, Cue.NO_LENGTH)
                        && sample.share(cell ->
                                        !Double.isNaN(Sample.number(cell)) || !Double.isNaN(DateText.timeAlone(cell)))
                                >= 0.5)
                .sorted(Comparator.comparing((Sample sample) -> isWait(sample.heading))
                        .thenComparing(sample -> !sample.heading.has(Cue.VISIT)
                                && !sample.heading.words().contains("los")
                                && !sample.heading.words().contains("total")))
                .toList();
    }

    static boolean isWait(Heading heading) {
        return heading.has(Cue.WAIT) || heading.words().contains("to");
    }
}
