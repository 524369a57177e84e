package io.flowreel.analysis.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTableTest {
    @TempDir
    Path folder;

    @Test
    void numbersAreWrittenAsTheyAreAndTextIsGuarded() {
        var table = new ResultTable("t", "$name", "value", "#runs");
        table.add("=1+1", -1.5, 3);
        table.add("a,b", Double.NaN, 0);
        table.add("-", -2e-9, 1);

        table.write(folder.resolve("t.csv"));

        assertThat(folder.resolve("t.csv")).hasContent("name,value,runs\n'=1+1,-1.5,3\n\"a,b\",,0\n'-,-2.0E-9,1\n");
    }

    @Test
    void textInAColumnOfNumbersIsNeverWritten() {
        var table = new ResultTable("t", "value");
        table.add("=1+1");

        assertThatIllegalStateException().isThrownBy(() -> table.write(folder.resolve("t.csv")));
        assertThat(folder).isEmptyDirectory();
    }
}
