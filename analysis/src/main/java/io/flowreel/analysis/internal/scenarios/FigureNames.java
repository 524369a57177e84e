package io.flowreel.analysis.internal.scenarios;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the figure that a user names, where a step may stand for its wait or its use. */
public final class FigureNames {
    private FigureNames() {}

    /** The figure in any of some scenarios. With no name, it is that of the only thing that has the metric. */
    public static Optional<FigureKey> find(FigureKey wanted, Collection<MeasuredScenario> scenarios) {
        List<String> known = names(wanted, scenarios);
        String name = wanted.name();
        return Stream.concat(
                        FigureKey.ENDINGS.stream().map(name::concat),
                        name.isEmpty() && known.size() == 1 ? known.stream() : Stream.empty())
                .map(each -> wanted.of(each, FigureKey.Scope.ALL, ""))
                .filter(key -> scenarios.stream().anyMatch(scenario -> scenario.has(key)))
                .findFirst();
    }

    public static FigureKey require(FigureKey wanted, Collection<MeasuredScenario> scenarios) {
        return find(wanted, scenarios).orElseThrow(() -> new InputException(missing(wanted, scenarios)));
    }

    /** Says that there is no such figure, and what there is. */
    public static String missing(FigureKey wanted, Collection<MeasuredScenario> scenarios) {
        List<String> known = names(wanted, scenarios);
        if (scenarios.stream()
                .anyMatch(scenario -> !scenario.settings.wanted().only().isAll())) {
            return "There is no " + wanted.id() + " of " + Phrases.quoted(wanted.name())
                    + ". Only the figures that were named have been worked out.";
        }
        String help = !known.isEmpty()
                ? " There is one of "
                        + Phrases.listed(known.stream().map(Phrases::quoted).toList(), 15) + "."
                : wanted.metric().isFamily()
                        ? " It is worked out only if it is asked for, as a headline or a quantile."
                        : "";
        return "There is no " + wanted.id() + " of " + Phrases.quoted(wanted.name()) + "."
                + Spelling.suggestion(wanted.name(), known) + help;
    }

    private static List<String> names(FigureKey wanted, Collection<MeasuredScenario> scenarios) {
        return scenarios.stream()
                .flatMap(scenario -> scenario.keys(FigureKey.Scope.ALL).stream())
                .filter(key -> key.metric() == wanted.metric() && key.n() == wanted.n())
                .map(FigureKey::name)
                .distinct()
                .toList();
    }
}
