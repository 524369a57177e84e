package io.flowreel.logging.testing;

import java.util.List;
import java.util.function.Supplier;

/** Runs test code on the simulation engines, through the system property that chooses one. */
public final class Engines {
    private static final String PROPERTY = "flowreel.engine";

    private Engines() {}

    /** What the work gives on each engine that this JVM has. */
    public static <T> List<T> onEach(Supplier<T> work) {
        List<String> engines = Runtime.version().feature() < 21
                ? List.of("threads")
                : List.of("continuations", "virtual-threads", "threads");
        return engines.stream().map(engine -> on(engine, work)).toList();
    }

    public static <T> T on(String engine, Supplier<T> work) {
        String before = System.getProperty(PROPERTY, "");
        System.setProperty(PROPERTY, engine);
        try {
            return work.get();
        } finally {
            System.setProperty(PROPERTY, before);
        }
    }
}
