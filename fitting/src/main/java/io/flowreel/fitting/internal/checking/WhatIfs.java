package io.flowreel.fitting.internal.checking;

import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.fitting.internal.discovery.Discovery;
import io.flowreel.fitting.internal.stores.StoreFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which questions about staff and beds a fitted model can answer. */
record WhatIfs(Discovery fit) {
    private List<StoreFit> unknown() {
        return fit.stores.all.stream().filter(store -> !store.hasSize()).toList();
    }

    /** For the terminal. */
    List<String> lines() {
        var lines = new ArrayList<String>();
        fit.model
                .units()
                .forEach((name, size) -> lines.add("  units." + name + " = " + size
                        + (fit.model.hours().containsKey(name)
                                ? " (" + fit.model.hours().get(name) + ")"
                                : "")));
        lines.add(0, lines.isEmpty() ? "" : "It found:");
        cannot().ifPresent(lines::add);
        lines.remove("");
        return lines;
    }

    private Optional<String> cannot() {
        if (fit.stores.all.isEmpty()) {
            return Optional.of(
                    "The log has no step with both a start and an end, so it cannot show a capacity, or tell waiting from work. What more staff or beds would do cannot be answered from this data.");
        }
        return unknown().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The log shows no capacity for "
                                + Phrases.listed(
                                        unknown().stream()
                                                .map(store -> store.name)
                                                .toList(),
                                        8)
                                + ", so the model has no limit there. What more or fewer would do cannot be answered from this data. If you know the number, give it with --capacity NAME=N.");
    }

    Markup section() {
        return Markup.all(
                Markup.of("h3", "apart", "What it can be asked"),
                fit.stores.all.isEmpty()
                        ? Markup.NONE
                        : Markup.table(
                                4,
                                List.of(
                                        "Store",
                                        "Size",
                                        "How that is known",
                                        "Waits that more units would not shorten"),
                                fit.stores.all.stream().map(this::row)),
                cannot().map(text -> Markup.of("p", "alert", text)).orElse(Markup.NONE));
    }

    private List<Object> row(StoreFit store) {
        String evidence = switch (store.evidence) {
            case NONE ->
                "Nobody was seen to wait for it to have room. At most " + store.mostInUse() + " were in use at once";
            case WAITS -> Numbers.count(store.timesFull(), "patient", "patients") + " found it full";
            case ROSTER -> "The log lists its units";
            case GIVEN -> "You gave it";
        };
        List<String> delays = Stream.concat(store.steps.stream(), store.alsoFor.stream())
                .filter(step -> fit.delayShares.getOrDefault(step, 0.0) >= 0.01)
                .map(step -> (store.hasSize()
                                ? "About " + Math.round(100 * Math.min(1, fit.delayShares.getOrDefault(step, 0.0)))
                                        + "%"
                                : "All")
                        + " of the wait for " + step)
                .toList();
        return List.of(
                store.name,
                Markup.all(
                        store.hasSize() ? Integer.toString(store.size()) : "Not known",
                        store.hours()
                                .map(hours -> Markup.of("div", "note", hours))
                                .orElse(Markup.NONE)),
                evidence + (store.cleaning == null ? "" : ". Units rest between patients"),
                delays.isEmpty() ? "None found" : Phrases.listed(delays, 3));
    }
}
