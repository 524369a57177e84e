package io.flowreel.resources.internal.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.kernel.Actor;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class UnitLineTest {
    @Test
    void linesForCombinationsCloseWhenTheyEmptyButForAFew() {
        var sim = new Simulation(1);
        var rooms = new UnitPool(sim, "rooms", unit -> fail("It has no units."), tenure -> fail("Nobody is served."));
        var demands = new ArrayList<UnitDemand>();
        for (int id = 0; id < 50; id++) {
            int wanted = id;
            UnitDemand own = rooms.demand(Actor.of(sim.entity(patient -> {})), "exam");
            own.where(room -> room.id() == wanted);
            own.callBack(claim -> {});
            demands.add(own);
        }
        assertThat(rooms.queue.lines).hasSize(1 + 50);

        demands.forEach(UnitDemand::withdraw);

        assertThat(rooms.queue.lines).hasSize(1 + 8).contains(rooms.ownLine);
    }
}
