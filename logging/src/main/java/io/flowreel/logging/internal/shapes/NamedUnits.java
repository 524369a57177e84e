package io.flowreel.logging.internal.shapes;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives uses their units from a column of names. Steps that share a name share one store. */
final class NamedUnits {
    /** A column that is only guessed to name units must seldom put two on one. */
    private static final double MOST_OVERLAP = 0.1;

    /** With more overlap than this between steps, each has its own bed 1. */
    private static final double MOST_OVERLAP_OF_SHARED = 0.02;

    private final Extract extract;
    private final List<Step> uses;

    private NamedUnits(Extract extract, List<Step> steps) {
        this.extract = extract;
        uses = steps.stream()
                .filter(step -> step.sort == Step.Sort.USE && step.hasStarted())
                .sorted(Comparator.comparingDouble(step -> step.start))
                .toList();
    }

    static void assign(Extract extract, List<Step> steps) {
        new NamedUnits(extract, steps).assign();
    }

    private void assign() {
        Mapping mapping = extract.mapping;
        int units = mapping.column(ReadOption.RESOURCE_ID_COL);
        int stores = mapping.column(ReadOption.RESOURCE_COL);
        uses.forEach(use -> {
            use.unit = extract.rows.unit.get(use.row);
            use.pool = extract.resources.get(use.row);
        });
        if (units >= 0 && stores < 0) {
            share(units);
        } else if (units < 0
                && stores >= 0
                && !extract.settings.has(ReadOption.RESOURCE_ID_COL)
                && variesWithinAStep()) {
            uses.forEach(use -> {
                use.unit = use.pool;
                use.pool = "";
            });
            share(stores);
        } else if (units < 0 && stores < 0 && !extract.settings.has(ReadOption.RESOURCE_ID_COL) && !uses.isEmpty()) {
            guessColumn();
        }
    }

    /** Otherwise each step has one resource, which is its store. */
    private boolean variesWithinAStep() {
        var first = new HashMap<String, String>();
        return uses.stream().anyMatch(use -> !use.pool.equals(first.computeIfAbsent(use.name, unused -> use.pool)));
    }

    private void guessColumn() {
        Mapping mapping = extract.mapping;
        for (int column :
                Stream.concat(mapping.rooms.stream(), mapping.staff.stream()).toList()) {
            uses.forEach(use -> use.unit = Numbers.withoutPointZero(extract.text(column, use.row)));
            boolean standard = extract.sheet.headings().get(column).equals("org:resource");
            if (uses.stream().anyMatch(use -> !use.unit.isEmpty())
                    && (standard || overlap(use -> List.of(use.name, use.unit), false) <= MOST_OVERLAP)) {
                extract.account.options.put(
                        ReadOption.RESOURCE_ID_COL,
                        List.of(extract.sheet.headings().get(column)));
                share(column);
                return;
            }
        }
        uses.forEach(use -> use.unit = "");
    }

    /** The share of uses that begin while their unit is someone else's, at any step or only at another. */
    private double overlap(Function<Step, Object> unitOf, boolean acrossSteps) {
        var holders = new HashMap<Object, Step>();
        int overlapping = 0;
        for (Step use : uses) {
            Object unit = List.of(extract.rows.run.code(use.row), unitOf.apply(use));
            Step holder = holders.get(unit);
            boolean held = holder != null && !use.unit.isEmpty() && holder.last() > use.start && use.last() > use.start;
            overlapping += held && holder != null && (!acrossSteps || !holder.name.equals(use.name)) ? 1 : 0;
            if (holder == null || holder.isOpen() || use.last() > holder.last()) {
                holders.put(unit, use);
            }
        }
        return (double) overlapping / Math.max(1, uses.size());
    }

    private void share(int column) {
        boolean ownNumbers = Spelling.key(extract.sheet.headings().get(column)).equals(Spelling.key(Headings.UNIT))
                && uses.stream().allMatch(use -> use.unit.isEmpty() || Numbers.plainWhole(use.unit) >= 0);
        boolean shared = extract.settings
                .get(ReadOption.STORES)
                .map("shared"::equals)
                .orElseGet(() -> !ownNumbers
                        && (extract.mapping.staff.contains(column)
                                || overlap(use -> use.unit, true) <= MOST_OVERLAP_OF_SHARED));
        List<Set<String>> groups = groups();
        extract.account.say("Each name under " + extract.heading(column) + " is one unit"
                + (groups.isEmpty()
                        ? "."
                        : shared
                                ? ", and steps that share a name are one store. To keep them apart, give --stores by-step."
                                : " of its own step. If steps share them, give --stores shared."));
        var taken = new HashSet<String>(uses.stream().map(use -> use.name).toList());
        for (Set<String> steps : shared ? groups : List.<Set<String>>of()) {
            List<Step> own =
                    uses.stream().filter(use -> steps.contains(use.name)).toList();
            String heading = extract.sheet.headings().get(column);
            String name = Stream.of(
                            commonWords(own),
                            groups.size() == 1 && !heading.matches("(?i)(org:)?resource.*") ? heading : "",
                            steps.size() == 2
                                    ? Phrases.listed(steps, 2)
                                    : heading.replace("org:", "") + " for " + steps.size() + " steps")
                    .filter(each -> !each.isEmpty() && taken.add(each))
                    .findFirst()
                    .orElse(String.join(", ", steps));
            own.forEach(use -> use.pool = name);
        }
    }

    /** The sets of two or more steps that are joined by the names that they share. */
    private List<Set<String>> groups() {
        var groupOf = new LinkedHashMap<String, Set<String>>();
        var firstStep = new HashMap<String, String>();
        for (Step use : uses) {
            Set<String> own = groupOf.computeIfAbsent(use.name, name -> new LinkedHashSet<>(List.of(name)));
            String first = use.unit.isEmpty() ? use.name : firstStep.computeIfAbsent(use.unit, unused -> use.name);
            if (!own.contains(first)) {
                Set<String> other = requireNonNull(groupOf.get(first));
                other.addAll(own);
                own.forEach(step -> groupOf.put(step, other));
            }
        }
        return groupOf.values().stream()
                .filter(group -> group.size() > 1)
                .distinct()
                .toList();
    }

    /** "Staff nurse", for Staff nurse A and Staff nurse-2; empty if the names do not all begin alike. */
    private static String commonWords(List<Step> uses) {
        String words = uses.stream()
                .map(use -> use.unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .map(unit -> List.of(unit.replaceFirst("(?s)[^\\p{L} ].*", "").split(" ")))
                .reduce((some, other) -> IntStream.range(0, Math.min(some.size(), other.size()))
                        .takeWhile(i -> some.get(i).equals(other.get(i)))
                        .mapToObj(some::get)
                        .toList())
                .map(common -> String.join(" ", common).replaceFirst(" .$", ""))
                .orElse("");
        return words.length() > 2 ? words : "";
    }
}
