package io.flowreel.fitting.internal.checking;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A check in plain words: what the model can be trusted for, and what not. */
final class Trust {
    private static final int FEW = 50;
    private static final double FAR = 1.5;

    final String answer;
    final List<String> good = new ArrayList<>();
    final List<String> bad = new ArrayList<>();
    final List<String> unsure = new ArrayList<>();
    private final Check check;

    Trust(Check check) {
        this.check = check;
        Check.Row stay = check.row(Seen.STAY);
        String both = check.text(Seen.STAY, stay.simulated()) + " against " + check.text(Seen.STAY, stay.recorded())
                + " recorded";
        long wrong = check.all().stream()
                .filter(row -> row.verdict() == Check.Verdict.DIFFERS)
                .count();
        String others = wrong == 0
                ? ""
                : " But it is wrong on " + Numbers.count(wrong, "other figure", "other figures") + " of "
                        + (check.all().size() - 1) + ".";
        answer = switch (stay.verdict()) {
            case AGREES ->
                (check.overall().stream().anyMatch(row -> row.verdict() == Check.Verdict.DIFFERS)
                                ? "Use this model with care. It gets"
                                : "The model gets")
                        + " the mean stay right: " + both + "." + others;
            case WITHIN_CHANCE ->
                Math.max(stay.simulated() / stay.recorded(), stay.recorded() / stay.simulated()) > FAR
                        ? "Do not decide on this model as it is. Its mean stay is " + both
                                + ". Its runs differ so much that this could be chance, as they do when a model is near to overload."
                        : "This check cannot show whether the model is right. Its mean stay is " + both
                                + ", which could be chance." + others;
            case DIFFERS -> "Do not decide on this model as it is. Its mean stay is " + both + ".";
            case UNKNOWN -> "The model could not be checked, since nobody both came and left in that time.";
        };
        check.overall()
                .forEach(row ->
                        add(row, row.measure().label().replace("Nine in ten stays are within", "The longest stays")));
        for (Check.Verdict verdict : List.of(Check.Verdict.AGREES, Check.Verdict.WITHIN_CHANCE)) {
            group(verdict, Seen::waitFor, "Waits for ");
            group(verdict, Seen::timeAt, "Times at ");
            group(verdict, Seen::visitsTo, "How many go to ");
        }
        check.steps.forEach((key, step) -> {
            List<Check.Row> rows = check.at(key);
            List<String> labels =
                    List.of("Visits to " + step + " by each 100", "The wait for " + step, "The time at " + step);
            IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).verdict() == Check.Verdict.DIFFERS)
                    .forEach(i -> add(rows.get(i), labels.get(i)));
        });
        if (check.recorded.value(Seen.ARRIVALS) < FEW) {
            unsure.add("Only " + Numbers.count((long) check.recorded.value(Seen.ARRIVALS), "patient", "patients")
                    + " came in the time that was compared, so agreement is weak evidence.");
        }
    }

    private List<String> listFor(Check.Verdict verdict) {
        return verdict == Check.Verdict.AGREES ? good : verdict == Check.Verdict.DIFFERS ? bad : unsure;
    }

    private void add(Check.Row row, String label) {
        listFor(row.verdict())
                .add(label
                        + (row.verdict() == Check.Verdict.AGREES
                                ? ""
                                : ": " + check.text(row.measure(), row.simulated()) + " in the model, "
                                        + check.text(row.measure(), row.recorded()) + " recorded"));
    }

    private void group(Check.Verdict verdict, Function<String, Seen.Measure> measure, String lead) {
        List<String> steps = check.steps.entrySet().stream()
                .filter(step -> {
                    Check.Row row = check.row(measure.apply(step.getKey()));
                    return row.verdict() == verdict && row.recorded() + row.simulated() > 0;
                })
                .map(Map.Entry::getValue)
                .toList();
        if (!steps.isEmpty()) {
            listFor(verdict)
                    .add(lead
                            + (steps.size() == check.steps.size() && steps.size() > 1
                                    ? "every step"
                                    : Phrases.listed(steps, 5)));
        }
    }
}
