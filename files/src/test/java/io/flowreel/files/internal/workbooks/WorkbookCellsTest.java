package io.flowreel.files.internal.workbooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.files.internal.sheets.Read;
import io.flowreel.files.internal.sheets.SheetOptions;
import io.flowreel.files.internal.sheets.Sheets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookCellsTest {
    private static final String HEADER = Book.rows("patient,event,time");

    /** A workbook with a cell at C2. */
    private static byte[] with(Book book, String cell) {
        return book.sheet("Data", HEADER + "<row><c><v>1</v></c><c/>" + cell + "</row>")
                .bytes();
    }

    private static String text(Book book, String cell) {
        return Read.rows(with(book, cell)).get(1).substring("1||".length());
    }

    private static String fault(Book book, String cell) {
        return Sheets.read(
                Read.source(with(book, cell)),
                Read.USUAL,
                sheet -> sheet.next() ? sheet.cell(2) + sheet.fault(2) : "?");
    }

    // 36526 is 1 January 2000.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [mm]                       | 0.125    | 3:00:00.000
            [ss]                       | 0.03125  | 0:45:00.000
            [h]:mm                     | 400.5    | 9612:00:00.000
            [h]:mm                     | -0.25    | -6:00:00.000
            46                         | 1.5      | 36:00:00.000
            mm:ss.0                    | 0.00001  | 0:00:00.864
            h:mm AM/PM                 | 0.75     | 18:00:00.000
            hh:mm                      | 36526.5  | 2000-01-01T12:00
            14                         | 36526    | 2000-01-01
            31                         | 36527    | 2000-01-02
            [$-809]dd mmmm yyyy;@      | 36526    | 2000-01-01
            dd/mm/yyyy                 | 36526.25 | 2000-01-01T06:00
            dd/mm/yyyy hh:mm           | 36526    | 2000-01-01T00:00
            dd/mm/yyyy                 | 1        | 1900-01-01
            dd/mm/yyyy                 | 2958465  | 9999-12-31
            0.0 "days"                 | 2.5      | 2.5
            [Red]#,##0_);General       | 36526    | 36526
            0.00E+00                   | 9.876543210987654E15 | 9876543210987654
            0                          | 123456789012345678   | 123456789012345678
            """)
    void aNumberIsWhatItsFormatSays(String format, String stored, String expected) {
        assertThat(text(new Book().format(format), "<c s='1'><v>" + stored + "</v></c>"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22     | 2031-05-06T07:08:09                   | 2031-05-06T07:08:09
            22     | 2031-05-06T07:29:59.99999999999680325 | 2031-05-06T07:30
            22     | 2031-05-06T07:08:09Z                  | 2031-05-06T07:08:09Z
            22     | 2031-05-06                            | 2031-05-06T00:00
            14     | 2031-05-06T00:00:00                   | 2031-05-06
            20     | 07:30:00                              | 7:30:00.000
            20     | 1899-12-30T07:30:00                   | 7:30:00.000
            [h]:mm | PT26H15M                              | 26:15:00.000
            """)
    void aStrictWorkbookHasIsoDates(String format, String stored, String expected) {
        assertThat(text(new Book().strict().format(format), "<c s='1' t='d'><v>" + stored + "</v></c>"))
                .isEqualTo(expected);
    }

    @Test
    void datesMayCountFrom1904() {
        var book = new Book().settings("<workbookPr date1904='true'/>").format("14");
        assertThat(text(book, "<c s='1'><v>366</v></c>")).isEqualTo("1905-01-01");
    }

    @Test
    void withNoStylesANumberIsANumber() {
        assertThat(text(new Book(), "<c s='3'><v>7.0999999999999996</v></c>")).isEqualTo("7.1");
    }

    @Test
    void richTextIsJoinedWithoutItsPronunciation() {
        var book = new Book()
                .part(
                        "sharedStrings",
                        "<sst><si><t/></si><si><r><rPr><b/></rPr><t>A &amp; </t></r><r><t>E_x0021_</t></r>"
                                + "<rPh><t>ay</t></rPh></si></sst>");
        assertThat(text(book, "<c t='s'><v>1</v></c>")).isEqualTo("A & E!");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><f>A2+1</f><v/></c>                 | cell C2 is a formula with no saved value. Open
            <c t='str'><f t='shared' si='0'/></c>  | cell C2 is a formula with no saved value. Open
            <c t='e'><f>X</f><v>#REF!</v></c>      | cell C2 holds the error "#REF!". Correct
            <c t='e'><v>#VALUE!</v></c>            | cell C2 holds the error "#VALUE!". Correct
            """)
    void aCellWithNoValueToTrustIsNamed(String cell, String fault) {
        assertThat(fault(new Book(), cell)).startsWith(fault);
        assertThatThrownBy(() -> Sheets.read(
                        Read.source(with(new Book(), cell)), Read.USUAL, sheet -> sheet.next() ? sheet.number(2) : 0))
                .hasMessageStartingWith("visits, line 2, column \"time\": " + fault);
    }

    @Test
    void missingAndEmptyResultsAreNoFaults() {
        assertThat(fault(new Book(), "<c t='e'><f>NA()</f><v>#N/A</v></c>")).isEqualTo("#N/A");
        assertThat(fault(new Book(), "<c t='str'><f>\"\"</f><v></v></c>")).isEmpty();
    }

    @Test
    void aZeroThatStandsInForAResultIsAFault() {
        String cell = "<c><f>A2+1</f><v>0</v></c>";
        assertThat(fault(new Book(), cell)).isEqualTo("0");
        assertThat(fault(new Book().settings("<calcPr fullCalcOnLoad='1'/>"), cell))
                .startsWith("cell C2 is a formula");
    }

    @Test
    void aStoredNumberIsNeverTakenForThousands() {
        var comma = new SheetOptions(List.of(), Optional.empty(), Optional.empty(), ',', List.of());
        double read = Sheets.read(
                Read.source(with(new Book(), "<c><v>1.125</v></c>")),
                comma,
                sheet -> sheet.next() ? sheet.number(2) : 0);
        assertThat(read).isEqualTo(1.125);
    }

    @Test
    void rowsAndCellsKeepTheirPlacesBelowAMergedTitle() {
        String rows = Book.rows("Ward report") + HEADER.replace("<row>", "<row r='4'>")
                + "<row r='7' hidden='1'><c r='B7'><v>2</v></c><c><v>3</v></c></row><row><c r='A8' t='b'><v>1</v></c></row>";
        byte[] bytes = new Book()
                .sheet(
                        "Data",
                        "visible",
                        rows,
                        "<mergeCells><mergeCell ref='A1:C2'/><mergeCell ref='B7:B8'/></mergeCells>")
                .bytes();
        assertThat(Read.rows(bytes)).containsExactly("patient|event|time", "|2|3", "true||");
        var lines = new ArrayList<Integer>();
        List<String> notes = Sheets.read(Read.source(bytes), Read.USUAL, sheet -> {
            while (sheet.next()) {
                lines.add(sheet.line());
            }
            return sheet.notes();
        });
        assertThat(lines).containsExactly(7, 8);
        assertThat(notes).hasSize(2);
        assertThat(String.join(" ", notes)).contains("1 row that is hidden", "such as B7:B8");
    }

    @Test
    void progressFollowsTheRows() {
        var shares = new ArrayList<Double>();
        byte[] bytes = new Book()
                .sheet("Data", HEADER + Book.rows("1,a,2").repeat(8000))
                .bytes();
        Read.rows(Read.source(bytes).watched(shares::add), Read.USUAL);
        assertThat(shares).isSorted().hasSizeGreaterThan(10).endsWith(1.0);
    }

    @Test
    void damageIsNamed() {
        assertThat(Read.refusal(with(new Book(), "<c t='s'><v>4</v></c>")))
                .hasMessageContainingAll("damaged workbook", "lacks the text of cell C2");
        assertThat(Read.refusal(with(new Book(), "<c>"))).hasMessageContaining("\"xl/Data.xml\" is not valid XML");
        assertThat(Read.refusal(with(new Book().part("styles", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"), "")))
                .hasMessageContaining("has a DOCTYPE");
        assertThat(Read.refusal(with(new Book(), "<c r='ZZZZZZZZZ2'/>"))).hasMessageContaining("number of columns");
    }
}
