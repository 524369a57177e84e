package io.flowreel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.flowreel.core.Variate;
import io.flowreel.logging.InputException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosTest extends Inputs {
    private final Scenarios<Hospital> one = Scenarios.of(parameters);

    private static String summary(Hospital model) {
        return model.site() + " " + model.ward().beds() + " " + model.patience();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "s.csv | scenario,ward.beds,site,Notes~today,,,as it is~2026,30,007,",
                "s.csv | ,Name,site,Ward.Beds~0,today,,~1,2026,007,30",
                "s.yaml | today:~2026: {ward.beds: 30, site: 007}",
                "s.json | [{\"scenario\": \"today\"}, {\"scenario\": 2026, \"ward\": {\"beds\": 30}, \"site\": \"007\"}]"
            })
    void eachRowChangesTheSharedParameters(String name, String text) {
        assertThat(Scenarios.of(parameters.set("patience", 5), file(name, text)).map(ScenariosTest::summary))
                .containsExactly(entry("today", "North 20 5.0"), entry("2026", "007 30 5.0"));
    }

    @Test
    void aFileAndRangesMakeAGrid() {
        assertThat(Scenarios.of(parameters, file("s.csv", "scenario,site~a,A~b,B"))
                        .vary("Ward.Beds", "6..5")
                        .map(ScenariosTest::summary))
                .containsExactly(
                        entry("a, ward.beds=6", "A 6 Infinity"),
                        entry("a, ward.beds=5", "A 5 Infinity"),
                        entry("b, ward.beds=6", "B 6 Infinity"),
                        entry("b, ward.beds=5", "B 5 Infinity"));
    }

    @Test
    void valuesAreReadAsTheirParameterNeeds() {
        assertThat(one.vary("patience", "9, 0.1..0.3:0.1, -1..0")
                        .map(Hospital::patience)
                        .values())
                .containsExactly(9.0, 0.1, 0.2, 0.3, -1.0, 0.0);
        assertThat(one.vary("site", "1..3,a(b,c)").map(Hospital::site).values()).containsExactly("1..3", "a(b", "c)");
        assertThat(one.vary("stay", "gamma(2,3),exponential(6)")
                        .map(Hospital::stay)
                        .values())
                .containsExactly(Variate.gamma(2, 3), Variate.exponential(6));
        assertThat(one.vary("stay.mean", "4..5").map(model -> model.stay().toString()))
                .containsExactly(
                        entry("stay.mean=4", "lognormal(mean=4, sd=5)"),
                        entry("stay.mean=5", "lognormal(mean=5, sd=5)"));
        assertThat(one.vary("rates", "[1,2],[3]").map(Hospital::rates).values())
                .containsExactly(List.of(1.0, 2.0), List.of(3.0));
        assertThat(one.vary("patience", 0.5, 2.0).map(Hospital::patience).keySet())
                .containsExactly("patience=0.5", "patience=2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ward.beds | 5,4..6 | all differ",
                "patience | 0.5..2 | does not reach its end in steps of 1",
                "patience | 1..2:0 | does not reach its end",
                "patience | 1..999999999999 | over 100,000",
                "ward.beds | 5..6:0.5 | must be a whole number",
                "ward.beds | 5...7 | must be a whole number",
                "ward.beds | 3..5 | more side rooms than beds",
                "ward.bds | 1 | Did you mean \"ward.beds\"?"
            })
    void badValuesAreRefused(String name, String values, String message) {
        assertThatThrownBy(() -> one.vary(name, values).map(model -> model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noScenarioSilentlyUndoesAnotherValue() {
        Path beds = file("s.csv", "scenario,ward.beds~a,30");
        assertThatThrownBy(() -> Scenarios.of(parameters.set("ward.beds", 9)).vary("ward.beds", 7))
                .hasMessageContaining("given twice");
        assertThatThrownBy(() -> Scenarios.of(parameters.set("ward.beds", 9), beds))
                .hasMessageContaining("given twice");
        assertThatThrownBy(() -> Scenarios.of(parameters, beds).vary("ward.beds", 7))
                .hasMessageContaining("given twice");
        assertThatThrownBy(() -> one.vary("stay.mean", 1, 2).vary("stay", 3, 4)).hasMessageContaining("given twice");
        assertThat(Scenarios.of(parameters.read(file("p.yaml", "ward.beds: 9")))
                        .vary("ward.beds", 7)
                        .map(ScenariosTest::summary))
                .containsExactly(entry("ward.beds=7", "North 7 Infinity"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scenario,ward.bed~a,~b,3 | , line 3, column \"ward.bed\": Parameter ward has no parameter \"bed\". Did you mean \"ward.beds\"?",
                "scenario,ward.beds~a,9~b,many | , line 3, column \"ward.beds\": Parameter ward.beds must be a whole number",
                "scenario,ward.beds~a,1~b,9 | , line 2, column \"ward.beds\": Parameter ward is refused",
                "scenario,ward.beds~a,9~a,8 | , line 3: there is already a scenario \"a\".",
                "scenario,ward.beds~a,9~,8 | , line 3: the scenario has no name.",
                "senario,ward.beds~a,9 | : there is no \"scenario\" column. Did you mean \"senario\"?",
                "scenario,ward.beds | ' has no scenarios.'"
            })
    void anErrorNamesTheFileAndTheRow(String text, String message) {
        Path file = file("s.csv", text);
        assertThatThrownBy(() -> Scenarios.of(parameters, file).map(model -> model))
                .hasMessageStartingWith(file + message);
    }

    @Test
    void whatIsWrittenGivesTheSameScenarios() {
        Scenarios<Hospital> scenarios = Scenarios.of(
                        parameters, file("s.csv", "scenario,staff,sources.GP.gap~a,{doctor: null},~b,,4"))
                .vary("stay.sd", 5, 6);
        scenarios.write(folder.resolve("s.yaml"));
        assertThat(Scenarios.of(parameters, folder.resolve("s.yaml")).map(model -> model))
                .containsExactlyEntriesOf(scenarios.map(model -> model));
    }
}
