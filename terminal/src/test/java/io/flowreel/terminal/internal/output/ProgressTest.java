package io.flowreel.terminal.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static String shown(boolean atTerminal, long millisForEach) {
        var err = new StringWriter();
        var clock = new AtomicLong();
        var terminal =
                new Terminal(InputStream.nullInputStream(), Writer.nullWriter(), new PrintWriter(err), atTerminal);
        try (var progress = new Progress(terminal, "Runs", 3, () -> clock.getAndAdd(millisForEach * 1_000_000))) {
            IntStream.range(0, 3).forEach(run -> progress.step());
        }
        return err.toString();
    }

    @Test
    void longWorkShowsABarAtATerminalAndLinesElsewhere() {
        assertThat(shown(true, 1000))
                .startsWith("\rRuns [==========                    ] 1 of 3 (33%)")
                .contains("=] 3 of 3 (100%)");
        assertThat(shown(false, 3000)).isEqualTo("Runs: 2 of 3 (66%)\n");
        assertThat(shown(true, 10)).isEmpty();
    }
}
