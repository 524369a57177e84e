package io.flowreel.report.internal.content;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.Shortfall;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What must be said beside a headline, in one scenario, for it to be true to a reader. */
public final class Caveats {
    private final ReportContent content;
    private final Highlights highlights;
    private final MeasuredScenario scenario;

    public Caveats(ReportContent content, Highlights highlights, MeasuredScenario scenario) {
        this.content = content;
        this.highlights = highlights;
        this.scenario = scenario;
    }

    /** How a mean stands to that with the unfinished included; empty if they agree. */
    public String shortfall(FigureDisplay figure) {
        FigureKey key = figure.key;
        return switch (Shortfall.of(scenario, key)) {
            case NONE -> "";
            case UNKNOWN -> "Too low: many were not finished, and this time cannot tell how long they take.";
            case ESTIMATED ->
                Shortfall.meanOf(key)
                        .map(mean -> "This includes the unfinished. Those who had finished averaged only "
                                + figure.text(mean(mean)) + ".")
                        .orElseGet(() -> "Too low: with the unfinished included it is about "
                                + figure.text(mean(Shortfall.estimateOf(key).orElseThrow())) + ".");
        };
    }

    /** Who is in a figure and who is not, and how it varies from day to day. */
    public String note(FigureDisplay figure) {
        double[] days = scenario.days.get(figure.key);
        String range = days == null
                ? ""
                : "Day to day: " + figure.range(Samples.quantile(days, 0.1), Samples.quantile(days, 0.9)) + ".";
        return (whoIsIn(figure) + " " + range).strip();
    }

    private double mean(FigureKey key) {
        return scenario.estimate(key).mean();
    }

    private String count(FigureKey key) {
        return Quantities.number(mean(key));
    }

    private String whoIsIn(FigureDisplay figure) {
        FigureKey key = figure.key;
        if (!highlights.leftOutOf(key).isEmpty()) {
            return (Double.isNaN(figure.in(scenario).mean()) ? "Nobody's wait ended. " : "") + "Not in this figure: "
                    + highlights.leftOutOf(key).stream().map(this::leftOut).collect(joining(", ")) + ".";
        }
        return switch (key.metric()) {
            case UNSERVED, SHARE_UNSERVED, RENEGED, BALKED -> losses(key);
            case MEAN_TIME_IN_SYSTEM, MEAN_TIME_SERVED, ESTIMATED_TIME_IN_SYSTEM -> comingsAndGoings(key);
            case MEDIAN_TIME_IN_SYSTEM -> "Half took less. A few long ones lift the average.";
            case UTILISATION -> basis(key);
            case SHARE_WITHIN_TARGET ->
                (scenario.window.isFinal() ? "Of everyone." : "Of those who began early enough to tell.")
                        + (mean(Metric.UNSERVED.of("")) > 0
                                ? " Of those who were served, " + text(key.with(Metric.SHARE_SERVED_WITHIN_TARGET))
                                        + "."
                                : "");
            case SHARE_SERVED_WITHIN_TARGET ->
                "Without those who left unserved. With them, " + text(key.with(Metric.SHARE_WITHIN_TARGET)) + ".";
            case DELAY_WITH_N ->
                Double.isNaN(mean(key)) ? "It was sometimes full, so this cannot be told. Run it with that many." : "";
            case COUNT -> text(key.with(Metric.RATE)) + ".";
            case SLOTS_UNUSED -> "Of " + count(key.with(Metric.SLOTS)) + " slots.";
            default -> "";
        };
    }

    private String text(FigureKey key) {
        return new FigureDisplay(content, key).text(mean(key));
    }

    private String leftOut(FigureDisplay other) {
        return count(other.key)
                + switch (other.key.metric()) {
                    case RENEGED -> " who gave up";
                    case BALKED -> " who did not join";
                    case UNSERVED -> " " + content.givingUp();
                    default ->
                        StayNames.isWait(other.key.name()) ? " still waiting at the end" : " still there at the end";
                };
    }

    /** A count gets its rate and a rate its count. Where one queue or pathway loses most, its own rate is the one that matters. */
    private String losses(FigureKey key) {
        String ofAll = key.metric() == Metric.SHARE_UNSERVED
                ? count(key.with(Metric.UNSERVED))
                        + (key.name().isEmpty()
                                ? " of the " + count(Metric.ARRIVALS.of("")) + " who arrived."
                                : " in all.")
                : text(key.with(Metric.SHARE_UNSERVED)) + " of those who came"
                        + (key.name().isEmpty() ? "." : " to this queue.");
        double overall = mean(key.with(Metric.SHARE_UNSERVED));
        Stream<FigureKey> queues = scenario.namesOf(Metric.UNSERVED).stream()
                .filter(unused -> key.name().isEmpty())
                .map(Metric.UNSERVED::of);
        Stream<FigureKey> pathways = scenario.keys(FigureKey.Scope.PATHWAY).stream()
                .filter(part -> part.metric() == Metric.UNSERVED
                        && part.name().equals(key.name())
                        && !part.part().isEmpty());
        return ofAll
                + Stream.concat(pathways, queues)
                        .filter(part -> mean(part) >= 0.8 * mean(key.with(Metric.UNSERVED))
                                && mean(part.with(Metric.SHARE_UNSERVED)) > 1.25 * overall)
                        .max(Comparator.comparingDouble(part -> mean(part.with(Metric.SHARE_UNSERVED))))
                        .map(part -> (part.part().isEmpty()
                                        ? " At the " + StayNames.stay(part.name())
                                        : " On the pathway " + Phrases.quoted(part.part()))
                                + ", " + text(part.with(Metric.SHARE_UNSERVED)) + ".")
                        .orElse("");
    }

    private String comingsAndGoings(FigureKey key) {
        double before =
                mean(Metric.DEPARTURES.of("")) + mean(Metric.IN_SYSTEM_AT_END.of("")) - mean(Metric.ARRIVALS.of(""));
        boolean anyUnserved = mean(Metric.UNSERVED.of("")) > 0;
        return (anyUnserved && key.metric() == Metric.MEAN_TIME_IN_SYSTEM
                        ? "It includes " + count(Metric.UNSERVED.of("")) + " who left unserved. "
                        : "")
                + (anyUnserved && key.metric() == Metric.ESTIMATED_TIME_IN_SYSTEM ? "Of those who were served. " : "")
                + (scenario.window.hasBacklog()
                        ? Quantities.number(before) + " were already there, and their earlier time counts. "
                        : "")
                + count(Metric.ARRIVALS.of("")) + " arrived, " + count(Metric.DEPARTURES.of("")) + " left and "
                + count(Metric.IN_SYSTEM_AT_END.of("")) + " were still there at the end.";
    }

    private String basis(FigureKey utilisation) {
        List<String> stores = content.ranked(Metric.UTILISATION);
        boolean busiest = stores.size() > 1 && stores.get(0).equals(utilisation.name());
        FigureKey blocked = utilisation.with(Metric.SHARE_BLOCKED);
        return content.shareOf(scenario, utilisation.name())
                        .map(basis -> (busiest ? "The busiest resource. " : "") + "Of " + basis + ".")
                        .orElse(
                                busiest
                                        ? "The busiest resource, over the time that it was staffed."
                                        : "Of the time that was staffed.")
                + (mean(blocked) > 0 ? " This includes " + text(blocked) + " blocked." : "");
    }

    /** Says that queues keep growing, and the two things that this may mean; empty if none does. */
    public String growth() {
        List<String> growing = scenario.growingQueues().stream()
                .map(queue -> Phrases.quoted(Labels.inWords(queue)))
                .toList();
        return growing.isEmpty()
                ? ""
                : Phrases.listed(growing, 4) + (growing.size() == 1 ? " grows" : " grow")
                        + " all through the run, so these figures hold for a run of this length only. Either more come than can be served, or the run is too short to settle.";
    }
}
