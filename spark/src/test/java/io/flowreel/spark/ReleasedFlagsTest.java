package io.flowreel.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.terminal.internal.output.Terminal;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ReleasedFlagsTest {
    @Test
    void everyFlagOfTheFirstReleaseIsStillAccepted() {
        String line = "clinic --out out --logs logs --set treatMean=30 --vary nCubicles=3,4 --runs 2 --duration 60"
                + " --seed 7 --max-steps 10 --max-processes 10 --max-threads 10 --warm-up 1 --until 9"
                + " --capacity cubicles=9 --between arrival depart --target 5 --occurrence EACH --no-animations"
                + " --no-logs --threads 2 --layout layout.csv";

        var parsed = new CommandLine(new SparkCommand(Terminal.ofProcess())).parseArgs(line.split(" "));

        assertThat(parsed.matchedOptions()).hasSize(20);
    }
}
