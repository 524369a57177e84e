package io.flowreel.analysis.internal;

/** Lets the implementation reach the figures behind a comparison without making them part of the API. */
public abstract class ScenariosOwner {
    final Scenarios scenarios;

    protected ScenariosOwner(Scenarios scenarios) {
        this.scenarios = scenarios;
    }
}
