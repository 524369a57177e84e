package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.internal.trials.Parameters;
import io.flowreel.logging.testing.Engines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrialTest {
    enum Rule {
        FIRST_COME,
        SHORTEST
    }

    record Desk(int nClerks, double mean, Rule rule) implements Model {
        @Override
        public void build(Simulation sim) {
            Distribution time = sim.random("time").exponential(mean);
            sim.arrivals(sim.random("gap").exponential(1), visitor -> visitor.hold(time.sample()));
        }
    }

    private static final Desk DESK = new Desk(1, 3, Rule.FIRST_COME);
    private final Trial trial = Trial.of(DESK).runs(6).duration(50).seed(9);

    @Test
    void isTheSameOnAnyNumberOfThreadsAndOnEveryEngine() {
        String alone = trial.threads(1).run().log().toCsv();
        assertThat(Engines.onEach(() -> trial.threads(4).run().log().toCsv())).containsOnly(alone);
        assertThat(trial.seed(10).run().log().toCsv()).isNotEqualTo(alone);
    }

    @Test
    void oneRunCanBeMadeAgainByItself() {
        TrialResult result = trial.run();
        assertThat((Object) trial.run(4).log()).isEqualTo(result.log(4));
        assertThat(result.log().toTable().intColumn("run_number").unique().asList())
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
    }

    @Test
    void switchingLoggingOffChangesNoResult() {
        var departures = new ArrayList<Double>();
        Trial timed = trial.runs(1)
                .withModel(sim -> sim.arrivals(sim.random("gap").exponential(9), visitor -> {
                    visitor.set("kind", "new")
                            .hold(sim.random("time").exponential(2).sample(visitor));
                    departures.add(sim.now());
                }));
        assertThat(timed.run().log(1).size()).isPositive();
        List<Double> logged = List.copyOf(departures);
        departures.clear();

        assertThat(timed.logging(false).run().log(1).size()).isZero();
        assertThat(departures).isNotEmpty().isEqualTo(logged);
    }

    @Test
    void runsAreHandedOverInOrderAndNeverMadeFarAhead() {
        var begun = new AtomicInteger();
        var numbers = new ArrayList<Integer>();
        trial.runs(60).threads(2).withModel(sim -> begun.incrementAndGet()).forEachRun(run -> {
            assertThat(begun.get()).isLessThanOrEqualTo(run.number() + 4);
            numbers.add(run.number());
        });
        assertThat(numbers).isEqualTo(IntStream.rangeClosed(1, 60).boxed().toList());
    }

    @Test
    void theFirstFailingRunEndsTheTrialAfterThoseBeforeIt() {
        var handed = new ArrayList<Integer>();
        Trial failing = trial.threads(3).withModel(sim -> sim.random("s").exponential(3 - sim.runNumber()));
        assertThatThrownBy(() -> failing.forEachRun(run -> handed.add(run.number())))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("Run 3, time 0: The mean of an exponential");
        assertThat(handed).containsExactly(1, 2);
    }

    @Test
    void parametersAreSetByNameInEitherSpelling() {
        assertThat(Parameters.with(DESK, Map.of("n_clerks", "4", "mean", "2.5", "rule", "shortest")))
                .isEqualTo(new Desk(4, 2.5, Rule.SHORTEST));
        assertThatThrownBy(() -> Parameters.with(DESK, Map.of("clerks", "4")))
                .hasMessage(
                        "Desk has no parameter \"clerks\". Did you mean \"nClerks\"? Its parameters are nClerks, mean, rule.");
        assertThatThrownBy(() -> Parameters.with(DESK, Map.of("nClerks", "2.5")))
                .hasMessageContaining("a whole number");
    }
}
