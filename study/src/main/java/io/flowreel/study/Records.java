package io.flowreel.study;

import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.study.internal.documents.TableFile;
import java.nio.file.Path;
import java.util.List;

/** Reads a table of inputs, such as a case mix or a waiting list. */
public final class Records {
    private Records() {}

    /**
     * A record for each row of a file of CSV, xlsx, JSON records or Parquet. Each component comes from the column of its
     * name, and may be of any type that a parameter may. Other columns are passed over. A blank cell takes the default
     * from the record's constructor with no arguments, if it has one.
     *
     * @param file a name such as {@code inputs.xlsx#Beds} chooses a workbook's sheet
     * @throws InputException with the file, line and column of what cannot be used
     */
    public static <R extends Record> List<R> read(Path file, Class<R> type) {
        return InputErrors.reading(() -> TableFile.records(file, type));
    }
}
