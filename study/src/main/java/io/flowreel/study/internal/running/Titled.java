package io.flowreel.study.internal.running;

import io.flowreel.logging.internal.vocabulary.Labels;

/** A model whose name is not that of its class. */
public interface Titled {
    String title();

    static String of(Object model) {
        return model instanceof Titled own
                ? own.title()
                : Labels.inWords(model.getClass().getSimpleName());
    }

    /** What its one scenario is called. */
    static String scenarioOf(Object model) {
        return model instanceof Titled own ? own.title() : model.getClass().getSimpleName();
    }
}
