package io.flowreel.terminal.internal.flags;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.layout.Places;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.vocabulary.Events;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide what is measured. */
public final class StatisticsFlags {
    @Option(names = "--warm-up", paramLabel = "T", description = "Leave out the time before T")
    @Nullable
    Double warmUp;

    @Option(names = "--until", paramLabel = "T", description = "Measure up to T (the run's end)")
    @Nullable
    Double until;

    @Option(names = "--capacity", paramLabel = "NAME=N", description = "Number of units of a resource or a step")
    Map<String, Integer> capacities = new LinkedHashMap<>();

    @Option(
            names = "--between",
            arity = "2",
            paramLabel = "FROM TO",
            hideParamSyntax = true,
            description = "Also measure the time between two events")
    List<String> between = new ArrayList<>();

    @Option(
            names = "--target",
            paramLabel = "T",
            description =
                    "Give the share who take at most T between them (arrival and depart, if no --between is given)")
    @Nullable
    Double target;

    @Option(
            names = "--occurrence",
            paramLabel = "first|last|each",
            description = "Which to take of events that repeat (first)")
    TimeBetween.Occurrence occurrence = TimeBetween.Occurrence.FIRST;

    @Option(
            names = "--headline",
            paramLabel = "FIGURE",
            description =
                    "Put METRIC or METRIC:NAME on the first screen. It may have a target, as in 'p95_wait:triage<=15'")
    List<String> headlines = new ArrayList<>();

    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            description =
                    "Also split the figures by an attribute or a column; by bands, as in age:10; or by hour, weekday or month of arrival")
    List<String> by = new ArrayList<>();

    @Option(
            names = "--quantile",
            paramLabel = "P",
            split = ",",
            description = "Also give this quantile, such as 0.9 or 90%%, of every time and value")
    List<String> quantiles = new ArrayList<>();

    @Option(names = "--confidence", paramLabel = "P", description = "Level of the intervals (95%%)")
    String confidence = "95%";

    /** A share that is written as 0.05 or as 5%. */
    public static double share(String flag, String text) {
        double value = Numbers.parse(text.replaceFirst("%$", ""));
        double share = text.endsWith("%") && Double.isFinite(value)
                ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
                : value;
        if (!(share > 0 && share < 1)) {
            throw new InputException(flag + " must be a share above 0 and below 1, such as 0.9 or 90%, but was "
                    + Phrases.quoted(text) + ".");
        }
        return share;
    }

    public StatisticsOptions options() {
        return options(capacities);
    }

    private StatisticsOptions options(Map<String, Integer> units) {
        StatisticsOptions options = StatisticsOptions.defaults().confidence(share("--confidence", confidence));
        for (String figure : headlines) {
            options = options.headline(figure);
        }
        for (String column : by) {
            options = options.by(column);
        }
        for (String p : quantiles) {
            options = options.quantile(share("--quantile", p));
        }
        options = warmUp == null ? options : options.warmUp(warmUp);
        options = until == null ? options : options.until(until);
        for (Map.Entry<String, Integer> capacity : units.entrySet()) {
            options = options.capacity(capacity.getKey(), capacity.getValue());
        }
        List<String> events = between.isEmpty() && target != null ? List.of(Events.ARRIVAL, Events.DEPART) : between;
        for (int i = 0; i < events.size(); i += 2) {
            TimeBetween pair = TimeBetween.of(events.get(i), events.get(i + 1)).occurrence(occurrence);
            options = options.timeBetween(target == null ? pair : pair.target(target));
        }
        return options;
    }

    /** As {@link #options()}, with each capacity that is named for a layout's resource given to that resource's steps. */
    public StatisticsOptions options(Layout layout) {
        Collection<Place> places = Places.of(layout).values();
        var ofSteps = new LinkedHashMap<String, Integer>();
        capacities.forEach((name, units) -> {
            List<String> steps = places.stream()
                    .filter(place -> Spelling.key(place.resource()).equals(Spelling.key(name)))
                    .map(Place::event)
                    .toList();
            (steps.isEmpty() ? List.of(name) : steps).forEach(step -> ofSteps.put(step, units));
        });
        return options(ofSteps);
    }

    /** Starts an animation where the measuring starts. */
    public AnimationOptions afterWarmUp(AnimationOptions options) {
        Double from = warmUp;
        return from == null ? options : options.window(window -> window.from(from));
    }
}
