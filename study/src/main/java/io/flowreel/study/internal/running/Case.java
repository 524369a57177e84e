package io.flowreel.study.internal.running;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.ModelException;
import io.flowreel.core.Trial;
import io.flowreel.logging.EventLog;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One scenario, ready to run anywhere.
 *
 * @param name empty for a scenario that stands alone
 * @param folder where its files go: empty, or a name and a slash
 * @param engine what makes its logs, if that is not the trial, which then gives only the settings
 */
public record Case(
        String name, String folder, Trial trial, @Nullable OtherEngine engine) implements Serializable {
    /** A model that another simulation library runs. */
    public interface OtherEngine extends Serializable {
        EventLog log(long seed, int run, double duration);
    }

    public EventLog log(int run) {
        try {
            return engine == null ? trial.run(run).log() : engine.log(trial.seed(), run, trial.duration());
        } catch (ModelException failure) {
            if (name.isEmpty()) {
                throw failure;
            }
            var placed = new ModelException(
                    "Scenario " + name + ". " + failure.getMessage(), requireNonNull(failure.getCause()));
            placed.setStackTrace(failure.getStackTrace());
            throw placed;
        }
    }
}
