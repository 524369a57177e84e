package io.flowreel.study.internal.exploring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.animation.Animation;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.report.internal.board.Board;
import io.flowreel.report.internal.board.Reel;
import io.flowreel.report.internal.output.ExplorePage;
import io.flowreel.study.Parameters;
import io.flowreel.study.Scenarios;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.editing.Grid;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.study.internal.running.Plan;
import io.flowreel.study.internal.running.Trials;
import io.flowreel.study.internal.running.Watcher;
import io.flowreel.study.internal.running.Workplace;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs every scenario of a grid, and writes the one page that holds them all. */
public final class Exploration {
    private static final int MOST_SCENARIOS = 2_000;
    private static final String NAMED = "scenario";

    /** About the least that the page takes up, and each scenario's figures. */
    private static final long PAGE_BYTES = 120_000;

    private static final long SCENARIO_BYTES = 2_000;

    public StatisticsOptions statistics = StatisticsOptions.defaults();
    public Pictures pictures = Pictures.usual();
    public Workplace place = Workplace.threads(Runtime.getRuntime().availableProcessors());
    public Watcher watcher = Watcher.NOBODY;
    public double megabytes = 10;
    public boolean animates = true;

    /** The values of each control, of which the last changes fastest. */
    private final Map<String, List<String>> axes = new LinkedHashMap<>();

    private final Plan plan;

    /** Takes the scenarios that have names, if any do, and the values of each parameter. A grid that is too large is refused at once. */
    public <M> Exploration(
            Parameters<M> shared,
            Scenarios<M> named,
            Map<String, List<Object>> varied,
            Function<Scenarios<M>, Plan> planner) {
        List<String> names = List.copyOf(named.map(model -> model).keySet());
        if (!names.equals(List.of(""))) {
            axes.put(NAMED, names);
        }
        varied.forEach((name, values) -> {
            Grid.Axis axis = InputErrors.reading(
                    () -> Grid.Axis.of(Draft.IN_PARAMETERS.open(named.parameters(names.get(0))), name, values));
            if (axes.put(axis.name(), axis.labels()) != null) {
                throw new InputException(axis.name() + " is varied twice.");
            }
        });
        BigInteger size = axes.values().stream()
                .map(values -> BigInteger.valueOf(values.size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        if (axes.isEmpty()) {
            throw new InputException("There is nothing to try. Give a parameter and its values, as in --vary "
                    + shared.values().keySet().stream().findFirst().orElse("NAME") + "=1..5.");
        } else if (size.compareTo(BigInteger.valueOf(MOST_SCENARIOS)) > 0) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "This grid has %,d scenarios (%s), and a page holds at most 2,000. Vary fewer values, or try any of them with flowreel serve.",
                    size,
                    axes.entrySet().stream()
                            .map(axis -> axis.getValue().size() + " of " + axis.getKey())
                            .collect(Collectors.joining(" × "))));
        }
        Scenarios<M> grid = named;
        for (Map.Entry<String, List<Object>> each : varied.entrySet()) {
            grid = grid.vary(each.getKey(), each.getValue().toArray());
        }
        plan = planner.apply(grid);
    }

    private Map<String, String> setting(int index) {
        var set = new TreeMap<String, String>();
        int stride = plan.scenarios().size();
        for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
            stride /= axis.getValue().size();
            int place = index / stride % axis.getValue().size();
            if (place > 0) {
                set.put(axis.getKey(), axis.getValue().get(place));
            }
        }
        return set;
    }

    public Experiment.Result write(Path file) {
        int count = plan.scenarios().size();
        long budget = (long) (megabytes * 1e6);
        if (budget < PAGE_BYTES + count * SCENARIO_BYTES) {
            throw new InputException(Numbers.count(count, "scenario", "scenarios") + " take about "
                    + megabytes(PAGE_BYTES + count * SCENARIO_BYTES) + " with no animations, which is over the "
                    + megabytes(budget) + " that the page may have. Vary fewer values, or raise --max-size.");
        }
        plan.requireWindow(statistics);
        Shown shown = run();
        var reel = new Reel(budget - ExplorePage.html(shown.board, new Reel(0)).getBytes(UTF_8).length);
        if (animates) {
            film(shown, reel);
        }
        String page = ExplorePage.html(shown.board, reel);
        InputErrors.writing(() -> AtomicFiles.writeText(file, out -> out.write(page)));
        long size = page.getBytes(UTF_8).length;
        var warnings = new ArrayList<>(shown.board.notes());
        if (animates && reel.pages.size() < count) {
            warnings.add("To keep within " + megabytes(budget) + ", " + reel.pages.size() + " of the " + count
                    + " scenarios have an animation: those nearest to the baseline. For more, raise --max-size.");
        }
        if (size > budget) {
            warnings.add("The figures alone are over " + megabytes(budget) + ".");
        }
        return new Experiment.Result(
                plan.title() + ": " + Numbers.count(count, "scenario", "scenarios") + " of "
                        + Numbers.count(plan.cases().get(0).trial().runs(), "run", "runs") + ", in one page of "
                        + megabytes(size) + " that needs nothing else.",
                file,
                warnings);
    }

    private static String megabytes(long bytes) {
        return Quantities.number(bytes / 1e6) + " MB";
    }

    private Shown run() {
        var trials = new Trials(plan.cases(), statistics);
        int runs = plan.cases().get(0).trial().runs();
        try (Watcher.Steps progress = watcher.begin(
                plan.title(), Trials.requireFew((long) runs * plan.scenarios().size()))) {
            trials.run(place, 1, unused -> runs, Trials.RunFiles.NONE, progress::step);
        }
        var tried = new ArrayList<Shown.Tried>();
        trials.results("")
                .values()
                .forEach(figures ->
                        tried.add(new Shown.Tried(plan.scenarios().get(tried.size()), setting(tried.size()), figures)));
        return new Shown(plan.title(), tried, tried.size(), unit -> {
            var knobs = new Knobs(plan.scenarios().get(0).parameters(), unit);
            return axes.entrySet().stream()
                    .map(axis -> knobs.among(axis.getKey(), axis.getValue()))
                    .toList();
        });
    }

    /** Animates the scenarios that are fewest steps from the baseline first, until there is no room. */
    private void film(Shown shown, Reel reel) {
        Board board = shown.board;
        List<Integer> order = IntStream.range(0, board.views().size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> board.knobs().stream()
                        .mapToInt(knob -> Math.abs(knob.values()
                                        .indexOf(board.views().get(index).set().getOrDefault(knob.name(), knob.base()))
                                - knob.values().indexOf(knob.base())))
                        .sum()))
                .toList();
        Animation baseline = shown.typical(0, pictures);
        var full = new AtomicBoolean();
        Iterator<Integer> next = order.iterator();
        try (Watcher.Steps progress = watcher.begin("Animations", order.size())) {
            place.run(
                    order.size(),
                    number -> full.get() ? "" : shown.film(order.get(number - 1), baseline, pictures),
                    (String page) -> {
                        full.set(full.get() || !reel.add(next.next(), page));
                        progress.step();
                    });
        }
    }
}
