package io.flowreel.fitting.internal.history;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Fields;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts visits into a few kinds by a column. Rare values are pooled, so that none can point to a person. */
record Kinds(
        RunStays run,
        @SuppressWarnings("ArrayRecordComponent") Visit[] visits) {
    private static final int MOST_KINDS = 8;
    private static final int FEWEST_OF_A_KIND = 10;
    /** Known on arrival. A column of outcomes would explain the waits too well, and answer no what-if. */
    private static final Pattern KIND = Pattern.compile(
            "(?!.*(outcome|disch|dispos|depart|breach|time|date|event))"
                    + ".*(acuity|triage|priority|urgency|category|severity|stream|pathway|special|source|admissionmethod|admissiontype|patienttype|class|kind).*");

    /** Says what was done. */
    Optional<String> assign(Optional<String> given) {
        List<String> columns = Stream.concat(
                        Stream.of(Headings.PATHWAY, Headings.PRIORITY), run.rows().extras().keySet().stream())
                .toList();
        List<String> tried = given.map(name -> List.of(columns.stream()
                        .filter(column -> Spelling.key(column).equals(Spelling.key(name)))
                        .findFirst()
                        .orElseThrow(() ->
                                new InputException(run.rows().prefix() + "there is no column " + Phrases.quoted(name)
                                        + " to take kinds of patient from." + Spelling.suggestion(name, columns)
                                        + " There are " + Phrases.listed(columns, 20) + "."))))
                .orElse(columns.stream()
                        .filter(column -> KIND.matcher(Spelling.key(column)).matches())
                        .toList());
        for (String column : tried) {
            String[] values = valuesIn(column);
            Map<String, Long> counts = Stream.of(values)
                    .filter(value -> !value.isEmpty())
                    .collect(groupingBy(value -> value, TreeMap::new, counting()));
            List<String> common = counts.entrySet().stream()
                    .filter(count -> count.getValue() >= FEWEST_OF_A_KIND)
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .limit(MOST_KINDS)
                    .map(Map.Entry::getKey)
                    .toList();
            long covered = Stream.of(values).filter(common::contains).count();
            if (given.isPresent() ? !common.isEmpty() : common.size() > 1 && covered >= 0.7 * values.length) {
                for (int i = 0; i < values.length; i++) {
                    visits[i].kind = !common.contains(values[i])
                            ? "other"
                            : Double.isNaN(Numbers.parse(values[i])) ? values[i] : column + " " + values[i];
                }
                return Optional.of("Kinds of patient are from the column " + Phrases.quoted(column)
                        + (given.isPresent() ? "." : ". Choose another with --by."));
            }
        }
        return given.map(column ->
                "No value of " + Phrases.quoted(column) + " is shared by ten patients, so they are all of one kind.");
    }

    /** Each entity's last value. */
    private String[] valuesIn(String column) {
        IntFunction<String> cells = Fields.column(run.rows(), column);
        String[] values = new String[visits.length];
        Arrays.fill(values, "");
        for (int row : run.rows().inTimeOrder()) {
            int entity = run.entities().at(row);
            if (entity >= 0 && !cells.apply(row).isBlank()) {
                values[entity] = cells.apply(row).strip();
            }
        }
        return values;
    }
}
