package io.flowreel.report.internal.content;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.metrics.Quantity;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.List;
import java.util.function.Predicate;

/** What a figure is called in one report, where that depends on more than its metric, and which way is better. */
public final class FigureLabels {
    private FigureLabels() {}

    static String of(ReportContent content, FigureKey key) {
        String where = key.name().isEmpty() ? "" : Labels.inWords(key.name()) + ": ";
        String label = switch (key.metric()) {
            case SHARE_WITHIN_TARGET, SHARE_SERVED_WITHIN_TARGET -> withTarget(content, key);
            case UNSERVED -> where + unserved(content);
            case SHARE_UNSERVED ->
                where + "share "
                        + unserved(content)
                                .replaceFirst("^gave up", "who gave up")
                                .replace("or turned", "or were turned");
            case RENEGED, BALKED -> content.givingUp().isEmpty() ? key.label() : where + content.givingUp();
            default -> key.label();
        };
        // A log with no queues does not say when anyone came or went, and its last event may be long after they left.
        return StayNames.capital(
                content.hasQueues() ? label : label.replace("from arriving to leaving", "from first event to last"));
    }

    private static String withTarget(ReportContent content, FigureKey key) {
        return content.baseline().settings.between().stream()
                .filter(pair -> pair.name().equals(key.name()))
                .findFirst()
                .map(pair -> {
                    String target = Quantities.duration(
                            pair.target(), content.baseline().timeline.unit());
                    String step = pair.to().replaceFirst("_begins$", "");
                    return key.metric() == Metric.SHARE_WITHIN_TARGET
                                    && pair.from().equals(step + "_wait_begins")
                            ? Labels.inWords(step) + " starts within " + target
                            : key.label().replaceFirst("the target", target);
                })
                .orElse(key.label());
    }

    /** What befell those who left unserved, in the model's word or else by how they did. */
    public static String unserved(ReportContent content) {
        if (!content.givingUp().isEmpty()) {
            return content.givingUp();
        }
        Predicate<Metric> happens =
                metric -> content.namesOf(metric).stream().anyMatch(queue -> content.highest(metric.of(queue)) > 0);
        return !happens.test(Metric.BALKED)
                ? "gave up"
                : happens.test(Metric.RENEGED) ? "gave up or turned away" : "turned away";
    }

    /** Of stays, uses and a model's own values, nothing is assumed. */
    static int better(FigureKey key) {
        Class<?> subject = key.metric().subject;
        boolean lower = List.of(Measurable.Waits.class, Measurable.Balks.class, Measurable.Losses.class)
                        .contains(subject)
                || (key.metric().quantity == Quantity.DURATION && subject != Measurable.Durations.class)
                || List.of(Metric.DELAY_WITH_N, Metric.SLOTS_UNUSED, Metric.SHARE_BLOCKED)
                        .contains(key.metric());
        return subject == Measurable.Target.class ? 1 : lower ? -1 : 0;
    }
}
