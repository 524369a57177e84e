package io.flowreel.fitting.internal.checking;

import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.animation.Animation;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.history.Visit;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The record and a typical run, played side by side. Both are logged afresh in one way, so that they share a picture. */
final class Film {
    private static final int MOST_VISITS = 1_500;

    private record Row(double time, int order, Consumer<EventLogger> writing) {}

    private final List<Row> rows = new ArrayList<>();
    private final Check check;

    /** The keys of the steps that take a unit. */
    private final Set<String> uses;

    private final Set<String> queued;
    private double now;

    private Film(Check check) {
        this.check = check;
        uses = check.history
                .tasks()
                .filter(task -> task.isUse)
                .map(task -> Spelling.key(task.step))
                .collect(Collectors.toSet());
        queued = check.steps.keySet().stream()
                .filter(step -> check.row(Seen.waitFor(step)).recorded() > 0
                        || check.row(Seen.waitFor(step)).simulated() > 0)
                .collect(Collectors.toSet());
    }

    /** Empty if either has nobody in that time. */
    static Optional<Animation> of(Check check) {
        double until = check.history.visits().stream()
                .mapToDouble(visit -> visit.arrival)
                .filter(time -> time > check.from)
                .skip(MOST_VISITS)
                .findFirst()
                .orElse(check.until);
        EventLog recorded = new Film(check).log(check.history, 0, until);
        EventLog simulated = new Film(check).log(check.simulated(check.typicalRun()), check.origin, until);
        if (recorded.stays().isEmpty() || simulated.stays().isEmpty()) {
            return Optional.empty();
        }
        AnimationOptions options = AnimationOptions.defaults()
                .window(window -> window.from(check.from).until(until))
                .playback(playback -> playback.openAt(busiest(check, until)));
        // An extract does not say when units are off shift or at another step, and they would be drawn as free beside a
        // queue.
        Layout layout = Layout.of(Layout.automatic(options, recorded, simulated).positions().stream()
                .filter(position -> !position.event().endsWith("_units"))
                .map(position ->
                        position.event().matches("(?s).*(?<!_wait)_begins") ? position.showResources(false) : position)
                .toArray(EventPosition[]::new));
        return Optional.of(Animation.sideBySide(
                Animation.animateActivityLog(recorded, layout, options.look(look -> look.title("Recorded"))),
                Animation.animateActivityLog(simulated, layout, options.look(look -> look.title("Simulated")))));
    }

    /** When the record has the most people in it. */
    private static double busiest(Check check, double until) {
        List<Visit> visits = check.history.visits();
        double[] arrivals = visits.stream().mapToDouble(visit -> visit.arrival).toArray();
        Steps present = Steps.counting(
                arrivals, visits.stream().mapToDouble(visit -> visit.departure).toArray());
        return Arrays.stream(arrivals)
                .filter(time -> time >= check.from && time <= until)
                .boxed()
                .max(Comparator.comparingDouble(present::at))
                .orElse(check.from);
    }

    private EventLog log(History history, double shift, double until) {
        int id = 0;
        for (Visit visit : history.visits()) {
            if (visit.departure + shift > check.from && visit.arrival + shift < until) {
                add(visit, ++id, shift);
            }
        }
        var logger = new EventLogger(() -> now).timeUnit(history.timeline().unit());
        Optional.ofNullable(check.history.timeline().start()).ifPresent(logger::startsAt);
        rows.stream()
                .filter(row -> row.time <= until)
                .sorted(Comparator.comparingDouble(Row::time).thenComparing(Row::order))
                .forEach(row -> {
                    now = row.time;
                    row.writing.accept(logger);
                });
        now = until;
        logger.logRunEnd();
        return logger.toLog();
    }

    private void add(Visit visit, int id, double shift) {
        BiConsumer<Double, Consumer<EventLogger>> at =
                (time, writing) -> rows.add(new Row(time + shift, rows.size(), writing));
        at.accept(visit.arrival, logger -> logger.logArrival(id));
        for (Task task : visit.tasks) {
            String key = Spelling.key(task.step);
            String step = check.steps.getOrDefault(key, task.step);
            if (queued.contains(key) || !task.isServed()) {
                at.accept(task.ready, logger -> logger.logQueue(id, StepEvents.waitFor(step)));
            }
            if (task.gaveUp()) {
                at.accept(
                        task.start,
                        logger -> logger.logCustomEvent(id, Role.QUEUE_EXIT.type, StepEvents.gaveUp(step))
                                .outcome(Outcomes.RENEGED));
            } else if (uses.contains(key)) {
                at.accept(task.start, logger -> logger.logResourceUseStart(id, step + "_begins"));
                at.accept(task.released, logger -> logger.logResourceUseEnd(id, step + "_ends"));
            } else {
                at.accept(task.start, logger -> logger.logQueue(id, step).outcome(Outcomes.STAY));
            }
        }
        at.accept(visit.departure, logger -> logger.logDeparture(id));
    }
}
