package io.flowreel.study.internal.effects;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Case;
import io.flowreel.study.internal.running.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Saltelli's design (2010), on a Sobol sequence. Each row has two points, A and B, and for each input a third: A with that input from B.
 * Every point is run twice, with other random numbers, so that chance can be told from the inputs' effects. A and its variants
 * share their random numbers, and B has its own.
 */
final class Design {
    static final int MOST_INPUTS = 500;
    static final int A = 0;
    static final int B = 1;
    private static final int BITS = 52;

    /** One place in the design, with each of its two runs' figures, which are NaN where it failed. */
    static final class Point {
        final Map<String, Double> values;
        final double[][] runs;
        String failure = "";

        private Point(Map<String, Double> values, int figures) {
            this.values = values;
            runs = new double[2][figures];
            Arrays.stream(runs).forEach(run -> Arrays.fill(run, Double.NaN));
        }
    }

    /** Each row's points, by their places. An input that has been screened out has none in later rows. */
    final List<Map<Integer, Point>> rows = new ArrayList<>();

    private final Inputs inputs;
    private final List<Inputs.Range> ranges;
    private final List<FigureKey> figures;
    private final StatisticsSettings settings;
    private final SobolSequenceGenerator sequence;

    /** A random digital shift, which keeps the sequence's evenness and takes its points off the corners. */
    private final long[] shift;

    Design(Inputs inputs, List<Inputs.Range> ranges, List<FigureKey> figures) {
        this.inputs = inputs;
        this.ranges = ranges;
        this.figures = figures;
        settings = StatisticsSettings.of(inputs.statistics).withOnly(figures);
        sequence = new SobolSequenceGenerator(2 * ranges.size());
        shift = new Random(inputs.model.trial().seed())
                .longs(2L * ranges.size())
                .map(bits -> bits >>> (64 - BITS))
                .toArray();
    }

    /** The place in a row of the point that takes an input from B. */
    static int varying(int input) {
        return input + 2;
    }

    static long runsFor(int rows, int inputs) {
        return 2L * rows * (inputs + 2);
    }

    /** Makes and runs more rows, which vary some of the inputs. */
    void extend(int count, List<Integer> varied) {
        var added = new ArrayList<Map<Integer, Point>>();
        var jobs = new ArrayList<Runner.Job>();
        var owners = new ArrayList<Point>();
        for (int row = rows.size(); added.size() < count; row++) {
            added.add(nextRow(varied));
            for (Map.Entry<Integer, Point> point : added.get(added.size() - 1).entrySet()) {
                try {
                    Case version = inputs.model.caseWith(point.getValue().values);
                    int first = 4 * row + (point.getKey() == B ? 3 : 1);
                    jobs.addAll(List.of(new Runner.Job(version, first), new Runner.Job(version, first + 1)));
                    owners.add(point.getValue());
                } catch (InputException refused) {
                    point.getValue().failure = String.valueOf(refused.getMessage());
                }
            }
        }
        inputs.runner.run(jobs, settings, (outcome, index) -> {
            Point point = owners.get(index / 2);
            MeasuredRun run = outcome.figures();
            if (run == null) {
                point.failure = outcome.failure();
            } else {
                Arrays.setAll(
                        point.runs[index % 2],
                        figure -> run.values.getOrDefault(
                                figures.get(figure), figures.get(figure).metric().whenAbsent.inRun));
            }
        });
        rows.addAll(added);
    }

    private Map<Integer, Point> nextRow(List<Integer> varied) {
        double[] shares = sequence.nextVector();
        Arrays.setAll(shares, i -> Math.scalb((double) ((long) Math.scalb(shares[i], BITS) ^ shift[i]), -BITS));
        var row = new LinkedHashMap<Integer, Point>();
        row.put(A, point(shares, input -> false));
        row.put(B, point(shares, input -> true));
        varied.forEach(own -> row.put(varying(own), point(shares, input -> input == own)));
        return row;
    }

    private Point point(double[] shares, IntPredicate fromB) {
        var values = new LinkedHashMap<String, Double>();
        for (int input = 0; input < ranges.size(); input++) {
            values.put(
                    ranges.get(input).number().name(),
                    ranges.get(input).at(shares[input + (fromB.test(input) ? ranges.size() : 0)]));
        }
        return new Point(values, figures.size());
    }
}
