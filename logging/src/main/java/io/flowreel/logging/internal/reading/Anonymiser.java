package io.flowreel.logging.internal.reading;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Sorting;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.extract.Extract;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Replaces ids with numbers, in the order in which they first appear, so that a number says nothing of its id. */
final class Anonymiser {
    private Anonymiser() {}

    static void apply(Extract extract, Rows log) {
        int[] order = IntStream.range(0, log.size()).toArray();
        Sorting.byKey(order, log.time::get);
        number(log.entity, order);
        List<String> others = extract.extras.entrySet().stream()
                .filter(extra -> extract.mapping.identifying.contains(extra.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        others.forEach(name -> number(log.extra(name), order));
        extract.account.say("Ids are replaced with numbers"
                + (others.isEmpty()
                        ? ""
                        : ", as are the values under "
                                + Phrases.listed(
                                        others.stream().map(Phrases::quoted).toList(), 6))
                + ".");
    }

    private static void number(TextColumn column, int[] order) {
        var numbers = new HashMap<Integer, Integer>();
        for (int row : order) {
            if (column.code(row) != 0) {
                column.setCode(
                        row,
                        TextColumn.codeOfNumber(
                                numbers.computeIfAbsent(column.code(row), unused -> numbers.size() + 1)));
            }
        }
    }
}
