package io.flowreel.logging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How uses are sorted into stores and given their units, as {@link LogCheck} tells it. */
class UnitsTest {
    private static EventLog log(String rows) {
        return Logs.of(rows.split("; *"));
    }

    private static String units(EventLog log) {
        return LogCheck.of(log).understood().stream()
                .filter(line -> line.startsWith("Units"))
                .map(line -> line.replaceAll("Units +|\"", ""))
                .collect(joining(", "));
    }

    private static List<String> problems(String rows, Map<String, Integer> capacities) {
        return LogCheck.of(log(rows), capacities).problems();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numbers count from 1        | a 0 u:bed 4                                            | bed: 4
            or from 0                   | a 0 u:bed 0; b 0 u:bed 4                               | bed: 5
            up to 100                   | a 0 u:bed 100                                          | bed: 100
            and beyond that are names   | a 0 u:bed 101; b 0 u:bed 104                           | bed: 2
            as are words                | a 0 u:bed Ann; b 0 u:bed 7                             | bed: 2
            steps may share a store     | a 0 u:scan 1 nurses; b 0 u:dress 3 nurses              | nurses: 3
            or one may have several     | a 0 u:scan 1 Ann; b 0 u:scan 1 Bob; c 1 u:scan 1 Ann   | scan: 2
            with no ids, the most at once | a 0 u:bed; b 1 u:bed; c 2 u:bed; a 3 e:bed; b 3 e:bed; c 3 e:bed; d 4 u:bed | bed: 3
            a unit is free at once      | a 0 u:bed; a 2 e:bed; b 2 u:bed; b 3 e:bed             | bed: 1
            the lowest free is taken    | a 0 u:bed 1; b 0 u:bed 3; c 1 u:bed; d 2 u:bed; d 9 depart | bed: 4
            at whichever step           | a 0 u:x - nurses; a 1 e:x; b 2 u:y - nurses; b 3 e:y; c 4 u:x - nurses; c 5 e:x | nurses: 1
            """)
    void theNumberOfUnitsIsFoundFromTheirIds(String rule, String rows, String units) {
        assertThat(units(log(rows))).as(rule).isEqualTo(units);
    }

    @Test
    void highNumbersAreNumbersWhereAThirdOfThemAreSeen() {
        IntFunction<String> upTo = highest -> units(log(IntStream.range(0, 40)
                .mapToObj(i -> i + " 0 u:bed " + (highest - i))
                .collect(joining(";"))));
        assertThat(upTo.apply(120)).isEqualTo("bed: 120");
        assertThat(upTo.apply(121)).isEqualTo("bed: 40");
    }

    @Test
    void unitsThatAreDescribedCountUnusedAndTheMostOfAnyRunIsGiven() {
        assertThat(units(Logs.csv("""
                run,entity_id,event_type,event,time,resource_id,resource
                1,,resource_state,available,0,3,beds
                1,,resource_state,available,0,,cots
                1,a,resource_use,rest,0,1,beds
                2,a,resource_use,rest,0,2,beds
                """))).isEqualTo("beds: 3");
    }

    @Test
    void aUnitHasTwoHoldersOnlyWhileBothUsesLast() {
        // b takes it as a leaves, and c for no time at all. d and e both come while b still has it.
        assertThat(problems(
                        "a 0 u:bed Z; a 2 depart; b 2 u:bed Z; c 3 u:bed Z; c 3 depart; d 4 u:bed Z; d 5 depart; e 6 u:bed Z; f 6 u:bed Y",
                        Map.of()))
                .singleElement()
                .asString()
                .startsWith("log.csv: 2 uses begin on a unit that someone else still holds (line 7, line 9).");
        assertThat(problems("a -5 u:bed 1; a -4 depart", Map.of())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cubicles", "n_cubicles", "nCubicles", "care", "care_begins"})
    void aCapacityMayNameTheStoreOrItsStep(String name) {
        String rows =
                "a 0 u:care_begins 1 cubicles; b 0 u:care_begins 2 cubicles; c 0 u:care_begins 3 cubicles; a 1 depart";
        assertThat(problems(rows, Map.of(name, 3))).isEmpty();
        assertThat(problems(rows, Map.of(name, 2)))
                .singleElement()
                .asString()
                .startsWith(
                        "log.csv: \"cubicles\" has 3 units (line 4), but its capacity is given as 2. All 3 are counted.");
    }

    @Test
    void aCapacityOfNothingOrOutOfRangeIsSaid() {
        assertThat(problems("a 0 u:beds 1; a 1 depart", Map.of("bed", 1_000_000)))
                .containsExactly(
                        "A capacity is given for \"bed\", which is no resource or step here. Did you mean \"beds\"? There are beds.");
        assertThat(problems("a 1 depart", Map.of("bed", 0)))
                .containsExactly("A capacity is given for \"bed\", which is no resource or step here.");
        assertThatThrownBy(() -> problems("a 1 depart", Map.of("bed", -1)))
                .hasMessageContaining("must be from 0 to 1,000,000");
    }

    @Test
    void aCapacityIsForItsOwnStoreAlone() {
        assertThat(problems("a 0 u:bed 1; b 0 u:cot 5; a 1 depart", Map.of("bed", 1)))
                .isEmpty();
    }
}
