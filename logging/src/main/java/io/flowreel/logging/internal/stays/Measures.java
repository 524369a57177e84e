package io.flowreel.logging.internal.stays;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that a model recorded under one name. A level, such as a stock, holds until it is next recorded. */
public record Measures(String name, boolean isLevel, List<Double> times, List<Double> values) {
    /** A run's measures by name, in the order in which they first appear. */
    public static Map<String, Measures> of(RunStays run) {
        Rows rows = run.rows();
        var all = new LinkedHashMap<String, Measures>();
        for (int row : run.facts()) {
            Kind kind = rows.kind(row);
            double value = kind.role() == Role.MEASURE ? Numbers.parse(rows.extraAt(Headings.VALUE, row)) : Double.NaN;
            if (!Double.isNaN(value)) {
                Measures series = all.computeIfAbsent(
                        kind.event(),
                        name -> new Measures(name, !kind.resource().isEmpty(), new ArrayList<>(), new ArrayList<>()));
                series.times.add(rows.time.get(row));
                series.values.add(value);
            }
        }
        return all;
    }
}
