package io.flowreel.cli.internal.flags;

import io.flowreel.cli.internal.terminal.Terminal;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.internal.columns.Timeline;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a log. */
public final class ReadFlags {
    /** What marks the fraction of a number. */
    enum Mark {
        POINT,
        COMMA
    }

    private static final long LARGE_FILE = 100L << 20;

    @Option(names = "--entity-col", paramLabel = "NAME", description = "Column of entity ids")
    @Nullable
    String entity;

    @Option(names = "--event-col", paramLabel = "NAME", description = "Column of events")
    @Nullable
    String event;

    @Option(names = "--time-col", paramLabel = "NAME", description = "Column of times")
    @Nullable
    String time;

    @Option(names = "--type-col", paramLabel = "NAME", description = "Column of event types")
    @Nullable
    String type;

    @Option(names = "--resource-id-col", paramLabel = "NAME", description = "Column of unit ids")
    @Nullable
    String unit;

    @Option(names = "--run-col", paramLabel = "NAME", description = "Column of run numbers")
    @Nullable
    String run;

    @Option(names = "--pathway-col", paramLabel = "NAME", description = "Column of pathways")
    @Nullable
    String pathway;

    @Option(
            names = "--start-col",
            paramLabel = "NAME",
            description = "Column of starts, where each row has a start and an end")
    @Nullable
    String start;

    @Option(names = "--end-col", paramLabel = "NAME", description = "Column of ends")
    @Nullable
    String end;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description =
                    "Unit that numbers are in and date-times become: seconds, minutes (default), hours, days or weeks")
    @Nullable
    String timeUnit;

    @Option(
            names = "--date-format",
            paramLabel = "FORMAT",
            description = "dmy, mdy, or a pattern such as \"dd.MM.yyyy HH:mm\"")
    @Nullable
    String dateFormat;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "Decimal mark, where the file leaves it in doubt")
    @Nullable
    Mark decimal;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Sheet of a workbook, by name or number")
    @Nullable
    String sheet;

    @Option(names = "--node-names", paramLabel = "A,B", description = "Names for the nodes of Ciw's records")
    @Nullable
    String nodes;

    /** Reads a file, or standard input for "-". */
    public EventLog read(Path file, Terminal terminal) {
        if (file.toString().equals("-")) {
            return EventLog.read(terminal.in(), "standard input", options());
        }
        if (file.toFile().length() > LARGE_FILE) {
            terminal.err().println("Reading " + file + " (" + (file.toFile().length() >> 20) + " MB)");
        }
        return EventLog.read(file, options());
    }

    /** Reads one run of a file, or all of them if none is named. */
    public EventLog read(Path file, @Nullable String ofRun, Terminal terminal) {
        EventLog log = read(file, terminal);
        return ofRun == null ? log : log.run(ofRun);
    }

    private ReadOptions options() {
        if ((start == null) != (end == null)) {
            throw new InputException("--start-col and --end-col go together. Give both.");
        }
        ReadOptions options = ReadOptions.defaults();
        options = entity == null ? options : options.entityColumn(entity);
        options = event == null ? options : options.eventColumn(event);
        options = time == null ? options : options.timeColumn(time);
        options = type == null ? options : options.typeColumn(type);
        options = unit == null ? options : options.resourceIdColumn(unit);
        options = run == null ? options : options.runColumn(run);
        options = pathway == null ? options : options.pathwayColumn(pathway);
        options = start == null || end == null ? options : options.startAndEndColumns(start, end);
        options = timeUnit == null ? options : options.timeUnit(Timeline.unitNamed(timeUnit));
        options = dateFormat == null ? options : options.dateFormat(dateFormat);
        options = decimal == null ? options : options.decimalMark(decimal == Mark.POINT ? '.' : ',');
        options = sheet == null ? options : options.sheet(sheet);
        return nodes == null ? options : options.nodeNames(nodes.strip().split("\\s*,\\s*"));
    }
}
