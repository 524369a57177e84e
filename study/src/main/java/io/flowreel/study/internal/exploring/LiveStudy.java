package io.flowreel.study.internal.exploring;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.ModelException;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.report.internal.board.Board;
import io.flowreel.report.internal.board.Knob;
import io.flowreel.study.Parameters;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.study.internal.running.Plan;
import io.flowreel.study.internal.running.Titled;
import io.flowreel.study.internal.running.Trials;
import io.flowreel.study.internal.running.Workplace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs one version of a model at whatever values are asked for, a few runs at a time. Only the scenarios in view are kept. */
public final class LiveStudy {
    private static final int FIRST_RUNS = 4;
    private static final int POINTS_EACH_WAY = 3;

    /**
     * What a page wants to see.
     *
     * @param set the chosen values that are not the baseline's, as each pin is
     * @param curve the parameter to try on either side of its chosen value; it may be empty
     */
    public record Choice(Map<String, String> set, List<Map<String, String>> pins, String curve) {}

    /** Makes the player's page for the choice: alone, or beside the baseline. */
    public interface Film {
        String page(Pictures pictures, boolean alone);
    }

    /** Hears of results as they come. */
    public interface Viewer {
        void show(Board board);

        void play(Film film);

        /** Is called after each run, and throws to stop the work. */
        void pause();
    }

    private final class Running {
        final Map<String, String> set;
        final Plan.Scenario scenario;
        final Trials trials;
        int made;

        Running(Map<String, String> set) {
            this.set = set;
            Plan plan = planner.apply(shared.set(set));
            plan.requireWindow(statistics);
            scenario = plan.scenarios().get(0);
            trials = new Trials(plan.cases(), statistics);
        }
    }

    private final Parameters<Object> shared;
    private final Function<Parameters<Object>, Plan> planner;
    private final StatisticsOptions statistics;
    private final Workplace place;
    private final Map<Map<String, String>, Running> kept = new HashMap<>();
    private List<Knob> knobs = List.of();

    public LiveStudy(
            Parameters<Object> shared,
            Function<Parameters<Object>, Plan> planner,
            StatisticsOptions statistics,
            Workplace place) {
        this.shared = shared;
        this.planner = planner;
        this.statistics = statistics;
        this.place = place;
    }

    /** Runs the baseline and the choice, and then what they are compared with. Only those first two may not fail. */
    public void run(Choice choice, Viewer viewer) {
        int all = running(Map.of()).scenario.toRun().trial().runs();
        advance(Map.of(), Math.min(FIRST_RUNS, all), viewer);
        if (knobs.isEmpty()) {
            viewer.show(shown(List.of(Map.of()), List.of()).board);
        }
        Map<String, String> set = usable(choice.set);
        List<Map<String, String>> needed =
                Stream.of(Map.<String, String>of(), set).distinct().toList();
        var others = new ArrayList<>(Stream.concat(choice.pins.stream().map(this::usable), around(set, choice.curve))
                .distinct()
                .filter(each -> !needed.contains(each))
                .toList());
        kept.keySet().removeIf(each -> !needed.contains(each) && !others.contains(each));
        Supplier<Shown> inView = () -> shown(needed, others);
        long start = System.nanoTime();
        for (int runs = FIRST_RUNS, before = 0; before < all; before = runs, runs *= 3) {
            for (Map<String, String> each : needed) {
                advance(each, Math.min(runs, all), viewer);
            }
            Shown shown = inView.get();
            viewer.show(shown.board);
            // A slow model is shown playing early too.
            if (runs >= all || (before == 0 && System.nanoTime() - start > 500_000_000)) {
                viewer.play((pictures, alone) -> alone
                        ? shown.typical(needed.size() - 1, pictures).toHtml()
                        : shown.film(needed.size() - 1, shown.typical(0, pictures), pictures));
            }
        }
        for (int runs : new int[] {Math.min(3 * FIRST_RUNS, all), all}) {
            others.removeIf(each -> !tries(each, runs, viewer));
            viewer.show(inView.get().board);
        }
    }

    /** Without what the model no longer has or takes, as after a change to its file. */
    private Map<String, String> usable(Map<String, String> set) {
        var usable = new TreeMap<String, String>();
        knobs.stream().filter(knob -> set.containsKey(knob.name())).forEach(knob -> {
            String value = requireNonNull(set.get(knob.name()));
            if (!value.equals(knob.base()) && Knobs.refusal(knob, value).isEmpty()) {
                usable.put(knob.name(), value);
            }
        });
        return usable;
    }

    private Stream<Map<String, String>> around(Map<String, String> set, String curve) {
        List<Knob> numbers = knobs.stream()
                .filter(knob -> knob.main()
                        && (knob.kind() == Knob.Kind.WHOLE || knob.kind() == Knob.Kind.NUMBER)
                        && !knob.base().isEmpty())
                .toList();
        return numbers.stream()
                .filter(knob -> knob.name().equals(curve))
                .findFirst()
                .or(() -> numbers.stream()
                        .filter(knob -> knob.kind() == Knob.Kind.WHOLE)
                        .findFirst())
                .stream()
                .flatMap(knob -> {
                    var now = BigDecimal.valueOf(Numbers.parse(set.getOrDefault(knob.name(), knob.base())));
                    BigDecimal tenth = now.abs().movePointLeft(1).round(new MathContext(1, RoundingMode.DOWN));
                    BigDecimal step =
                            knob.kind() == Knob.Kind.WHOLE || now.signum() == 0 ? tenth.max(BigDecimal.ONE) : tenth;
                    return IntStream.rangeClosed(-POINTS_EACH_WAY, POINTS_EACH_WAY)
                            .mapToDouble(i -> now.add(step.multiply(BigDecimal.valueOf(i)))
                                    .doubleValue())
                            .filter(value -> value > 0 || now.signum() < 0)
                            .mapToObj(value -> {
                                var other = new HashMap<>(set);
                                other.put(knob.name(), Numbers.text(value));
                                return usable(other);
                            });
                });
    }

    private Running running(Map<String, String> set) {
        return kept.computeIfAbsent(set, Running::new);
    }

    private void advance(Map<String, String> set, int runs, Viewer viewer) {
        Running running = running(set);
        if (running.made < runs) {
            running.trials.run(place, running.made + 1, unused -> runs, Trials.RunFiles.NONE, () -> {
                running.made++;
                viewer.pause();
            });
        }
    }

    private boolean tries(Map<String, String> set, int runs, Viewer viewer) {
        try {
            advance(set, runs, viewer);
            return true;
        } catch (InputException | ModelException refused) { // so it has no point on the curve
            return false;
        }
    }

    private Shown shown(List<Map<String, String>> needed, List<Map<String, String>> others) {
        return new Shown(
                Titled.of(running(Map.of()).scenario.model()),
                Stream.concat(needed.stream(), others.stream())
                        .map(kept::get)
                        .filter(each -> each != null && each.made > 0)
                        .map(each -> new Shown.Tried(
                                each.scenario,
                                each.set,
                                each.trials.results("").values().iterator().next()))
                        .toList(),
                needed.size(),
                unit -> {
                    knobs = knobs.isEmpty() ? new Knobs(shared, unit).all() : knobs;
                    return knobs;
                });
    }
}
