package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.workbooks.Workbook;
import io.flowreel.files.internal.workbooks.Worksheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** One sheet of an Excel workbook. Its lines are its row numbers, and its date cells are given in ISO form. */
final class XlsxSheet extends Sheet {
    private final Worksheet rows;
    private int headerLine;
    private boolean ended;

    private XlsxSheet(Workbook book, Workbook.Tab tab, Worksheet rows) {
        super(book.name(), "Excel, sheet " + Phrases.quoted(tab.name()));
        this.rows = rows;
    }

    /** Opens a sheet just below its header. It can be read for as long as the workbook's zip is open. */
    static Sheet open(Workbook book, Workbook.Tab tab, HeaderFinder finder) throws IOException {
        List<List<String>> head = head(book, tab);
        if (head.isEmpty()) {
            throw new FileException(book.name() + ": sheet " + Phrases.quoted(tab.name()) + " is empty.");
        }
        int header = finder.find(head);
        var sheet = new XlsxSheet(book, tab, book.read(tab));
        for (int i = 0; i <= header; i++) {
            sheet.readRow();
        }
        sheet.headings = head.get(header);
        sheet.headerLine = sheet.line();
        return sheet;
    }

    /** The first rows of a sheet that are not blank. */
    static List<List<String>> head(Workbook book, Workbook.Tab tab) throws IOException {
        var head = new ArrayList<List<String>>();
        try (var sheet = new XlsxSheet(book, tab, book.glance(tab))) {
            while (head.size() < HeaderFinder.ROWS && sheet.readRow()) {
                head.add(sheet.cells.toList());
            }
        }
        return head;
    }

    @Override
    boolean readRow() {
        if (!rows.next()) {
            notes.addAll(ended ? List.of() : rows.notes(headerLine));
            ended = true;
            return false;
        }
        cells.clear(rows.row());
        for (Worksheet.Cell cell : rows.cells()) {
            switch (cell.kind()) {
                case TEXT -> cells.set(cell.column(), cell.text(), false);
                case NUMBER -> cells.set(cell.column(), decimals.unmistakable(cell.text()), false);
                case FAULT -> {
                    cells.faults = cells.faults.isEmpty() ? new HashMap<>() : cells.faults;
                    cells.faults.put(cell.column(), cell.text());
                }
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
