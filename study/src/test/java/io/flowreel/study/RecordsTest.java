package io.flowreel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.InputException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest extends Inputs {
    record Referral(String nhsCode, LocalDate referred, double weeks, Integer priority) {
        Referral {
            if (weeks < 0) {
                throw new IllegalArgumentException("Nobody has waited less than no time.");
            }
        }
    }

    record Clinic(String name, int slots) {
        Clinic() {
            this("", 12);
        }
    }

    @Test
    void eachRowIsARecord() {
        Path file = file(
                "r.csv",
                "Waiting list, March~~Weeks;NHS code;Consultant;referred;priority~1,250;007;A;01/03/2025;2~~2,5;NA;B;25/02/2025;NA~3;;C;2025-01-02;");
        assertThat(Records.read(file, Referral.class))
                .containsExactly(
                        new Referral("007", LocalDate.of(2025, 3, 1), 1.25, 2),
                        new Referral("NA", LocalDate.of(2025, 2, 25), 2.5, null),
                        new Referral("", LocalDate.of(2025, 1, 2), 3, null));
    }

    @Test
    void aBlankOrAMissingColumnTakesTheDefaultButAMisspeltOneDoesNot() {
        assertThat(Records.read(file("c.csv", "name,slots~eye,~ear,4"), Clinic.class))
                .containsExactly(new Clinic("eye", 12), new Clinic("ear", 4));
        assertThat(Records.read(file("c.csv", "name~eye"), Clinic.class)).containsExactly(new Clinic("eye", 12));
        assertThatThrownBy(() -> Records.read(file("c.csv", "name,slot~eye,3"), Clinic.class))
                .hasMessageContaining("Did you mean \"slot\"?");
        assertThatThrownBy(() -> Records.read(file("c.csv", "title,places~eye,3"), Clinic.class))
                .hasMessageContaining("no \"name\" column");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nhs_code,referred,week~a,2025-01-01,1 | : there is no \"weeks\" column. Did you mean \"week\"?",
                "nhs_code,referred,weeks~a,2025-01-01,1~b,2025-01-01,1O | , line 3, column \"weeks\": Parameter weeks must be a number, not \"1O\".",
                "nhs_code,referred,weeks~a,2025-01-01, | , line 2, column \"weeks\": Parameter weeks must be a number",
                "nhs_code,referred,weeks~a,01/02/2025,1 | , line 2, column \"referred\": Parameter referred: \"01/02/2025\" could have the day",
                "nhs_code,referred,weeks,Weeks~a,2025-01-01,1,2 | , line 2, column \"Weeks\": Parameter weeks is given twice.",
                "nhs_code,referred,weeks~a,2025-01-01,1~a,2025-01-01,1,5 | , line 3: there are 4 fields",
                "nhs_code,referred,weeks~a,2025-01-01,-1 | , line 2: Referral is refused: Nobody has waited"
            })
    void anErrorNamesTheFileAndTheRow(String text, String message) {
        Path file = file("r.csv", text);
        assertThatThrownBy(() -> Records.read(file, Referral.class))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + message);
    }
}
