package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.parquet.ParquetFile;
import io.flowreel.files.internal.text.Phrases;
import java.io.IOException;

/** A Parquet file. Its "lines" are its rows, from 1. */
final class ParquetSheet extends Sheet {
    private final ParquetFile file;

    private ParquetSheet(String name, ParquetFile file) {
        super(name, "Parquet");
        this.file = file;
        headings = file.headings();
        if (!file.leftOut().isEmpty()) {
            notes.add(name + " has columns of lists or maps, which were left out: "
                    + Phrases.listed(
                            file.leftOut().stream().map(Phrases::quoted).toList(), 12) + ".");
        }
    }

    static Sheet open(Source source) throws IOException {
        return new ParquetSheet(source.name(), ParquetFile.open(source));
    }

    @Override
    boolean readRow() throws IOException {
        while (file.next()) {
            cells.clear(file.row());
            for (int column = 0; column < headings.size(); column++) {
                String text = file.cell(column);
                cells.set(column, file.isFraction(column) ? decimals.unmistakable(text) : text, true);
            }
            if (cells.width() > 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
