package io.flowreel.files.internal.workbooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Read;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.SheetOptions;
import io.flowreel.files.internal.sheets.Sheets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SheetChoiceTest {
    private static final String USUAL = Book.rows("patient,event,time\n1,a,2");
    private static final String UNUSUAL = Book.rows("Spell,Ward,InTS\n1,Elm,2");

    private static String chosen(Book book, Optional<String> wanted) {
        var options = new SheetOptions(Read.USUAL.expected(), wanted, Optional.empty(), (char) 0, List.of());
        return Sheets.read(Read.source(book.bytes()), options, Sheet::format);
    }

    @Test
    void theOnlyVisibleTableIsUsedWhateverItsHeadings() {
        var book = new Book()
                .sheet("Cover", Book.rows("Ward report\nAuthor,Informatics\nPeriod,May"))
                .tab("Graph", "visible", "chartsheet")
                .sheet("Lists", "hidden", UNUSUAL, "")
                .sheet("Spells", UNUSUAL)
                .sheet("Sheet3", "");
        assertThat(chosen(book, Optional.empty())).isEqualTo("Excel, sheet \"Spells\"");
        assertThat(chosen(book, Optional.of("3"))).isEqualTo("Excel, sheet \"Lists\"");
        FileException chart = assertThrows(FileException.class, () -> chosen(book, Optional.of("graph")));
        assertThat(chart).hasMessageContaining("\"Graph\" is a chart");
        assertThat(chart.remedy()).containsExactly("--sheet", "Spells");
    }

    @Test
    void aHiddenCopyGivesWayToTheVisibleSheet() {
        var book = new Book().sheet("Old", "veryHidden", USUAL, "").sheet("New", USUAL);
        assertThat(chosen(book, Optional.empty())).endsWith("\"New\"");
    }

    @Test
    void amongSeveralTablesTheLargestIsOffered() {
        var book = new Book().sheet("Totals", UNUSUAL).sheet("Spells", UNUSUAL + Book.rows("2,Oak,3"));
        FileException refusal = Read.refusal(book.bytes());
        assertThat(refusal).hasMessageContaining("Totals, Spells, and none has the usual headings");
        assertThat(refusal.remedy()).containsExactly("--sheet", "Spells");
        assertThat(assertThrows(FileException.class, () -> chosen(book, Optional.of("total")))
                        .remedy())
                .containsExactly("--sheet", "Totals");
    }
}
