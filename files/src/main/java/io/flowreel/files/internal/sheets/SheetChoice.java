package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.files.internal.workbooks.Workbook;
import io.flowreel.files.internal.workbooks.Workbook.Tab;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Which of a workbook's sheets holds the table. */
final class SheetChoice {
    /**
     * What the top of a sheet shows.
     *
     * @param fits whether it has the usual headings
     * @param columns how many both its header and a row below that fill
     */
    private record Look(Tab tab, boolean fits, long columns) {}

    /** From the best sign of the table to the weakest. Notes on a cover sheet are often in two columns. */
    private static final List<Predicate<Look>> SIGNS = List.of(
            look -> look.tab.visible() && look.fits,
            look -> look.fits,
            look -> look.tab.visible() && look.columns >= 3,
            look -> look.tab.visible() && look.columns >= 2);

    private final Workbook book;
    private final HeaderFinder finder;
    private final List<Tab> withCells;

    private SheetChoice(Workbook book, HeaderFinder finder) {
        this.book = book;
        this.finder = finder;
        withCells = book.tabs().stream().filter(Tab::hasCells).toList();
    }

    /** The sheet that is named or numbered; or else the only one with the usual headings, or with a table at all. */
    static Tab of(Workbook book, HeaderFinder finder, Optional<String> wanted) throws IOException {
        var choice = new SheetChoice(book, finder);
        if (choice.withCells.isEmpty()) {
            throw new FileException(book.name() + " has no sheet of cells.");
        }
        return wanted.isPresent() ? choice.named(wanted.get()) : choice.recognised();
    }

    private Tab named(String wanted) throws IOException {
        List<Tab> all = book.tabs();
        int number = Numbers.plainWhole(wanted);
        Optional<Tab> found = all.stream()
                .filter(tab -> tab.name().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .or(() -> number >= 1 && number <= all.size() ? Optional.of(all.get(number - 1)) : Optional.empty());
        if (found.isPresent() && found.get().hasCells()) {
            return found.get();
        }
        Optional<String> near =
                Spelling.nearest(wanted, withCells.stream().map(Tab::name).toList());
        throw new FileException(
                book.name() + ": "
                        + (found.isPresent()
                                ? "sheet " + Phrases.quoted(found.get().name()) + " is a chart, and has no cells."
                                : "there is no sheet " + Phrases.quoted(wanted) + ".")
                        + " The sheets are " + names() + ".",
                List.of("--sheet", near.isPresent() ? near.get() : largest(candidates())));
    }

    private Tab recognised() throws IOException {
        if (withCells.size() == 1) {
            return withCells.get(0);
        }
        List<Look> candidates = candidates();
        if (candidates.size() == 1) {
            return candidates.get(0).tab;
        }
        throw new FileException(
                book.name() + " has the sheets " + names() + ", and "
                        + (candidates.get(0).fits ? "several have" : "none has")
                        + " the usual headings. Choose one with --sheet.",
                List.of("--sheet", largest(candidates)));
    }

    /** The sheets with the best sign that any has; all, if none has any. */
    private List<Look> candidates() throws IOException {
        var looks = new ArrayList<Look>();
        for (Tab tab : withCells) {
            List<List<String>> head = XlsxSheet.head(book, tab);
            looks.add(new Look(tab, finder.fits(head), finder.columnsOfTable(head)));
        }
        return SIGNS.stream()
                .map(sign -> looks.stream().filter(sign).toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(looks);
    }

    private static String largest(List<Look> looks) {
        return looks.stream()
                .map(Look::tab)
                .max(Comparator.comparingLong(Tab::size))
                .orElseThrow()
                .name();
    }

    private String names() {
        return Phrases.listed(
                withCells.stream()
                        .map(tab -> tab.name() + (tab.visible() ? "" : " (hidden)"))
                        .toList(),
                12);
    }
}
