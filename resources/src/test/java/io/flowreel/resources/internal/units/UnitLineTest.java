package io.flowreel.resources.internal.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.kernel.Actor;
import org.junit.jupiter.api.Test;

class UnitLineTest {
    @Test
    void aLineForACombinationClosesWhenItEmpties() {
        var sim = new Simulation(1);
        var rooms = new UnitPool(sim, "rooms", unit -> fail("It has no units."), tenure -> fail("Nobody is served."));
        UnitDemand twoRooms = rooms.demand(Actor.of(sim.entity(patient -> {})), "exam");
        twoRooms.and(rooms);
        twoRooms.callBack(claim -> {});
        assertThat(rooms.queue.lines).hasSize(2);

        twoRooms.withdraw();
        assertThat(rooms.queue.lines).containsExactly(rooms.ownLine);
    }
}
