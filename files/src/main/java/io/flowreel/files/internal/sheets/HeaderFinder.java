package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.text.CellText;
import io.flowreel.files.internal.text.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells the header from the title rows above it and the data below. It is the row that has the usual headings, or else
 * the one that has words at the head of the most columns of numbers and times.
 */
final class HeaderFinder {
    /** How many rows are looked at. */
    static final int ROWS = 30;

    private static final int LONGEST_HEADING = 100;
    private static final Pattern TIME_OR_DATE = Pattern.compile("\\d:\\d\\d|\\d\\W.*\\b(19|20)\\d\\d$");

    /**
     * What speaks for and against a row's being the header.
     *
     * @param known its usual headings, but for words that recur in their column, as {@code start} may in the data
     * @param values its numbers and times
     * @param headed its words that have mostly numbers and times below them
     */
    private record Signs(long filled, long known, long values, long headed) {
        long weight() {
            return headed - values;
        }
    }

    private enum Content {
        NOTHING,
        WORDS,
        VALUE
    }

    private final Set<String> expected;

    HeaderFinder(Collection<String> expected) {
        this.expected = expected.stream().map(Spelling::key).collect(Collectors.toSet());
    }

    /** The index of the header among a sheet's first rows. */
    int find(List<List<String>> rows) {
        List<List<Content>> contents = rows.stream()
                .map(row -> row.stream().map(HeaderFinder::content).toList())
                .toList();
        List<Signs> signs = IntStream.range(0, rows.size())
                .mapToObj(row -> signs(rows, contents, row))
                .toList();
        int usual = -1;
        for (int row = 0; row < signs.size(); row++) {
            if (signs.get(row).values == 0 && signs.get(row).known > (usual < 0 ? 2 : signs.get(usual).known)) {
                usual = row;
            }
        }
        return usual >= 0 ? usual : ofTwoColumns(signs).orElseGet(() -> byShape(signs));
    }

    /** A table of two columns, such as names and values, cannot have three of the usual headings. */
    private static OptionalInt ofTwoColumns(List<Signs> signs) {
        return signs.stream().anyMatch(row -> row.filled > 2)
                ? OptionalInt.empty()
                : IntStream.range(0, signs.size())
                        .filter(row -> signs.get(row).known == 2)
                        .findFirst();
    }

    private static int byShape(List<Signs> signs) {
        long widest = signs.stream().mapToLong(Signs::filled).max().orElse(0);
        long full = Math.min(widest, Math.max(3, widest / 2));
        int best = -1;
        boolean dataBetween = false;
        for (int row = 0; row < signs.size(); row++) {
            Signs next = signs.get(row);
            boolean wideEnough = next.filled >= full || next.known >= 2;
            if (wideEnough && (best < 0 || beats(next, signs.get(best), dataBetween))) {
                best = row;
                dataBetween = false;
            } else {
                dataBetween |= next.values > 0;
            }
        }
        return Math.max(0, best);
    }

    /** Taking a later row drops those above it, so one that comes after data must be better in two ways. */
    private static boolean beats(Signs later, Signs earlier, boolean dataBetween) {
        boolean richer = later.known >= 2 && later.known > earlier.known;
        boolean wider = later.filled > earlier.filled;
        if (later.values > 0 && later.headed <= later.values && !(richer && earlier.headed == 0)) {
            return false;
        }
        return later.weight() > earlier.weight()
                ? !dataBetween || richer || wider || earlier.values > 0
                : later.weight() == earlier.weight()
                        && !dataBetween
                        && (richer || (wider && later.known >= earlier.known));
    }

    private Signs signs(List<List<String>> rows, List<List<Content>> contents, int index) {
        List<String> row = rows.get(index);
        List<Content> own = contents.get(index);
        List<List<Content>> below = contents.subList(index + 1, rows.size());
        List<String> once = IntStream.range(0, row.size())
                .filter(column ->
                        own.get(column) == Content.WORDS && isUsual(row.get(column)) && !recurs(rows, row, column))
                .mapToObj(row::get)
                .toList();
        long headed = IntStream.range(0, row.size())
                .filter(column -> own.get(column) == Content.WORDS
                        && count(below, column, Content.VALUE) > count(below, column, Content.WORDS))
                .count();
        return new Signs(
                filled(row),
                known(once),
                own.stream().filter(Content.VALUE::equals).count(),
                headed);
    }

    /** Whether a cell is also in its column in another row, which is not just the same header again. */
    private static boolean recurs(List<List<String>> rows, List<String> row, int column) {
        return rows.stream()
                .anyMatch(other ->
                        column < other.size() && other.get(column).equals(row.get(column)) && !other.equals(row));
    }

    private static long count(List<List<Content>> rows, int column, Content content) {
        return rows.stream()
                .filter(row -> column < row.size() && row.get(column) == content)
                .count();
    }

    private static Content content(String cell) {
        if (cell.isEmpty() || CellText.meansMissing(cell)) {
            return Content.NOTHING;
        }
        long digits = cell.chars().filter(Character::isDigit).count();
        long letters = cell.chars().filter(Character::isLetter).count();
        boolean value = digits > letters
                || (digits >= 3
                        && letters <= 20
                        && cell.length() < LONGEST_HEADING
                        && TIME_OR_DATE.matcher(cell).find());
        return value ? Content.VALUE : Content.WORDS;
    }

    /** Whether the header of some rows has three of the usual headings. */
    boolean fits(List<List<String>> rows) {
        return !rows.isEmpty() && known(rows.get(find(rows))) >= 3;
    }

    /** How many cells both the header of some rows and a row below it fill. */
    long columnsOfTable(List<List<String>> rows) {
        int header = find(rows);
        return rows.stream()
                .skip(header + 1L)
                .mapToLong(row -> Math.min(filled(row), filled(rows.get(header))))
                .max()
                .orElse(0);
    }

    /** How much a row looks like the header: its usual headings first, then its width, best of all in words. */
    long score(List<String> row) {
        return known(row) * 100_000
                + 2 * filled(row)
                - row.stream().filter(cell -> content(cell) == Content.VALUE).count();
    }

    private long known(List<String> row) {
        return row.stream().filter(this::isUsual).map(Spelling::key).distinct().count();
    }

    private boolean isUsual(String cell) {
        return !cell.isEmpty() && cell.length() < LONGEST_HEADING && expected.contains(Spelling.key(cell));
    }

    private static long filled(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
