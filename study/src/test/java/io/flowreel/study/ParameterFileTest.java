package io.flowreel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.flowreel.core.Variate;
import io.flowreel.logging.InputException;
import io.flowreel.study.Hospital.Source;
import io.flowreel.study.Hospital.Ward;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterFileTest extends Inputs {
    private Hospital read(String name, String text) {
        return parameters.read(file(name, text)).model();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "p.yaml | ward:~  beds: 30~patience: 1234.5~stay: gamma(2, 3)",
                "p.YML | ward.beds: 30 # more~patience: 1234.5~stay: {distribution: gamma, shape: 2, scale: 3}",
                "p.json | \ufeff{\"ward\": {\"beds\": 30.0}, \"patience\": 1234.5, \"stay\": \"gamma(2, 3)\"}",
                "p.json | [{\"name\": \"ward.beds\", \"value\": 30}, {\"name\": \"patience\", \"value\": 1234.5}, {\"name\": \"stay\", \"value\": \"gamma(2,3)\"}]",
                "p.csv | parameter,value~stay,\"gamma(2, 3)\"~ward.beds,30~patience,\"1,234.5\"",
                "p.csv | Winter inputs~~Name;Value;Notes~Ward.Beds;30;agreed~;;~patience;1.234,5;~stay;gamma(2, 3);"
            })
    void everyFormatGivesTheSameModel(String name, String text) {
        Hospital read = read(name, text);
        assertThat(read.ward()).isEqualTo(new Ward(30, 4));
        assertThat(read.patience()).isEqualTo(1234.5);
        assertThat(read.stay()).isEqualTo(Variate.gamma(2, 3));
        assertThat(read.site()).isEqualTo("North");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NO", "007", "1e3", "1.10", "08:00", "0x1F", "1_000", "2024-01-01", "NA", "true"})
    void textStaysText(String text) {
        assertThat(read("p.yaml", "site: " + text).site()).isEqualTo(text);
        assertThat(read("p.csv", "parameter,value~site," + text + "~ward.beds,9")
                        .site())
                .isEqualTo(text);
    }

    @Test
    void aLeadingZeroIsNotOctal() {
        assertThat(read("p.yaml", "ward: {beds: 010}").ward().beds()).isEqualTo(10);
    }

    @Test
    void aliasesStandForTheirValues() {
        assertThat(read("p.yaml", "site: &s South~sources:~- &a {name: *s, gap: 1, stay: 2}~- {gap: 3, <<: *a}~- *a")
                        .sources())
                .containsExactly(
                        new Source("South", 1, Variate.constant(2)),
                        new Source("South", 3, Variate.constant(2)),
                        new Source("South", 1, Variate.constant(2)));
    }

    @Test
    void aLaterValueReplacesAnEarlierOne() {
        assertThat(parameters
                        .read(file("a.yaml", "ward: {beds: 8, sideRooms: 1}"))
                        .read(file("b.yaml", "ward.beds: 9"))
                        .set("ward.sideRooms", 2)
                        .model()
                        .ward())
                .isEqualTo(new Ward(9, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "p.yaml | site: x~ward:~  bed: 3 | , line 3, column 3: Parameter ward has no parameter \"bed\". Did you mean \"ward.beds\"?",
                "p.yaml | site: x~ward:~  beds: | , line 3, column 8: Parameter ward.beds must be a whole number, not \"\".",
                "p.yaml | ward: {beds: 1}~site: x | , line 1, column 14: Parameter ward is refused: There are more",
                "p.yaml | ward: {beds: null} | , line 1, column 14: Parameter ward.beds must be one value.",
                "p.yaml | staff:~  nurse: | , line 2, column 9: Parameter staff.nurse must be a whole number",
                "p.yaml | site: a~site: b | , line 2, column 1: \"site\" is given twice.",
                "p.yaml | ward.beds: 9~ward: {beds: 8} | , line 2, column 14: Parameter ward.beds is given twice.",
                "p.yaml | sources:~- {name: a, stay: 1}~- {name: b, gap: 1, stay: 1} | , line 2, column 3: Parameter sources.1.gap needs a value.",
                "p.yaml | sources: [{stay: gamma(1, 2)}] | , line 1, column 18: Parameter sources.1.stay: \"gamma(1\" is cut short.",
                "p.yaml | site: !!java.util.Date x | , line 1, column 7: a tag",
                "p.yaml | ward: !!java.io.File {beds: 1} | , line 1, column 7: a tag",
                "p.yaml | site: *x | , line 1, column 7: no earlier value has the anchor \"x\".",
                "p.yaml | rates: &r [*r] | , line 1, column 12: no earlier value",
                "p.yaml | site: a~---~site: b | , line 3, column 1: there is more after the end",
                "p.yaml | site: a~  b: c | , line 2, column 4: this is not valid YAML",
                "p.yaml | - 1 | , line 1, column 1: this must be names with their values",
                "p.yaml | # nothing | ` is empty.`",
                "p.json | {\"site\": \"a\",~} | , line 2, column 1: this is not valid JSON",
                "p.json | {\"site\": \"a\" | , line 1, column 13: this is not valid JSON",
                "p.csv | parameter,value~site,x~patiense,3 | , line 3, column \"parameter\": Hospital has no parameter \"patiense\". Did you mean \"patience\"?",
                "p.csv | parameter,value~patience, | , line 2, column \"value\": Parameter patience must be a number",
                "p.csv | parameter,value~site,a~Site,b | , line 3, column \"value\": Parameter site is given twice.",
                "p.csv | parameter;value~rates;1,5 | , line 2, column \"value\": \"1,5\" may have decimal commas.",
                "p.csv | parameter;value~patience;1,500 | , line 2, column \"value\": \"1,500\" could be 1.500 or 1500. Write it with a decimal point",
                "p.csv | parameter,value | ` has no rows below its headings.`",
                "p.yaml | rule: null | , line 1, column 1: Parameter rule cannot be null.",
                "p.yaml | null | , line 1, column 1: this must be names",
                "p.csv | patience,3~site,x | : there is no \"parameter\" column."
            })
    void anErrorNamesTheFileAndThePlace(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve(name) + message);
    }

    @Test
    void aFileThatIsOrUnfoldsTooLargeIsRefused() {
        var aliases = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            aliases.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(10)));
        }
        assertThatThrownBy(() -> read("p.yaml", aliases.toString())).hasMessageContaining("limit of 1,000,000");
        assertThatThrownBy(() -> read("p.yaml", "rates: " + "[".repeat(5000))).hasMessageContaining("depth of nesting");
        assertThatThrownBy(() -> read("p.json", " ".repeat(20_000_001))).hasMessageContaining("limit of 20,000,000");
        assertThatThrownBy(() -> parameters.read(folder.resolve("gone.yaml")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no such file");
    }

    @Test
    void aTableFillsAListOrAMap() {
        assertThat(parameters
                        .read(
                                "sources",
                                file("s.csv", "Name,Gap,stay.mean,stay.distribution,Owner~ED,2,4,exponential,me"))
                        .set("sources.ED.gap", 3)
                        .model()
                        .sources())
                .containsExactly(new Source("ED", 3, Variate.exponential(4)));
        assertThat(parameters
                        .read("staff", file("m.csv", "role,how many~porter,1~nurse,2"))
                        .model()
                        .staff())
                .containsExactly(entry("porter", 1), entry("nurse", 2));
        assertThat(parameters
                        .read("rates", file("r.csv", "hour,rates~0,4~1,5"))
                        .model()
                        .rates())
                .containsExactly(4.0, 5.0);
        assertThat(parameters.read("rates", file("r.json", "[6, 7]")).model().rates())
                .containsExactly(6.0, 7.0);

        assertThatThrownBy(() -> parameters.read("rates", file("r.csv", "4~5~6")))
                .hasMessageContaining("Put that heading above");
        assertThatThrownBy(() -> parameters.read("rates", file("r.csv", "hour,calls~0,4")))
                .hasMessageContaining("no \"rates\" column");
        assertThatThrownBy(() -> parameters.read("staff", file("m.csv", "role,n~a,1~a,2")))
                .hasMessageContaining("line 3, column \"role\"");
        assertThatThrownBy(() -> parameters.read("site", file("m.csv", "a~b"))).hasMessageContaining("site is none");
    }

    @Test
    void aWorkbooksSheetIsChosenAfterItsName() throws IOException {
        Path book = folder.resolve("inputs.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                var workbook = new Workbook(out, "test", "1.0")) {
            for (String tab : List.of("Summer", "Winter")) {
                Worksheet sheet = workbook.newWorksheet(tab);
                sheet.value(0, 0, "Parameter");
                sheet.value(0, 1, "Value");
                sheet.value(1, 0, "site");
                sheet.value(1, 1, "00" + tab.charAt(0));
                sheet.value(2, 0, "patience");
                sheet.value(2, 1, 1.125);
                sheet.value(3, 0, "openAtNight");
                sheet.value(3, 1, false);
            }
        }
        Hospital winter = parameters.read(folder.resolve("inputs.xlsx#winter")).model();
        assertThat(List.of(winter.site(), winter.patience(), winter.openAtNight()))
                .isEqualTo(List.of("00W", 1.125, false));
        assertThatThrownBy(() -> parameters.read(book))
                .hasMessageContainingAll("Summer, Winter", "inputs.xlsx#")
                .hasMessageNotContaining("--sheet");
    }
}
