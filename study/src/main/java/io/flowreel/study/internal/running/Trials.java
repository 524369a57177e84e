package io.flowreel.study.internal.running;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.runs.RunAnalysis;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Makes the runs of some scenarios, and gathers their figures. No log is kept. */
public final class Trials {
    /** Writes what is wanted of one run, where that run was made, and gives any warnings. */
    public interface RunFiles extends Serializable {
        RunFiles NONE = (scenario, run, log) -> List.of();

        List<String> write(Case scenario, int run, EventLog log);
    }

    private static final int MOST_WARNINGS = 50;

    private final List<Case> cases;
    private final StatisticsOptions options;
    private final List<Statistics.Collector> collectors;
    private final Set<String> warnings = new LinkedHashSet<>();

    public Trials(List<Case> cases, StatisticsOptions options) {
        this.cases = List.copyOf(cases);
        this.options = options;
        collectors = cases.stream().map(unused -> Statistics.collector(options)).toList();
    }

    private record Done(int scenario, List<MeasuredRun> figures, List<String> warnings) implements Serializable {}

    /**
     * The runs of every scenario, one scenario after another.
     *
     * @param ends how many runs there are up to the end of each scenario
     * @param made how many runs each scenario has had already
     */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Batch(List<Case> cases, int[] ends, int first, int made, StatisticsSettings settings, RunFiles files)
            implements Workplace.Work<Done> {
        @Override
        public Done make(int number) {
            int found = Arrays.binarySearch(ends, number);
            int scenario = found < 0 ? -found - 1 : found;
            int index = number - 1 - (scenario == 0 ? 0 : ends[scenario - 1]);
            EventLog log = cases.get(scenario).log(first + index);
            List<String> warnings = files.write(cases.get(scenario), first + index, log);
            return new Done(scenario, RunAnalysis.of(log, settings, (long) (made + index) * cases.size()), warnings);
        }
    }

    /** Makes each scenario's runs from a number on, and calls back after each. */
    public void run(Workplace place, int first, ToIntFunction<Case> last, RunFiles files, Runnable afterEach) {
        int[] ends = new int[cases.size()];
        long count = 0;
        for (int i = 0; i < ends.length; i++) {
            count += last.applyAsInt(cases.get(i)) - first + 1;
            ends[i] = requireFew(count);
        }
        int made = MeasuredScenario.of(collectors.get(0)).runs.size();
        place.run((int) count, new Batch(cases, ends, first, made, StatisticsSettings.of(options), files), done -> {
            done.figures.forEach(MeasuredScenario.of(collectors.get(done.scenario))::add);
            done.warnings.stream()
                    .filter(unused -> warnings.size() < MOST_WARNINGS)
                    .forEach(warnings::add);
            afterEach.run();
        });
    }

    public static int requireFew(long runs) {
        if (runs > Integer.MAX_VALUE) {
            throw new InputException("That is over two billion runs. Ask for fewer.");
        }
        return (int) runs;
    }

    /** The figures so far, by scenario. One that has no name is given one. */
    @SuppressWarnings("NonApiType") // the order decides the baseline, so the type must have one
    public LinkedHashMap<String, Statistics> results(String nameless) {
        var results = new LinkedHashMap<String, Statistics>();
        for (int i = 0; i < cases.size(); i++) {
            results.put(
                    cases.get(i).name().isEmpty() ? nameless : cases.get(i).name(),
                    collectors.get(i).result());
        }
        return results;
    }

    /** What the writers of the runs' files warned of. */
    Set<String> warnings() {
        return warnings;
    }
}
