package io.flowreel.report.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScenarioNamesTest {
    @Test
    void theUnitsOfAModelFilesStoreAreCounted() {
        assertThat(ScenarioNames.inWords("units.doctor=4")).isEqualTo("4 doctor units");
        assertThat(ScenarioNames.inWords("units.doctor=1, demand=1.5")).isEqualTo("1 doctor unit, demand 1.5");
        assertThat(ScenarioNames.parameter("units.2")).isEqualTo("Units 2");
    }
}
