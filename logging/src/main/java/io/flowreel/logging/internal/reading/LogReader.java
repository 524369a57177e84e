package io.flowreel.logging.internal.reading;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.SheetOptions;
import io.flowreel.files.internal.sheets.Sheets;
import io.flowreel.files.internal.sheets.TableSheet;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.extract.Repeats;
import io.flowreel.logging.internal.guessing.Guesser;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.shapes.CiwRecords;
import io.flowreel.logging.internal.shapes.Shape;
import io.flowreel.logging.internal.xes.XesReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import tech.tablesaw.api.Table;

/** The one reader of logs: turns a source of any format and shape into the rows of a log. */
public final class LogReader {
    private static final int MOST_QUESTIONS = 8;

    private LogReader() {}

    public static Rows read(Source source, ReadSettings settings) {
        return asking(settings, tried -> {
            var options = new SheetOptions(
                    Guesser.expected(tried),
                    tried.get(ReadOption.SHEET),
                    tried.get(ReadOption.ENCODING).map(Charset::forName),
                    tried.get(ReadOption.DECIMAL)
                            .map(mark -> mark.equals("point") ? '.' : ',')
                            .orElse((char) 0),
                    List.of(XesReader::open));
            return Sheets.read(source, options, sheet -> read(sheet, tried));
        });
    }

    public static Rows read(Table table, ReadSettings settings) {
        return asking(settings, tried -> {
            try {
                return read(new TableSheet(table), tried);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        });
    }

    /** Reads; or, if that is refused, goes on with each likely answer, so that one message has all that is missing. */
    private static Rows asking(ReadSettings settings, Function<ReadSettings, Rows> reading) {
        var questions = new ArrayList<String>();
        var answers = new ArrayList<String>();
        ReadSettings tried = settings;
        while (true) {
            Rows rows;
            try {
                rows = reading.apply(tried);
            } catch (FileException refusal) {
                List<String> remedy = refusal.remedy();
                if (questions.isEmpty() && remedy.isEmpty()) {
                    throw refusal;
                }
                if (remedy.isEmpty() || answers.contains(remedy.get(0)) || questions.size() == MOST_QUESTIONS) {
                    throw new FileException(String.join("\n", questions)
                            + (remedy.isEmpty()
                                    ? "\nWith " + Phrases.asArguments(answers) + ", " + refusal.getMessage()
                                    : ""));
                }
                questions.add(refusal.getMessage());
                answers.addAll(remedy);
                tried = tried.with(ReadOption.named(remedy.get(0)), remedy.get(1));
                continue;
            }
            if (questions.isEmpty()) {
                return rows;
            }
            throw new FileException(
                    String.join("\n", questions) + FileException.REMEDY + Phrases.asArguments(answers), answers);
        }
    }

    private static Rows read(Sheet sheet, ReadSettings given) throws IOException {
        if (sheet.headings().isEmpty()) {
            return new Rows();
        }
        if (CiwRecords.areIn(sheet)) {
            Set<ReadOption> stillUsed =
                    EnumSet.of(ReadOption.TIME_UNIT, ReadOption.RENAME, ReadOption.STRICT, ReadOption.ANONYMISE);
            Rows log = read(CiwRecords.asLog(sheet, given), given.without(option -> !stillUsed.contains(option)));
            log.origin = log.origin.withOptions(given.byName());
            return log;
        }
        ReadSettings settings = XesReader.standardColumns(sheet, given);
        Mapping mapping = Guesser.guess(sheet, settings);
        Extract extract = Extract.read(sheet, mapping, settings);
        int size = extract.rows.size();
        Repeats.find(extract);
        Shape shape = Shape.of(extract);
        Rows log = shape.toLog();
        extract.account.requireEnough(size, settings);
        extract.clock.finish(log);
        Oddities.report(extract, log);
        if (settings.isOn(ReadOption.ANONYMISE)) {
            Anonymiser.apply(extract, log);
        }
        log.origin = extract.account.close(size, ReadingInWords.of(extract, shape), given);
        return log;
    }
}
