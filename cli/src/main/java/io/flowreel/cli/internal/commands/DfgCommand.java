package io.flowreel.cli.internal.commands;

import io.flowreel.analysis.MapOptions;
import io.flowreel.analysis.ProcessMap;
import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.LogCheck;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel dfg}. */
@Command(
        description = "Draw a log's process map: nodes.csv, edges.csv, map.svg and map.dot.",
        footer = {
            "  flowreel dfg visits.csv --out map",
            "  flowreel dfg visits.csv --min-frequency 20 --time median --left-to-right --out map"
        })
final class DfgCommand extends Job {
    @CommandLine.Parameters(paramLabel = "LOG", description = "A log, or - for standard input")
    Path file = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder to write into")
    Path out = Path.of("");

    @Option(names = "--run", paramLabel = "N", description = "Map one run, in place of all")
    @Nullable
    String run;

    @Option(
            names = "--time",
            paramLabel = "STATISTIC",
            description = "Time on the arrows: mean (default), median, max, min or standard_deviation")
    MapOptions.Time time = MapOptions.Time.MEAN;

    @Option(
            names = "--min-frequency",
            paramLabel = "N",
            description = "Draw just the paths taken at least N times; 1 draws all (a dense map is thinned)")
    @Nullable
    Integer frequency;

    @Option(
            names = "--min-probability",
            paramLabel = "0..1",
            description = "Draw just the paths with this share of what leaves their box")
    @Nullable
    Double probability;

    @Option(names = "--left-to-right", description = "Flow sideways, in place of downwards")
    boolean sideways;

    @Mixin
    ReadFlags reading = new ReadFlags();

    DfgCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        MapOptions options = MapOptions.defaults().time(time).leftToRight(sideways);
        options = frequency == null ? options : options.minFrequency(frequency);
        options = probability == null ? options : options.minProbability(probability);
        EventLog log = reading.read(file, run, terminal);
        ProcessMap.discoverDfg(log).write(out, options);
        terminal.warn(LogCheck.of(log).problems());
        terminal.say("Open " + out.resolve("map.svg") + ". Every path is in " + out.resolve("edges.csv"));
        terminal.show(out.resolve("map.svg"));
    }
}
