package io.flowreel.logging.internal.extract;

import static java.util.stream.Collectors.joining;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Origin;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is to be said of one reading: how the file was read, what looks wrong, and which rows are left out. */
public final class Account {
    private static final double USUAL_MOST_LEFT_OUT = 5;

    /** With fewer rows than this, a single one is over the usual share. */
    private static final int FEW_ROWS = 20;

    public final Map<ReadOption, List<String>> options = new EnumMap<>(ReadOption.class);
    public final Map<String, String> aliases = new LinkedHashMap<>();

    private final Sheet sheet;
    private final List<String> readAs = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<LeftOut> unusable = new ArrayList<>();
    private final List<LeftOut> withThem = new ArrayList<>();
    private final List<LeftOut> repeats = new ArrayList<>();

    Account(Sheet sheet) {
        this.sheet = sheet;
    }

    /** States part of the reading, as a sentence. */
    public void say(String sentence) {
        readAs.add(sentence);
    }

    /** Warns, in words that follow the file's name. */
    public void warn(String text) {
        notes.add(sheet.name() + ": " + text);
    }

    void unusable(int line, int column, String reason) {
        unusable.add(new LeftOut(
                sheet.name(), line, column < 0 ? "" : sheet.headings().get(column), reason));
    }

    void goesWith(int line, int unusableLine) {
        withThem.add(new LeftOut(sheet.name(), line, "", "it has no meaning without line " + unusableLine + "."));
    }

    void repeats(int line, int original) {
        repeats.add(new LeftOut(sheet.name(), line, "", "it repeats line " + original + "."));
    }

    /** Refuses a file of some rows if more of them are left out than the options allow. */
    public void requireEnough(int rows, ReadSettings settings) {
        unusable.sort(Comparator.comparingInt(LeftOut::line));
        List<LeftOut> all = Stream.concat(unusable.stream(), repeats.stream()).toList();
        if (!all.isEmpty() && (settings.isOn(ReadOption.STRICT) || unusable.size() + withThem.size() == rows)) {
            throw new FileException(all.get(0)
                    + (all.size() == 1
                            ? ""
                            : " In all, " + Numbers.count(all.size(), "", "rows") + " cannot be used."));
        }
        double percent = 100.0 * unusable.size() / Math.max(1, rows);
        double most = settings.get(ReadOption.MAX_LEFT_OUT)
                .map(Numbers::parse)
                .orElse(rows < FEW_ROWS ? 50 : USUAL_MOST_LEFT_OUT);
        if (percent > most) {
            throw new FileException(
                    sheet.name() + ": "
                            + String.format(Locale.ROOT, "%,d of %,d rows (%.1f%%)", unusable.size(), rows, percent)
                            + " cannot be used, which is over " + Numbers.brief(most)
                            + "%. They may differ from the rest, so figures without them could mislead."
                            + " Mend them, or go on without them." + reasons(),
                    List.of(ReadOption.MAX_LEFT_OUT.flag(), Long.toString((long) Math.ceil(percent))));
        }
    }

    /** The commonest reasons, each with its count and its first row. */
    private String reasons() {
        Map<String, List<LeftOut>> alike = unusable.stream()
                .collect(Collectors.groupingBy(
                        row -> row.column() + row.reason().replaceAll("\"[^\"]*\"|\\d+", ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .sorted(Comparator.comparingInt(rows -> -rows.size()))
                .limit(5)
                .map(rows -> "\n- " + Numbers.count(rows.size(), "row, ", "rows such as ")
                        + rows.get(0).place() + ": " + rows.get(0).reason())
                .collect(joining());
    }

    /** Closes the account of some rows, which begins with some sentences. Options that were given stand beside those that were guessed. */
    public Origin close(int rows, List<String> opening, ReadSettings given) {
        readAs.addAll(0, opening);
        if (!unusable.isEmpty()) {
            warn(String.format(Locale.ROOT, "%,d of %s", unusable.size(), Numbers.count(rows, "row", "rows"))
                    + " cannot be used, and " + (unusable.size() == 1 ? "is" : "are") + " left out of every figure"
                    + (withThem.isEmpty()
                            ? ""
                            : ", with " + Numbers.count(withThem.size(), "other that depends", "others that depend")
                                    + " on them")
                    + ". "
                    + (unusable.size() == 1 ? "It" : "The first") + " is "
                    + unusable.get(0).place() + ": " + unusable.get(0).reason());
        }
        if (!repeats.isEmpty()) {
            warn(Numbers.count(repeats.size(), "row repeats another, and counts", "rows repeat others, and count")
                    + " once (" + lines(repeats.stream().map(LeftOut::line).toList()) + ").");
        }
        options.putAll(given.values());
        return new Origin(
                List.copyOf(readAs),
                Stream.concat(sheet.notes().stream(), notes.stream()).toList(),
                Stream.of(unusable, withThem, repeats)
                        .flatMap(List::stream)
                        .sorted(Comparator.comparingInt(LeftOut::line))
                        .toList(),
                new ReadSettings(options).byName(),
                aliases);
    }

    /** The first few of some lines, for a message. */
    public static String lines(List<Integer> lines) {
        return lines.stream().sorted().limit(3).map(line -> "line " + line).collect(joining(", "))
                + (lines.size() > 3 ? ", ..." : "");
    }
}
