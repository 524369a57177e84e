package io.flowreel.logging.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Skips tests, and says why on the console, where Maven shows only their number. */
public final class Skips {
    private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

    private Skips() {}

    public static void unless(boolean present, String need) {
        if (!present && SAID.add(need)) {
            System.out.println("Skipped: " + need);
        }
        assumeTrue(present, "Skipped: " + need);
    }
}
