package io.flowreel.study.internal.editing;

import static io.flowreel.core.internal.trials.Parameters.MOST_SCENARIOS;

import io.flowreel.core.internal.trials.Parameters;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.binding.Trees;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Repeats scenarios for each value of a parameter. */
public final class Grid {
    private Grid() {}

    /** A parameter by its own name, and some values with the text of each. */
    public record Axis(String name, List<Object> values, List<String> labels) {
        public static Axis of(Draft draft, String parameter, List<Object> given) {
            Slot slot = draft.find(parameter);
            List<Object> values = given.size() == 1 && given.get(0) instanceof String text
                    ? read(text, slot.type().hasRawClass(String.class))
                    : given;
            return new Axis(
                    Spelling.key(slot.name()).equals(Spelling.key(parameter)) ? slot.name() : parameter,
                    values,
                    values.stream().map(Grid::label).toList());
        }
    }

    public static Map<String, Draft> of(Map<String, Draft> scenarios, String parameter, List<Object> given) {
        Axis axis = Axis.of(scenarios.values().iterator().next(), parameter, given);
        Parameters.requireVaried(axis.name, axis.labels, scenarios.size());
        var grid = new LinkedHashMap<String, Draft>();
        scenarios.forEach((scenario, draft) -> {
            for (int i = 0; i < axis.values.size(); i++) {
                var entry = new Given.Entry("", parameter, Given.of(axis.values.get(i)));
                String whole = (scenario.isEmpty() ? "" : scenario + ", ") + axis.name + "=" + axis.labels.get(i);
                if (grid.put(whole, draft.withMore((editor, model) -> editor.set(model, entry))) != null) {
                    throw new InputException("Two scenarios would be called " + Phrases.quoted(whole) + ".");
                }
            }
        });
        return grid;
    }

    /** A parameter that is text has no ranges and no brackets. */
    private static List<Object> read(String text, boolean isText) {
        if (isText) {
            return Arrays.stream(text.split(",", -1)).<Object>map(String::strip).toList();
        }
        var values = new ArrayList<Object>();
        for (String part : Lists.split(text)) {
            if (values.size() <= MOST_SCENARIOS) { // past that, they are refused anyway
                values.addAll(Lists.range(part, MOST_SCENARIOS));
            }
        }
        return values;
    }

    private static String label(Object value) {
        return value.getClass().isArray() ? Trees.items(value).toString() : Numbers.textOf(value);
    }
}
