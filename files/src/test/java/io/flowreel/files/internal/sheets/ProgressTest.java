package io.flowreel.files.internal.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final int ROWS = 60_000;

    private static String rows(String before, String after) {
        return new Random(1)
                .longs(ROWS)
                .mapToObj(id -> before + id + after + "\n")
                .collect(Collectors.joining());
    }

    /** Checks the shares that are reported, and gives the one that stood when half the rows had been read. */
    private static double halfWay(byte[] bytes) {
        var shares = new ArrayList<Double>();
        double half = Sheets.read(Read.source(bytes).watched(shares::add), Read.USUAL, sheet -> {
            double seen = 0;
            for (int row = 0; sheet.next(); row++) {
                seen = row == ROWS / 2 ? shares.get(shares.size() - 1) : seen;
            }
            return seen;
        });
        assertThat(shares)
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSizeBetween(5, 200)
                .endsWith(1.0);
        return half;
    }

    @Test
    void csvIsHalfDoneAtItsMiddleRow() {
        byte[] csv = ("patient,event\n" + rows("", ",seen")).getBytes(UTF_8);
        assertThat(halfWay(csv)).isBetween(0.45, 0.65);
        assertThat(halfWay(Read.gzipped(csv))).isBetween(0.45, 0.7);
    }

    @Test
    void jsonCountsItsSearchForHeadings() {
        assertThat(halfWay(rows("{\"patient\":", "}").getBytes(UTF_8))).isBetween(0.65, 0.8);
    }
}
