package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.Arrivals;
import io.flowreel.logging.EventLog;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StocksTest extends Scripted {
    private final List<String> seen = new ArrayList<>();

    private void see(Object what) {
        seen.add(what + "@" + (int) sim.now());
    }

    @Test
    void aStoreBlocksBothWaysAndLogsItsLevel() {
        var trays = new Store<String>(sim, "trays", 1);
        trays.put("a");
        sim.process("washer", self -> {
            trays.put("b");
            see("room");
            self.hold(5);
            trays.put("c");
        });
        at(2, patient -> IntStream.range(0, 3).forEach(i -> see(trays.get())));
        EventLog log = sim.run(20);

        assertThat(seen).containsExactly("a@2", "b@2", "room@2", "c@7");
        assertThat(rows("measure")).startsWith("0 trays 0", "0 trays 1").endsWith("7 trays 0");
        assertThat(log.stays()).last().satisfies(wait -> {
            assertThat(wait).hasToString("1 at trays_wait_begins from 2 to 7");
            assertThat(wait.gaveUp()).isFalse();
        });
    }

    @Test
    void aRequestForAnItemThatFitsDoesNotHoldUpOthers() {
        var blood = new Store<String>(sim, "blood");
        at(0, patient -> see(blood.requestGet("O"::equals).patience(5).await()));
        at(1, patient -> see(blood.get()));
        sim.schedule(2, () -> blood.put("A"));
        sim.run(20);
        assertThat(seen).containsExactly("A@2", "Optional.empty@5");
    }

    @Test
    void whenALargeRequestAtTheHeadGivesUpThoseThatFitGoAtOnce() {
        var oxygen = new Container(sim, "oxygen", 5);
        at(0, patient -> see(oxygen.requestGet(8).patience(4).await()));
        sim.arrivals(
                Arrivals.at(1, 2, 3),
                patient -> see(patient + " " + oxygen.requestGet(2).await()));
        sim.run(20);
        assertThat(seen).containsExactlyInAnyOrder("RENEGED@4", "2 GRANTED@4", "3 GRANTED@4");
        assertThat(oxygen.level()).isOne();
    }

    @Test
    void amountsAddUpAsDecimalsAndKeepWithinTheCapacity() {
        var tank = new Container(sim, "tank", 0.3, 1);
        IntStream.range(0, 3).forEach(i -> tank.get(0.1));
        assertThat(tank.level()).isZero();
        assertThatThrownBy(() -> tank.get(2)).hasMessageContaining("at most its capacity of 1");
        assertThatThrownBy(() -> tank.get(1)).hasMessageContaining("only a process can wait");
    }

    @Test
    void aBatchGoesWhenFullOrWhenSomeoneHasWaitedTooLong() {
        Batch bus = new Batch(sim, "bus", 2).longestWait(5);
        sim.arrivals(Arrivals.at(0, 1, 2, 20, 20), patient -> see(bus.join(patient)));
        sim.run(30);
        assertThat(seen).containsExactly("[1, 2]@1", "[1, 2]@1", "[3]@7", "[4, 5]@20", "[4, 5]@20");
    }
}
