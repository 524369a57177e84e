package io.flowreel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.flowreel.core.Variate;
import io.flowreel.logging.InputException;
import io.flowreel.study.Hospital.Source;
import io.flowreel.study.Hospital.Ward;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
    private final Hospital usual = new Hospital();
    private final Parameters<Hospital> parameters = Parameters.of(usual);

    private Hospital with(String name, Object value) {
        return parameters.set(name, value).model();
    }

    @Test
    void aNestedValueChangesAndTheRestAreTheSameObjects() {
        Hospital changed = with("Ward.side_rooms", "5");
        assertThat(changed.ward()).isEqualTo(new Ward(20, 5));
        assertThat(changed.staff()).isSameAs(usual.staff());
        assertThat(parameters.model()).isSameAs(usual);
    }

    @Test
    void singleValuesAreReadByTheirTypes() {
        assertThat(with("site", "007").site()).isEqualTo("007");
        assertThat(with("rule", "sickest").rule()).isEqualTo(Hospital.Rule.SICKEST);
        assertThat(with("openAtNight", "No").openAtNight()).isFalse();
        assertThat(with("patience", 90).patience()).isEqualTo(90);
        assertThat(with("opens", "3 May 2026").opens()).isEqualTo(LocalDate.of(2026, 5, 3));
    }

    @Test
    void aListIsReplacedWholeOrChangedByItem() {
        assertThat(with("rates", "4,5,6").rates()).containsExactly(4.0, 5.0, 6.0);
        assertThat(with("rates", "[]").rates()).isEmpty();
        assertThat(with("rates", new int[] {7}).rates()).containsExactly(7.0);
        assertThat(with("rates.1", 9).rates()).containsExactly(9.0, 2.5);
        assertThat(with("sources.st. mary's.stay", "uniform(1, 2)").sources())
                .containsExactly(usual.sources().get(0), new Source("St. Mary's", 20, Variate.uniform(1, 2)));
        assertThat(with("sources", "[{name: \"A, B\", gap: 2, stay: gamma(1, 2)}]")
                        .sources())
                .containsExactly(new Source("A, B", 2, Variate.gamma(1, 2)));
    }

    @Test
    void aMapKeepsWhatIsNotMentioned() {
        assertThat(with("staff.Doctor", 3).staff()).containsExactly(entry("nurse", 6), entry("doctor", 3));
        assertThat(with("staff", "{nurse: 7}").staff()).containsExactly(entry("nurse", 7), entry("doctor", 2));
        assertThat(with("staff", "{doctor: null}").staff()).containsExactly(entry("nurse", 6));
        assertThat(with("staff", "{porter: 1, doctor: 2, nurse: null}").staff())
                .containsExactly(entry("porter", 1), entry("doctor", 2));
        assertThat(with("staff", Map.of("porter", 1)).staff()).containsExactly(entry("porter", 1));
        assertThat(with("demand.friday", 2).demand())
                .containsEntry(DayOfWeek.FRIDAY, 2.0)
                .hasSize(3);
    }

    @Test
    void aDistributionIsChangedWholeOrByNumber() {
        assertThat(with("stay.mean", 50).stay()).isEqualTo(Variate.lognormal(50, 5));
        assertThat(with("stay.shift", 2).stay())
                .isEqualTo(Variate.lognormal(40, 5).shifted(2));
        assertThat(with("stay", 12).stay()).isEqualTo(Variate.constant(12));
        assertThat(with("stay", Variate.erlang(2, 9)).stay()).isEqualTo(Variate.erlang(2, 9));
        assertThat(with("stay", "{shape: 2, scale: 3, distribution: gamma}").stay())
                .isEqualTo(Variate.gamma(2, 3));
        assertThat(with("stay", "{distribution: empirical, values: [1, 5]}").stay())
                .isEqualTo(Variate.empirical(1, 5));
        assertThat(parameters
                        .set("stay", "mixture(constant(1, weight=1), exponential(5, weight=1))")
                        .set("stay.2.weight", 3)
                        .model()
                        .stay()
                        .mean())
                .isEqualTo(4);
    }

    @Test
    void valuesThatDependOnEachOtherAreCheckedTogether() {
        assertThat(parameters
                        .set("ward.sideRooms", 25)
                        .set("ward.beds", 30)
                        .model()
                        .ward())
                .isEqualTo(new Ward(30, 25));
        assertThat(parameters
                        .set("stay", "uniform(1, 2)")
                        .set("stay.min", 5)
                        .set("stay.max", 6)
                        .model()
                        .stay())
                .isEqualTo(Variate.uniform(5, 6));
    }

    @Test
    void theValuesAreListedByTheNamesThatSetThem() {
        assertThat(parameters.values())
                .containsExactly(
                        entry("site", "North"),
                        entry("ward.beds", "20"),
                        entry("ward.sideRooms", "4"),
                        entry("rule", "FIRST_COME"),
                        entry("openAtNight", "true"),
                        entry("patience", "Infinity"),
                        entry("stay", "lognormal(mean=40, sd=5)"),
                        entry("rates", "[1, 2.5]"),
                        entry("staff.nurse", "6"),
                        entry("staff.doctor", "2"),
                        entry("demand.MONDAY", "1.2"),
                        entry("demand.SUNDAY", "0.5"),
                        entry("sources.1.name", "GP"),
                        entry("sources.1.gap", "10"),
                        entry("sources.1.stay", "exponential(mean=3)"),
                        entry("sources.2.name", "St. Mary's"),
                        entry("sources.2.gap", "20"),
                        entry("sources.2.stay", "1"),
                        entry("opens", "2025-04-01"));
        assertThat(parameters.set(parameters.values()).model()).isEqualTo(usual);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "ward.bed | 3 | Parameter ward has no parameter \"bed\". Did you mean \"ward.beds\"?",
                "wrd.beds | 3 | Did you mean \"ward.beds\"?",
                "beds | 3 | Hospital has no parameter \"beds\". Did you mean \"ward.beds\"?",
                "ward | 3 | Give them by name, such as ward.beds.",
                "ward.beds.x | 3 | ward.beds has no parts",
                "ward.beds | 2.5 | Parameter ward.beds must be a whole number, not \"2.5\".",
                "ward.beds | 3e9 | must be a whole number",
                "ward.beds | 1 | Parameter ward is refused: There are more side rooms than beds.",
                "rule | sikest | Did you mean \"SICKEST\"?",
                "patience | NaN | must be a number",
                "rates.0 | 1 | numbered from 1 to 2",
                "rates.3 | 1 | numbered from 1 to 2",
                "rates | 1,x | Parameter rates.2 must be a number",
                "rates | 1,5, 2,5 | decimal commas",
                "rates | `` | write []",
                "staff.nurs | 1 | Did you mean \"staff.nurse\"?",
                "staff | {porter: 1} | give the whole map",
                "staff | {nurse: 1, NURSE: 2} | staff.nurse is given twice",
                "demand.funday | 1 | must be one of [MONDAY",
                "sources.GPs.gap | 1 | Did you mean \"sources.GP.gap\"?",
                "sources | {name: x, gap: 1} | Parameter sources.1.stay needs a value.",
                "stay.men | 1 | Did you mean \"mean\"?",
                "stay.sd | -1 | Parameter stay is refused: The sd of a lognormal",
                "stay.distribution | gamma | needs its shape and scale",
                "opens | 03/04/2025 | could have the day or the month first",
                "opens | 2025-04-03 10:00 | has a time of day"
            })
    void whatCannotBeUsedIsRefusedWithWhatToWrite(String name, String value, String message) {
        assertThatThrownBy(() -> with(name, value))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aValueThatWouldUndoAnotherIsRefused() {
        var values = new LinkedHashMap<String, Object>();
        values.put("stay.mean", 9);
        values.put("stay", "exponential(3)");
        assertThatThrownBy(() -> parameters.set(values)).hasMessageContaining("stay.mean is given twice");
    }

    record Pair<T>(T low, T high) {}

    record Desk(
            int clerks,
            IntSupplier rule,
            char grade,
            List<Runnable> hooks,
            @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object any) {
        public boolean isBusy() {
            return true;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // models have them
    record Odd(
            Desk desk,
            Pair<Float> range,
            int[][] grid,
            EnumSet<DayOfWeek> days,
            Set<String> tags,
            LocalTime at,
            Map<String, Long> ids,
            Ward spare) {}

    private static Odd odd() {
        return new Odd(
                new Desk(1, () -> 7, 'A', List.of(() -> {}), 5),
                new Pair<>(0.1f, 1f),
                new int[][] {{1, 2}},
                EnumSet.of(DayOfWeek.MONDAY),
                Set.of(),
                LocalTime.NOON,
                Map.of(),
                null);
    }

    @Test
    void lessUsualTypesAreParametersToo() {
        Odd changed = Parameters.of(odd())
                .set("range.high", "2.5")
                .set("grid.1.2", 5)
                .set("days", "friday, sunday")
                .set("tags", "z, a, m")
                .set("at", "8:30")
                .set(Map.of("ids.A", "9007199254740993", "ids.A-", "2"))
                .set("spare", "{beds: 2, sideRooms: 1}")
                .model();
        assertThat(changed.range()).isEqualTo(new Pair<>(0.1f, 2.5f));
        assertThat(changed.grid()).isDeepEqualTo(new int[][] {{1, 5}});
        assertThat(changed.days()).containsExactly(DayOfWeek.FRIDAY, DayOfWeek.SUNDAY);
        assertThat(changed.tags()).containsExactly("z", "a", "m");
        assertThat(changed.at()).isEqualTo(LocalTime.of(8, 30));
        assertThat(changed.ids()).containsOnly(entry("A", 9007199254740993L), entry("A-", 2L));
        assertThat(changed.spare()).isEqualTo(new Ward(2, 1));
    }

    @Test
    void whatIsCodeIsKeptAndOnlyJavaCanSetIt() {
        Odd odd = odd();
        Desk desk = odd.desk();
        assertThat(Parameters.of(odd).set("desk.clerks", 2).model().desk())
                .isEqualTo(new Desk(2, desk.rule(), 'A', desk.hooks(), 5));
        assertThat(Parameters.of(odd)
                        .set("desk.rule", (IntSupplier) () -> 8)
                        .model()
                        .desk()
                        .rule()
                        .getAsInt())
                .isEqualTo(8);
        assertThatThrownBy(() -> Parameters.of(odd).set("desk.any", "{@class: java.util.Date}"))
                .hasMessageContaining("only Java can set");
        assertThatThrownBy(() -> Parameters.of((Runnable) () -> {}).set("x", 1))
                .hasMessageContaining("write the model as a record");
    }

    record Capped(int beds) {
        Capped {
            beds = Math.min(beds, 30);
        }
    }

    @Test
    void theListedValueIsTheOneThatTheModelUses() {
        assertThat(Parameters.of(new Capped(1)).set("beds", 40).values()).containsExactly(entry("beds", "30"));
    }
}
