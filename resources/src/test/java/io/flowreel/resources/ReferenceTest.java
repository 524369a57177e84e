package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Distribution;
import io.flowreel.core.Simulation;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.LogRow;
import io.flowreel.logging.Stay;
import io.flowreel.logging.testing.SharedData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel against SimPy's results and against queueing theory. */
class ReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"fifo", "priority", "reneging", "preemptive"})
    void givesTheSameTimesAsSimPy(String rule) {
        List<Map<String, String>> patients = SharedData.rows("kernel/patients.csv");
        var sim = new Simulation(1);
        ResourceStore servers = new ResourceStore(sim, "servers")
                .populateStore(3)
                .preemption(rule.equals("preemptive") ? Preemption.RESUME : Preemption.NONE);
        double[] arrivals =
                patients.stream().mapToDouble(row -> number(row, "arrival")).toArray();
        sim.arrivals(Arrivals.at(arrivals), patient -> {
            Map<String, String> row = patients.get(patient.id() - 1);
            UnitRequest request = servers.request(patient, "service")
                    .priority(rule.startsWith("pr") ? number(row, "priority") : 0)
                    .patience(rule.equals("reneging") ? number(row, "patience") : Double.POSITIVE_INFINITY);
            try (Claim claim = request.await()) {
                patient.hold(claim.granted() ? number(row, "service") : 0);
            }
        });
        EventLog log = sim.run(1e6);
        Map<String, List<Stay>> uses =
                log.stays().stream().filter(Stay::isUse).collect(Collectors.groupingBy(Stay::entityId));
        Map<String, Double> ends =
                log.where("event", "depart").stream().collect(Collectors.toMap(LogRow::entityId, LogRow::time));

        assertThat(SharedData.rows("kernel/" + rule + ".csv")).hasSize(400).allSatisfy(expected -> {
            List<Stay> own = uses.getOrDefault(expected.get("patient"), List.of());
            assertThat(ends.get(expected.get("patient"))).isCloseTo(number(expected, "end"), within(1e-6));
            if ("reneged".equals(expected.get("outcome"))) {
                assertThat(own).isEmpty();
                return;
            }
            assertThat(own).hasSize(1 + Integer.parseInt(expected.getOrDefault("times_preempted", "0")));
            assertThat(own.get(0).start()).isCloseTo(number(expected, "start"), within(1e-6));
            if (rule.equals("fifo")) {
                assertThat(own.get(0).row().get("resource_id")).isEqualTo(expected.get("resource_id"));
            }
        });
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** The mean wait of each class, with Poisson arrivals at its rate and service of mean 1. */
    private static double[] meanWaits(int servers, double... rates) {
        var sim = new Simulation(4);
        sim.logger().enabled(false);
        ResourceStore store = new ResourceStore(sim, "servers").populateStore(servers);
        Distribution service = sim.random("service").exponential(1);
        var waits = new ArrayList<DoubleSummaryStatistics>();
        for (double rate : rates) {
            int priority = waits.size();
            waits.add(new DoubleSummaryStatistics());
            Distribution gap = sim.random("class " + priority).exponential(1 / rate);
            sim.callbackArrivals(
                    Arrivals.withGaps(gap),
                    patient -> store.request(patient, "s").priority(priority).then(claim -> {
                        waits.get(priority).accept(sim.now() - patient.arrivalTime());
                        patient.after(service.sample(), () -> {
                            claim.close();
                            patient.depart();
                        });
                    }));
        }
        sim.run(1e6 / Arrays.stream(rates).sum());
        return waits.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray();
    }

    @Test
    void agreesWithErlangC() {
        double load = 2.1;
        double busy = Math.pow(load, 3) / 6 / (1 - load / 3);
        double probabilityOfWaiting = busy / (1 + load + load * load / 2 + busy);
        assertThat(meanWaits(3, load)[0]).isCloseTo(probabilityOfWaiting / (3 - load), withinPercentage(3));
    }

    @Test
    void agreesWithCobham() {
        double[] waits = meanWaits(1, 0.2, 0.3, 0.2);
        double residual = 0.7;
        assertThat(waits[0]).isCloseTo(residual / (1 * 0.8), withinPercentage(3));
        assertThat(waits[1]).isCloseTo(residual / (0.8 * 0.5), withinPercentage(3));
        assertThat(waits[2]).isCloseTo(residual / (0.5 * 0.3), withinPercentage(3));
    }
}
