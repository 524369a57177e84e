package io.flowreel.logging.internal.guessing;

import static io.flowreel.logging.internal.options.ReadOption.TIME_COL;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The columns that have been chosen so far, and the question to ask where none can be. */
final class Choices {
    final Mapping mapping = new Mapping();
    final Preview preview;
    final ReadSettings settings;
    final NameFinder names;
    private final Sheet sheet;

    Choices(Preview preview, ReadSettings settings) {
        this.preview = preview;
        this.settings = settings;
        sheet = preview.sheet;
        names = new NameFinder(preview);
    }

    boolean isGiven(ReadOption option) {
        return settings.has(option)
                && (!settings.is(option, ReadOption.NONE) || sheet.headings().contains(ReadOption.NONE));
    }

    boolean has(ReadOption option) {
        return mapping.column(option) >= 0;
    }

    void find(ReadOption option, Supplier<Optional<Sample>> finder) {
        if (!settings.has(option) && !has(option)) {
            finder.get().ifPresent(sample -> mapping.columns.put(option, preview.take(sample).index));
        }
    }

    Optional<Sample> nearest(String heading) {
        return Spelling.nearest(heading, preview.free().map(Sample::name).toList())
                .flatMap(preview::headed);
    }

    /** Says that a column is missing, with the likeliest as the remedy, or else that there is none. */
    FileException ask(String column, ReadOption option, Optional<Sample> likeliest) {
        String message = String.valueOf(sheet.missing(
                        column,
                        " Name the right one with " + option.flag()
                                + (option == TIME_COL ? ", or with --start-col and --end-col." : "."))
                .getMessage());
        return new FileException(
                message, List.of(option.flag(), likeliest.map(Sample::name).orElse(ReadOption.NONE)));
    }
}
