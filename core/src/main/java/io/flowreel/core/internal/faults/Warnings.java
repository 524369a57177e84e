package io.flowreel.core.internal.faults;

import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the modeller should be told about a run. Each kind is said once, with a count. */
public final class Warnings {
    public Consumer<String> listener = message -> System.err.println("Warning: " + message);

    private final Kernel kernel;
    private final Map<String, String> first = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    public Warnings(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Notes a warning about an actor, or with no name about the whole run. */
    public void add(String kind, String who, Supplier<String> message) {
        add(kind, kernel.now(), who, message);
    }

    void add(String kind, double time, String who, Supplier<String> message) {
        if (counts.merge(kind, 1, Integer::sum) == 1) {
            first.put(kind, Failures.where(kernel.runNumber, time, who) + message.get());
        }
    }

    public void publish() {
        first.forEach((kind, text) -> {
            int count = counts.getOrDefault(kind, 1);
            String message = count == 1 ? text : text + " This happened " + Numbers.count(count, "time", "times") + ".";
            kernel.logFact(new Kind(Role.RUN.type, Events.WARNING, ""), message);
            listener.accept(message);
        });
    }
}
