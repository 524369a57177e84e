package io.flowreel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.core.Called;
import io.flowreel.core.Model;
import io.flowreel.core.ModelException;
import io.flowreel.core.Simulation;
import io.flowreel.core.Trial;
import io.flowreel.logging.InputException;
import io.flowreel.resources.Shifts;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static final List<Double> LOADS = List.of(3.0, 12.0, 30.0, 8.0, 20.0, 5.0);

    private static Search formula(int size, double noise, long seed) {
        return Search.of(Trial.of(new Queues.Formula(Collections.nCopies(size, 1), LOADS.subList(0, size), noise))
                .seed(seed)
                .threads(1));
    }

    private static double delay(Collection<Double> units) {
        return new Queues.Formula(units.stream().map(Double::intValue).toList(), LOADS, 0).mean();
    }

    /** Every choice of some numbers from 1 up. */
    private static Stream<List<Double>> grid(int size, int most) {
        return IntStream.range(0, (int) Math.pow(most, size))
                .mapToObj(code -> IntStream.range(0, size)
                        .mapToObj(i -> 1.0 + code / (int) Math.pow(most, i) % most)
                        .toList());
    }

    private static double total(List<Double> units) {
        return units.stream().mapToDouble(each -> each).sum();
    }

    /** By Erlang C, 11 servers start 92.0% within 15, and 10 start 80.7%. */
    @Test
    void elevenServersStartNinetyPerCentWithinFifteen() {
        Search.Result found = Search.of(Trial.of(new Queues.Servers(9, 10_000)).duration(10_000))
                .statistics(StatisticsOptions.defaults()
                        .warmUp(500)
                        .timeBetween(TimeBetween.of("service_wait_begins", "service_begins")
                                .target(15)))
                .choose("servers", 8, 16)
                .require("share_within_target>=90%")
                .run();

        assertThat(found.choice()).isEqualTo(Map.of("servers", 11.0));
        assertThat(found.finding()).isEqualTo(Search.Finding.BEST);
        assertThat(found.summary())
                .startsWith("The cheapest choice that meets the target is 11 servers.")
                .contains("Service starts within 15 min", "fresh random numbers");
    }

    /** With 6 the delay is 0.5 and with 5 it is 0.6, each a third of a deviation from the line. */
    public record Named(
            @Called("Front desks") int n,
            @Called("{} units") Map<String, Integer> units) implements Model {
        @Override
        public void build(Simulation sim) {
            sim.entity(patient ->
                    sim.record("short", Math.max(0, 3 - n) + Math.max(0, 2 - units.getOrDefault("doctor", 0))));
        }
    }

    @Test
    void theAnswerIsInTheModelsOwnWords() {
        Search.Result found = Search.of(Trial.of(new Named(1, Map.of("doctor", 1))))
                .choose("n", 1, 4)
                .choose("units.doctor", 1, 4)
                .require("mean_value:short<=0.5")
                .run();

        assertThat(found.summary()).contains("is 3 front desks, 2 doctor units");
    }

    @Test
    void overManySeedsItIsWrongNoMoreOftenThanItSays() {
        List<Search.Result> all = IntStream.rangeClosed(1, 60)
                .mapToObj(seed -> formula(1, 0.15, seed)
                        .choose("units", 4, 8)
                        .require("mean_value:delay<=0.55")
                        .run())
                .toList();

        assertThat(all.stream()
                        .filter(found -> found.cost() == 6 && found.finding() == Search.Finding.BEST)
                        .count())
                .isGreaterThanOrEqualTo(57);
    }

    @Test
    void threeNumbersWithPricesMatchTheFullGridInFarFewerRuns() {
        ToDoubleFunction<List<Double>> cost = units -> total(units) + 2 * units.get(1);
        Search.Result found = formula(3, 0.05, 1)
                .choose("units", 1, 8)
                .cost("units.2", 3)
                .require("mean_value:delay<=8.7")
                .run();

        assertThat(found.cost())
                .isEqualTo(grid(3, 8)
                        .filter(units -> delay(units) <= 8.7)
                        .mapToDouble(cost)
                        .min()
                        .orElseThrow());
        assertThat(delay(found.choice().values())).isLessThanOrEqualTo(8.7);
        assertThat(found.runs()).isLessThan(512 * 100 / 20);
    }

    @Test
    void inALargeSpaceItFindsTheBestButDoesNotClaimTo() {
        Search.Result found = formula(6, 0.02, 1)
                .choose("units", 1, 7)
                .require("mean_value:delay<=17")
                .run();

        assertThat(found.cost())
                .isEqualTo(grid(6, 7)
                        .filter(units -> delay(units) <= 17)
                        .mapToDouble(SearchTest::total)
                        .min()
                        .orElseThrow());
        assertThat(found.finding()).isEqualTo(Search.Finding.BEST_FOUND);
        assertThat(found.summary()).contains("only the best that was found");
    }

    @ParameterizedTest
    @CsvSource({"3, 12, BEST", "6, 24, BEST_FOUND"})
    void aBudgetIsSpentWhereItHelpsMost(int size, int budget, Search.Finding finding) {
        Search.Result found = formula(size, 0.05, 1)
                .choose("units", 1, 7)
                .minimise("mean_value:delay", budget)
                .run();

        double best = grid(size, 7)
                .filter(units -> total(units) <= budget)
                .mapToDouble(SearchTest::delay)
                .min()
                .orElseThrow();
        assertThat(delay(found.choice().values())).isBetween(best, 1.02 * best);
        assertThat(found.finding()).isEqualTo(finding);
    }

    @Test
    void itAssumesNothingOfWhichWayHelps() {
        Search between = formula(1, 0, 1)
                .choose("units", 1, 30)
                .require("mean_value:delay<=0.31")
                .require("mean_value:delay>=0.26");

        assertThat(between.run().choice()).containsValue(10.0);
        assertThat(between.cost("units", -1).run().choice()).containsValue(11.0);
        assertThat(formula(1, 0, 1)
                        .choose("units", 2, 30)
                        .maximise("mean_value:delay", 9)
                        .run()
                        .choice())
                .containsValue(2.0);
    }

    @Test
    void aChoiceOnTheLineIsTooCloseToCall() {
        Search.Result found = formula(1, 0.05, 1)
                .choose("units", 1, 9)
                .require("mean_value:delay<=0.5")
                .maxRuns(100)
                .run();

        assertThat(found.finding()).isEqualTo(Search.Finding.TOO_CLOSE);
        assertThat(found.choice()).containsValue(7.0);
        assertThat(found.summary()).contains("surely meets", "Too close to call after 100 runs: units 1 6");
    }

    @Test
    void whenNothingIsEnoughTheNearestIsNamed() {
        Search.Result found = formula(2, 0.05, 1)
                .choose("units", 1, 4)
                .require("mean_value:delay<=1")
                .run();

        assertThat(found.finding()).isEqualTo(Search.Finding.NOT_ENOUGH);
        assertThat(found.choice()).isEmpty();
        assertThat(found.summary()).startsWith("Nothing in these ranges is enough. The nearest is units (4, 4)");
    }

    /** With no room to wait, every wait is 0. By Erlang B, 12 servers lose 5.1%, 13 lose 3.1% and 10 lose 12.2%. */
    @Test
    void aWaitThatIsMetByTurningPeopleAwayDoesNotCount() {
        Search search = Search.of(Trial.of(new Queues.Servers(9, 0)).duration(5_000))
                .choose("servers", "4,10,13,15")
                .require("mean_wait<=5");

        assertThat(search.run().choice()).containsValue(13.0);
        assertThat(search.run().warnings()).singleElement().asString().contains("10 servers", "over 5% leave unserved");
        assertThat(search.require("share_unserved<=20%").run().choice()).containsValue(10.0);
    }

    /** Nine serve 0.9 a minute, so the queue rises by 60 in a run, on top of any backlog. */
    @ParameterizedTest
    @ValueSource(ints = {0, 300})
    void aQueueThatKeepsGrowingDoesNotCount(int backlog) {
        Search.Result found = Search.of(
                        Trial.of(new Queues.Clockwork(5, backlog)).duration(600))
                .choose("servers", 9, 12)
                .require("p95_wait<=500")
                .run();

        assertThat(found.choice()).containsValue(10.0);
        assertThat(found.warnings()).singleElement().asString().contains("9 servers", "keeps growing");
    }

    /** Two in the morning leave a wait that rises by 7 for each pair, to 77, but is under 60 over the day. Three leave none. */
    @Test
    void aRotaHoldsInEveryHour() {
        Shifts rota = Shifts.of("00:00", "08:00", 1)
                .and("08:00", "13:00", 1)
                .withBreak("03:58", "04:00", 1)
                .and("13:00", "24:00", 1);
        Search search = Search.of(Trial.of(new Queues.Day(rota)).duration(2 * 1440))
                .choose("rota", 1, 4)
                .require("mean_wait<=60");

        assertThat(search.run().choice().values()).containsExactly(1.0, 2.0, 1.0);
        assertThat(search.statistics(StatisticsOptions.defaults().by("hour"))
                        .run()
                        .choice())
                .containsExactly(entry("rota.1.units", 1.0), entry("rota.2.units", 3.0), entry("rota.4.units", 1.0));
    }

    @Test
    void aLimitOnRunsLeavesTheBestSoFar() {
        Search.Result found = formula(6, 0.02, 1)
                .choose("units", 1, 7)
                .require("mean_value:delay<=17")
                .totalRuns(700)
                .run();

        assertThat(found.finding()).isEqualTo(Search.Finding.STOPPED);
        assertThat(found.runs()).isBetween(400L, 700L);
        assertThat(found.cost()).isLessThan(42);
        assertThat(delay(found.choice().values())).isLessThanOrEqualTo(17);
    }

    public record Brittle(int size) implements Model {
        public Brittle {
            if (size < 2) {
                throw new IllegalArgumentException("too small");
            }
        }

        @Override
        public void build(Simulation sim) {
            sim.record("delay", 12.0 / size + Math.floorMod(0, size - 3));
        }
    }

    @Test
    void choicesForWhichTheModelFailsArePassedOverAndNamed() {
        Search.Result found = Search.of(Trial.of(new Brittle(3)))
                .choose("size", 1, 9)
                .require("mean_value:delay<=4")
                .run();

        assertThat(found.choice()).containsValue(4.0);
        assertThat(found.summary()).contains("no cheaper choice that could be run does");
        assertThat(found.warnings())
                .singleElement()
                .asString()
                .contains("fails for 2 choices", "size 3", "/ by zero", "SearchTest.java");
        assertThatThrownBy(() -> Search.of(Trial.of(new Brittle(3)))
                        .choose("size", 3, 3)
                        .require("mean_value:delay<=4")
                        .run())
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("/ by zero");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            servers | 9..3       | mean_wait<=5       | must run from low to high
            servers | 3-9        | mean_wait<=5       | must run from low to high
            servers | 1..2:0.5   | mean_wait<=5       | whole number, so it cannot be 1.5
            server  | 3..9       | mean_wait<=5       | servers
            servers | 3..9       | mean_wiat<=5       | mean_wait
            servers | 3..9       | mean_wait:srvce<=5 | service_wait_begins
            servers | 3..9       | mean_wait          | In a shell it needs those quotes
            servers | 3..9       | share_full<=90     | a share, such as
            """)
    void whatCannotBeUsedIsRefused(String parameter, String range, String requirement, String message) {
        assertThatThrownBy(() -> Search.of(Trial.of(new Queues.Servers(9, 99)))
                        .choose(parameter, range)
                        .require(requirement)
                        .run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
