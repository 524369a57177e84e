package io.flowreel.logging.internal.columns;

import java.util.List;
import java.util.Map;

/**
 * How a log came from a file.
 *
 * @param readAs the format, the shape, the columns and each guess, a sentence for each
 * @param notes what looks wrong, or had to be assumed on little evidence
 * @param options those that would read another such file in the same way, by name
 * @param aliases the event that a heading became, where each step had a column
 */
public record Origin(
        List<String> readAs,
        List<String> notes,
        List<LeftOut> leftOut,
        Map<String, List<String>> options,
        Map<String, String> aliases) {
    public static final Origin NONE = new Origin(List.of(), List.of(), List.of(), Map.of(), Map.of());

    /** That of several logs that are joined: how the first was read, and all that any left out. */
    public static Origin ofAll(List<Origin> all) {
        Origin first = all.isEmpty() ? NONE : all.get(0);
        return new Origin(
                first.readAs,
                all.stream().flatMap(each -> each.notes.stream()).distinct().toList(),
                all.stream().flatMap(each -> each.leftOut.stream()).distinct().toList(),
                first.options,
                first.aliases);
    }

    public Origin withOptions(Map<String, List<String>> other) {
        return new Origin(readAs, notes, leftOut, other, aliases);
    }
}
