package io.flowreel.study.internal.running;

import io.flowreel.logging.internal.vocabulary.Labels;

/** A model that was read from a file, so that its class is no guide to its name or its parameters. */
public interface Titled {
    String title();

    /** Whether a parameter's value says anything, and is not just what a file's reader filled in. */
    boolean says(String name, String value);

    static boolean says(Object model, String name, String value) {
        return !(model instanceof Titled own) || own.says(name, value);
    }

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
