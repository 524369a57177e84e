package io.flowreel.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.animation.Animated;
import io.flowreel.animation.Animation;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Engines;
import io.flowreel.report.Report;
import io.flowreel.resources.ResourceStore;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final StatisticsOptions WHOLE = StatisticsOptions.defaults();

    private static EventLog firstRun(Object model) {
        return model instanceof Model own ? Trial.of(own).run(1).log() : ((SsjClinic) model).run(42, 1, 600);
    }

    static Stream<Animated> examples() {
        return Stream.of(
                new Clinic(),
                new CallbackClinic(),
                new EmergencyDepartment(),
                new Ward(),
                new AppointmentClinic(),
                new CriticalCare(),
                new SsjClinic(),
                new StrokePathway(),
                new WaitingList());
    }

    /** The stored output is a promise: these seeded results are the same in every release, on every JDK. */
    @ParameterizedTest
    @MethodSource("examples")
    void eachGivesItsStoredOutput(Animated example) throws Exception {
        EventLog log = firstRun(example);
        String digest = HexFormat.of()
                .formatHex(java.security.MessageDigest.getInstance("SHA-256")
                        .digest(log.toCsv().getBytes(UTF_8)));
        String output = Report.of(Comparison.of("", Statistics.of(log, WHOLE))) + "\n\n" + log.size()
                + " rows, SHA-256 " + digest + "\n";
        assertThat(Path.of("src/test/resources", example.getClass().getSimpleName() + ".txt"))
                .hasContent(output);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachHasALayoutThatShowsEveryone(Animated example) {
        assertThat(Animation.animateActivityLog(
                                firstRun(example),
                                example.layout(),
                                example.animationOptions().scenario(example))
                        .warnings())
                .isEmpty();
    }

    @Test
    void callbacksAndEveryEngineGiveTheSameLog() {
        assertThat(Engines.onEach(() -> firstRun(new Clinic()).toCsv()))
                .containsOnly(firstRun(new CallbackClinic()).toCsv());
        assertThat(Set.copyOf(
                        Engines.onEach(() -> firstRun(new EmergencyDepartment()).toCsv())))
                .hasSize(1);
    }

    /** Each pair is a mean and its standard deviation over 4,000 runs of the same clinic on SimPy. */
    @ParameterizedTest
    @CsvSource({
        "3, 121.4, 11.2, 43.14, 1.01, 179.4, 19.1, 75.3, 11.2",
        "7, 121.3, 11.1, 97.04, 3.52, 43.4, 21.2, 17.3, 9.6"
    })
    void theClinicAgreesWithSimPy(org.junit.jupiter.params.aggregator.ArgumentsAccessor row) {
        Statistics.Collector collector = Statistics.collector(WHOLE);
        Trial.of(new CallbackClinic(row.getInteger(0), 5, 40, 5))
                .runs(2000)
                .forEachRun(run -> collector.add(run.log()));
        Statistics statistics = collector.result();
        List<String> metrics = List.of("arrivals", "departures", "mean_wait", "still_waiting");
        for (int i = 0; i < 4; i++) {
            double error = row.getDouble(2 * i + 2) * Math.sqrt(1 / 2000.0 + 1 / 4000.0);
            assertThat(statistics
                            .estimate(metrics.get(i), i < 2 ? "" : "treatment_wait_begins")
                            .mean())
                    .as(metrics.get(i))
                    .isCloseTo(row.getDouble(2 * i + 1), within(3.5 * error));
        }
    }

    @Test
    void intervalsCoverTheTrueWaitOfAnMmcQueueAbout95TimesIn100() {
        Model queue = sim -> {
            var servers = new ResourceStore(sim, "servers").populateStore(2);
            var service = sim.random("service").exponential(1);
            sim.callbackArrivals(
                    Arrivals.withGaps(sim.random("gap").exponential(1)),
                    customer -> servers.request(customer, "service")
                            .then(server -> customer.after(service.sample(), () -> {
                                server.close();
                                customer.depart();
                            })));
        };
        double erlangC = 1 / 3.0; // two servers, each half loaded
        long covered = IntStream.range(0, 400)
                .filter(seed -> {
                    Statistics.Collector collector = Statistics.collector(WHOLE.warmUp(30));
                    Trial.of(queue).runs(10).duration(800).seed(seed).forEachRun(run -> collector.add(run.log()));
                    Estimate wait = collector.result().estimate("mean_wait", "service_wait_begins");
                    return wait.low() <= erlangC && erlangC <= wait.high();
                })
                .count();
        assertThat(covered).isBetween(366L, 392L); // three standard errors about 380
    }
}
