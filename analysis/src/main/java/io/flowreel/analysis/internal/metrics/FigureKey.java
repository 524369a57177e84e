package io.flowreel.analysis.internal.metrics;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names a figure.
 *
 * @param n the number in its id, if its metric is a family
 * @param part the pathway, unit or group that it is of, as the scope says
 */
public record FigureKey(Metric metric, double n, String name, Scope scope, String part) implements Serializable {
    public enum Scope {
        ALL,
        PATHWAY,
        UNIT,
        /** Its part is what the entities were split by, "=", and their value. */
        GROUP,
        /** Not the estimate, but the share of it that the window is too short to show. */
        DOUBT
    }

    /** What may follow the name that a user gives: a step stands for its wait or its use. */
    public static final List<String> ENDINGS = List.of("", "_wait_begins", "_begins");

    private static final Pattern NUMBERED = Pattern.compile("(p|delay_with_)(\\d{1,7}(?:\\.\\d+)?)(.*)");

    /** The figure that is written as {@code METRIC} or {@code METRIC:NAME}. */
    public static FigureKey parse(String figure) {
        String[] parts = figure.split(":", 2);
        return of(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
    }

    public static FigureKey of(String id, String name) {
        Matcher numbered = NUMBERED.matcher(id);
        double n = numbered.matches() ? Double.parseDouble(numbered.group(2)) : Double.NaN;
        boolean fits = id.startsWith("p") ? n <= 100 : n == Math.rint(n);
        String family = fits ? numbered.group(1) + "n" + numbered.group(3) : "";
        return Arrays.stream(Metric.values())
                .filter(metric -> metric.toString().equals(metric.isFamily() ? family : id))
                .min(Comparator.comparing(Metric::isFamily))
                .map(metric -> new FigureKey(metric, metric.isFamily() ? n : 0, name, Scope.ALL, ""))
                .orElseThrow(() -> {
                    List<String> ids = Arrays.stream(Metric.values())
                            .map(metric -> new FigureKey(metric, 90, "", Scope.ALL, "").id())
                            .toList();
                    return new InputException("There is no metric " + Phrases.quoted(id) + "."
                            + Spelling.suggestion(id, ids) + " The metrics are " + String.join(", ", ids) + ".");
                });
    }

    /** The word of the tables' metric column. */
    public String id() {
        return metric.isFamily() ? metric.toString().replaceFirst("(?<=^p)n|n$", Numbers.text(n)) : metric.toString();
    }

    /** The figure in words that stand alone. */
    public String label() {
        String label = numbered(metric.label);
        if (label.contains("{stay}")) {
            return label.replace("{stay}", StayNames.stay(name));
        }
        if (label.startsWith("{words}: ") && name.isEmpty()) {
            return StayNames.capital(label.substring("{words}: ".length()));
        }
        return label.contains("{words}")
                ? label.replace("{words}", Labels.inWords(name))
                : label.replace("{name}", name);
    }

    /** The heading of its column in the page's table of its subject; empty if only the files have it. */
    public String heading() {
        return numbered(metric.heading);
    }

    private String numbered(String text) {
        String number = Numbers.text(n);
        String ending = number.matches("(.*[^1])?1")
                ? "st"
                : number.matches("(.*[^1])?2") ? "nd" : number.matches("(.*[^1])?3") ? "rd" : "th";
        return text.replace("{nth}", number + ending).replace("{n}", number);
    }

    /** Another figure of the same stage and part. */
    public FigureKey with(Metric other) {
        return new FigureKey(other, 0, name, scope, part);
    }

    /** This metric's figure of something else. */
    public FigureKey of(String otherName, Scope otherScope, String otherPart) {
        return new FigureKey(metric, n, otherName, otherScope, otherPart);
    }

    // Every figure of every run is looked up by its key, and a record's own methods are slow until they are compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FigureKey key
                && metric == key.metric
                && Double.compare(n, key.n) == 0
                && scope == key.scope
                && name.equals(key.name)
                && part.equals(key.part);
    }

    @Override
    public int hashCode() {
        return ((name.hashCode() * 31 + part.hashCode()) * 31 + (int) n) * 67 + metric.hashCode();
    }

    /** As it is written on the command line. */
    @Override
    public String toString() {
        return id() + (name.isEmpty() ? "" : ":" + name);
    }
}
