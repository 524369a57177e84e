package io.flowreel.logging.internal.reading;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.extract.Account;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.text.Normalizer;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Warns of what is read as it stands, but is probably a slip: two spellings of a name, and dates far from the rest. */
final class Oddities {
    private static final int MOST_NAMED = 5;
    private static final int MOST_NAMES_COMPARED = 200_000;

    private Oddities() {}

    static void report(Extract extract, Rows log) {
        var names = new LinkedHashSet<String>();
        log.kinds().stream()
                .filter(kind -> !log.ofSteps || !StepEvents.isBetween(kind.event()))
                .forEach(kind -> names.add(kind.event()));
        Stream<String> ofIds = log.entity.names().size() > MOST_NAMES_COMPARED
                ? Stream.empty()
                : spellings(log.entity.names(), extract.settings.isOn(ReadOption.ANONYMISE));
        Stream.concat(
                        Stream.of(names, log.unit.names(), log.pathway.names(), extract.resources.names())
                                .flatMap(each -> spellings(each, false)),
                        ofIds)
                .distinct()
                .limit(MOST_NAMED)
                .forEach(extract.account::warn);
        if (!extract.clock.isNumeric()) {
            findStrays(extract, log);
        }
    }

    private static Stream<String> spellings(Collection<String> names, boolean secret) {
        var first = new HashMap<String, String>();
        return names.stream().flatMap(name -> {
            String other = first.putIfAbsent(plain(name), name);
            if (other == null || secret) {
                return Stream.ofNullable(
                        other == null
                                ? null
                                : "some ids differ only in letter case or Unicode form, and are counted apart.");
            }
            return Stream.of(Phrases.quoted(other) + " and " + Phrases.quoted(name) + " differ only in "
                    + (other.equalsIgnoreCase(name) ? "letter case" : "their spaces or Unicode form")
                    + ", and are counted apart. To merge them, give "
                    + Phrases.asArguments(List.of(ReadOption.RENAME.flag(), name + "=" + other)));
        });
    }

    private static String plain(String name) {
        boolean simple = name.chars().allMatch(letter -> letter > ' ' && letter < 127);
        return (simple
                        ? name
                        : Normalizer.normalize(name, Normalizer.Form.NFKC)
                                .replaceAll("\\p{Cf}", "")
                                .replaceAll("\\s+", " ")
                                .strip())
                .toLowerCase(Locale.ROOT);
    }

    /** A wrong year in a few rows would stretch the measured time, and so thin every queue and utilisation. */
    private static void findStrays(Extract extract, Rows log) {
        int[] order = log.inTimeOrder();
        int few = Math.max(2, order.length / 50);
        if (order.length < 5 * few) {
            return;
        }
        double from = log.time.get(order[few]);
        double until = log.time.get(order[order.length - 1 - few]);
        double reach = Math.max(
                2 * (until - from), 30 * Timeline.seconds(ChronoUnit.DAYS) / Timeline.seconds(log.timeline.unit()));
        List<Integer> lines = Arrays.stream(order)
                .filter(row -> log.time.get(row) < from - reach || log.time.get(row) > until + reach)
                .mapToObj(log.line::get)
                .distinct()
                .toList();
        if (!lines.isEmpty()) {
            extract.account.warn(
                    Numbers.count(lines.size(), "row has a date", "rows have dates") + " far from all the others ("
                            + Account.lines(lines)
                            + "). That stretches the measured time, and so lowers every queue length and utilisation. Check the years, or set the time with --warm-up and --until.");
        }
    }
}
