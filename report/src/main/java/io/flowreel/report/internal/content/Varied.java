package io.flowreel.report.internal.content;

import static java.util.stream.Collectors.joining;

import io.flowreel.files.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A number that scenarios differ in, against which their figures can be drawn.
 *
 * @param lines the scenarios that agree in all else, in order of the number, by what they agree in
 */
public record Varied(String parameter, Map<String, List<Point>> lines) {
    public record Point(double value, ReportContent.Scenario scenario) {}

    private static final int FEWEST_POINTS = 3;

    /** The numeric parameter with the most values, if it has three or more and the other differences make few lines. */
    public static Optional<Varied> of(ReportContent content) {
        var settings = new LinkedHashMap<ReportContent.Scenario, Map<String, String>>();
        content.all().forEach(scenario -> settings.put(scenario, ScenarioNames.settings(scenario.name())));
        Function<String, Set<String>> valuesOf = name -> settings.values().stream()
                .map(own -> own.getOrDefault(name, ""))
                .collect(Collectors.toSet());
        return settings.values().iterator().next().keySet().stream()
                .filter(name -> valuesOf.apply(name).size() >= FEWEST_POINTS
                        && valuesOf.apply(name).stream().allMatch(value -> Double.isFinite(Numbers.parse(value))))
                .max(Comparator.comparingInt(name -> valuesOf.apply(name).size()))
                .map(name -> new Varied(name, lines(name, settings)))
                .filter(varied -> varied.lines.size() <= ReportContent.MOST_DRAWN);
    }

    private static Map<String, List<Point>> lines(
            String parameter, Map<ReportContent.Scenario, Map<String, String>> settings) {
        var lines = new LinkedHashMap<String, List<Point>>();
        settings.forEach((scenario, own) -> lines.computeIfAbsent(
                        own.entrySet().stream()
                                .filter(setting -> !setting.getKey().equals(parameter))
                                .map(setting -> ScenarioNames.setting(setting.getKey(), setting.getValue()))
                                .collect(joining(", ")),
                        unused -> new ArrayList<>())
                .add(new Point(Numbers.parse(own.getOrDefault(parameter, "")), scenario)));
        lines.values().forEach(line -> line.sort(Comparator.comparingDouble(Point::value)));
        return lines;
    }
}
