package io.flowreel.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FullHeapTest {
    /** A crowd that never leaves, each of whom holds some notes. */
    public static final class Crowd {
        private Crowd() {}

        public static void main(String[] args) {
            Trial.of(sim -> sim.callbackArrivals(Arrivals.withGaps(() -> 1), person -> {
                        byte[] notes = new byte[500];
                        person.after(1e9, () -> person.set("notes", notes.length));
                    }))
                    .duration(900_000)
                    .run(1);
        }
    }

    @Test
    void aCrowdThatFillsTheHeapIsStoppedBeforeTheCollectorThrashes() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx96m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Crowd.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("OutOfMemoryError: The heap is full, with ");
    }
}
