package io.flowreel.fitting.internal.discovery;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.core.Variate;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.fitting.internal.arrivals.ArrivalFit;
import io.flowreel.fitting.internal.arrivals.Season;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Visit;
import io.flowreel.fitting.internal.models.ModelFile;
import io.flowreel.fitting.internal.models.ModelWriter;
import io.flowreel.fitting.internal.models.Patients;
import io.flowreel.fitting.internal.models.StepSpec;
import io.flowreel.fitting.internal.models.StepTerms;
import io.flowreel.fitting.internal.models.Week;
import io.flowreel.fitting.internal.stores.StoreFit;
import io.flowreel.fitting.internal.stores.Stores;
import io.flowreel.logging.InputException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A model file that is fitted to a history, with what its user should know of it. */
public final class Discovery {
    private static final int FEWEST_VISITS = 30;

    public final ModelFile model;
    public final Stores stores;
    /** What may make the model wrong. */
    public final List<String> warnings = new ArrayList<>();
    /** The share of each step's mean wait that more units would not shorten. */
    public final Map<String, Double> delayShares = new LinkedHashMap<>();

    private final History history;
    private final Season season;

    /** Refuses a history from which no model can be made, pools its rare steps, and says what to know of it. */
    public static List<String> prepare(History history, String source) {
        if (history.visits().size() < FEWEST_VISITS) {
            throw new InputException(source + "there " + (history.visits().size() == 1 ? "is " : "are ")
                    + Numbers.count(history.visits().size(), "visit", "visits")
                    + ", which is too little to fit a model to. It takes at least 30, and some hundreds to trust it.");
        }
        if (history.visits().stream().noneMatch(visit -> visit.isOver() && visit.departure > visit.arrival)) {
            throw new InputException(source
                    + "no visit both ends and takes any time, so there are no times to fit. A model needs two times or more for each patient, such as a start and an end."
                    + " For the arrivals alone, give their column with --column.");
        }
        if (history.visits().stream()
                        .mapToDouble(visit -> visit.arrival)
                        .filter(time -> time >= history.from())
                        .distinct()
                        .limit(3)
                        .count()
                < 3) {
            throw new InputException(
                    source
                            + "everyone arrives at the same one or two times, so there is no rate of arrivals to fit. If times are counted from each patient's own arrival, give real ones.");
        }
        var notes = new ArrayList<String>();
        Pruning.poolRareSteps(history).ifPresent(notes::add);
        if (history.byStep().size() == 1) {
            notes.add("The log has one activity, so the model has one step and no routes.");
        }
        return notes;
    }

    public static Season seasonOf(History history) {
        return Season.of(
                arrivals(history, visit -> true),
                history.timeline().start() == null && history.minute(history.from()) < Week.DAY
                        ? 0
                        : history.minute(history.from()),
                history.minute(history.until()));
    }

    /** Sorted minutes, without those who were there already. */
    private static double[] arrivals(History history, Predicate<Visit> which) {
        return history.visits().stream()
                .filter(visit -> visit.arrival >= history.from() && which.test(visit))
                .mapToDouble(visit -> history.minute(visit.arrival))
                .sorted()
                .toArray();
    }

    public Discovery(History history, String title, Map<String, Integer> capacities) {
        this.history = history;
        season = seasonOf(history);
        if (season.outside() > 0) {
            warnings.add(Numbers.count(season.outside(), "visit", "visits")
                    + " began in a thin stretch at an end of the log, which was left out of the rate of arrivals.");
        }
        if (!season.blank().isEmpty()) {
            warnings.add("Nobody came on " + Numbers.count(season.blank().size(), "day", "days")
                    + " when many usually do, the first from "
                    + history.when(history.week().time(season.blank().get(0) * (double) Week.DAY))
                    + ". They were taken for holidays or gaps in the extract, and left out of the rate of arrivals.");
        }
        stores = new Stores(history, capacities);
        stores.all.stream()
                .filter(store -> store.hasSize() && store.unusedShare() > 0.4)
                .findFirst()
                .ifPresent(
                        store -> warnings.add(
                                "Nothing starts at " + store.name + " in " + Quantities.percent(store.unusedShare())
                                        + " of the hours in which the model has it open, since the log does not show that it closes. Its share of time in use will be low; to mend that, give its hours in model.yaml."));
        var fits = new LinkedHashMap<String, StepFit>();
        history.byStep().entrySet().parallelStream()
                .map(step -> Map.entry(step.getKey(), new StepFit(history, stores, step.getKey(), step.getValue())))
                .forEachOrdered(fit -> fits.put(fit.getKey(), fit.getValue()));
        var steps = new LinkedHashMap<String, StepSpec>();
        fits.forEach((name, fit) -> steps.put(name, fit.spec));
        Map<String, Patients> kinds = kinds(fits);
        Set<String> reached = Pruning.reached(kinds, steps);
        if (reached.size() < steps.size()) {
            warnings.add("Too few went to "
                    + Phrases.listed(
                            steps.keySet().stream()
                                    .filter(step -> !reached.contains(step))
                                    .toList(),
                            5) + " by any one path, so the model leaves that out.");
        }
        steps.keySet().retainAll(reached);
        steps.replaceAll((name, step) -> Pruning.within(step, reached));
        steps.keySet().forEach(name -> delayShares.put(name, requireNonNull(fits.get(name)).delayShare));
        kinds.replaceAll((name, kind) -> {
            kind.steps().keySet().retainAll(reached);
            return kind.going(
                    kind.first().equals(Map.of(steps.keySet().iterator().next(), 1.0)) ? Map.of() : kind.first(),
                    kind.steps());
        });
        model = assembled(title, kinds, steps);
    }

    private Map<String, Patients> kinds(Map<String, StepFit> steps) {
        Map<String, Long> counts = Routes.counts(history.visits().stream().map(visit -> visit.kind));
        var kinds = new LinkedHashMap<String, Patients>();
        var said = new LinkedHashMap<String, List<String>>();
        for (String kind :
                counts.keySet().stream().sorted(NaturalOrder.OF_NAMES).toList()) {
            var fit = new ArrivalFit(
                    arrivals(history, visit -> visit.kind.equals(kind)),
                    season,
                    history.rounding() * history.week().minutesInUnit(),
                    history.week());
            fit.warnings.forEach(warning ->
                    said.computeIfAbsent(warning, unused -> new ArrayList<>()).add(kind));
            var own = new LinkedHashMap<String, StepTerms>();
            steps.forEach((name, step) ->
                    Optional.ofNullable(step.terms.byKind.terms().get(kind)).ifPresent(terms -> own.put(name, terms)));
            Map<String, Double> first = Routes.chances(Routes.counts(history.visits().stream()
                    .filter(visit -> visit.kind.equals(kind))
                    .map(visit -> visit.tasks.get(0).step)));
            kinds.put(kind.isEmpty() ? "patients" : kind, fit.arrivals.going(first, own));
        }
        said.forEach((warning, of) -> warnings.add(
                "Arrivals " + (of.size() == counts.size() ? "" : "of " + Phrases.listed(of, 8) + " ") + warning));
        return kinds;
    }

    private ModelFile assembled(String title, Map<String, Patients> kinds, Map<String, StepSpec> steps) {
        var units = new LinkedHashMap<String, Integer>();
        var hours = new LinkedHashMap<String, String>();
        var cleaning = new LinkedHashMap<String, Variate>();
        for (StoreFit store : stores.all) {
            if (steps.entrySet().stream()
                    .anyMatch(step -> step.getValue().storeOr(step.getKey()).equals(store.name)
                            || step.getValue().with().contains(store.name))) {
                store.hours().ifPresent(text -> hours.put(store.name, text));
                if (store.hasSize()) {
                    units.put(store.name, store.size());
                    Optional.ofNullable(store.cleaning).ifPresent(time -> cleaning.put(store.name, time));
                }
            }
        }
        Week week = history.week();
        LocalDateTime start =
                history.timeline().start() == null ? null : history.timeline().moment(week.time(season.from()));
        // Long enough that starting empty hardly matters, and no longer than the log.
        double stay = history.visits().stream()
                        .filter(Visit::isOver)
                        .mapToDouble(visit -> visit.departure - visit.arrival)
                        .average()
                        .orElse(0)
                * week.minutesInUnit();
        double minutes = Math.min(
                season.until()
                        - (start == null ? Math.floor(season.from() / Week.MINUTES) * Week.MINUTES : season.from()),
                Week.MINUTES * Math.max(4, Math.ceil(100 * stay / Week.MINUTES)));
        return new ModelFile(
                ModelFile.VERSION,
                title,
                ModelFile.Unit.valueOf(history.timeline().unit().name()),
                start,
                Ranking.rounded(week.lasting(minutes), 7),
                1,
                units,
                hours,
                Map.of(),
                cleaning,
                kinds,
                steps);
    }

    /** The file, with what is not known said beside it. */
    public String text() {
        var comments = new HashMap<String, String>();
        comments.put(
                "",
                "Fitted to " + Numbers.count(history.visits().size(), "visit", "visits")
                        + ". index.html says how far to trust it.\nChange any value here, or with --set.");
        model.steps().keySet().stream()
                .filter(step -> stores.limiting(step).isEmpty())
                .forEach(step -> stores.own(step)
                        .ifPresent(store -> comments.put(
                                "steps." + step,
                                "The log shows no limit here. At most " + store.mostInUse()
                                        + " were in use at once.")));
        return ModelWriter.text(model, comments);
    }
}
