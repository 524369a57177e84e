package io.flowreel.logging.internal.reading;

import static java.util.stream.Collectors.joining;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.shapes.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says which format, shape and columns a file was read with, and keeps the same as options. */
final class ReadingInWords {
    private static final Map<ReadOption, String> MEANINGS = Map.ofEntries(
            Map.entry(ReadOption.ENTITY_COL, "Ids"),
            Map.entry(ReadOption.EVENT_COL, "steps"),
            Map.entry(ReadOption.TIME_COL, "times"),
            Map.entry(ReadOption.START_COL, "starts"),
            Map.entry(ReadOption.END_COL, "ends"),
            Map.entry(ReadOption.LENGTH_COL, "lengths"),
            Map.entry(ReadOption.READY_COL, "the starts of waits"),
            Map.entry(ReadOption.STEP_COLS, "the times of steps, in order,"),
            Map.entry(ReadOption.LIFECYCLE_COL, "transitions"),
            Map.entry(ReadOption.INSTANCE_COL, "instances"),
            Map.entry(ReadOption.TYPE_COL, "event types"),
            Map.entry(ReadOption.RESOURCE_ID_COL, "units"),
            Map.entry(ReadOption.RESOURCE_COL, "resources"),
            Map.entry(ReadOption.RUN_COL, "runs"),
            Map.entry(ReadOption.PATHWAY_COL, "pathways"));

    private ReadingInWords() {}

    static List<String> of(Extract extract, Shape shape) {
        Mapping mapping = extract.mapping;
        Map<ReadOption, List<String>> columns = mapping.options(extract.sheet.headings());
        extract.account.options.putAll(columns);
        if (!extract.clock.order().isEmpty()) {
            extract.account.options.put(ReadOption.DATE_FORMAT, List.of(extract.clock.order()));
        }
        if (mapping.lengthUnit != null) {
            extract.account.options.put(ReadOption.LENGTH_UNIT, List.of(Timeline.name(mapping.lengthUnit)));
        }
        var sentences = new ArrayList<>(List.of(extract.sheet.format() + ". Each row is " + shape.row() + "."));
        sentences.add(columns.entrySet().stream()
                        .map(entry -> entry.getKey() == ReadOption.ENTITY_COL && mapping.ids.isEmpty()
                                ? "With no ids, each row is someone else"
                                : MEANINGS.get(entry.getKey())
                                        + (entry.getKey() == ReadOption.LENGTH_COL && mapping.lengthUnit != null
                                                ? " in " + Timeline.name(mapping.lengthUnit)
                                                : "")
                                        + " from "
                                        + entry.getValue().stream()
                                                .map(Phrases::quoted)
                                                .collect(joining(", ")))
                        .collect(joining("; "))
                + ".");
        if (!mapping.unused.isEmpty()) {
            sentences.add("Times that are not used: "
                    + Phrases.listed(
                            mapping.unused.entrySet().stream()
                                    .map(time -> Phrases.quoted(time.getKey()) + " (" + time.getValue() + ")")
                                    .toList(),
                            8)
                    + ".");
        }
        mapping.unused.forEach((heading, reason) -> {
            if (reason.equals(Mapping.FAR)) {
                extract.account.warn(
                        Phrases.quoted(heading) + " is " + reason
                                + ", and is not taken for a step of the visit. If it is one, name all the steps in their order with --step-cols.");
            }
        });
        return sentences;
    }
}
