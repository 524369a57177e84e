package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;

class SweepTest {
    record Desk(int nClerks, double pace) implements Model {
        @Override
        public void build(Simulation sim) {
            sim.record("draw", sim.random("draw").uniform(0, 1).sample());
        }
    }

    private final Trial trial = Trial.of(new Desk(1, 1)).seed(5);

    @Test
    void aGridHasEveryCombinationOnTheSameRandomNumbers() {
        Sweep sweep = trial.vary("n_clerks", 2, 3).vary("pace", 0.5, 2.0);
        assertThat(sweep.map(Trial::model))
                .containsExactly(
                        entry("nClerks=2, pace=0.5", new Desk(2, 0.5)),
                        entry("nClerks=2, pace=2", new Desk(2, 2)),
                        entry("nClerks=3, pace=0.5", new Desk(3, 0.5)),
                        entry("nClerks=3, pace=2", new Desk(3, 2)));
        assertThat(sweep.map(each -> each.run(1).log().toCsv()).values())
                .containsOnly(trial.run(1).log().toCsv());
    }

    @Test
    void badNamesAndValuesAreRefusedAtOnce() {
        assertThatThrownBy(() -> trial.vary("clerks", 1)).hasMessageContaining("Its parameters are nClerks, pace");
        assertThatThrownBy(() -> trial.vary("nClerks", 1.5)).hasMessageContaining("whole number");
        assertThatThrownBy(() -> trial.vary("nClerks", 1, 1)).hasMessageContaining("all differ");
        assertThatThrownBy(() -> trial.vary("nClerks", 1).vary("n_clerks", 2)).hasMessageContaining("given twice");
    }
}
