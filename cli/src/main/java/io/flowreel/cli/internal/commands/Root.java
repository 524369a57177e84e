package io.flowreel.cli.internal.commands;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.page.Page;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.core.internal.engines.Engine;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command with no subcommand, which lists them. */
@Command(
        name = "flowreel",
        description = "Simulates a service, logs it, and shows the log as an animation and a report.",
        commandListHeading = "%nCommands:%n",
        footer = {
            "  flowreel demo",
            "  flowreel run Clinic.java --vary nCubicles=3,7 --runs 100 --out out",
            "  flowreel animate visits.csv -o visits.html",
            "  flowreel animate --help"
        })
public final class Root extends Job {
    private static final List<String> NAMES = List.of(
            "demo",
            "run",
            "fit",
            "validate",
            "search",
            "sensitivity",
            "explore",
            "serve",
            "animate",
            "snapshots",
            "dfg",
            "report",
            "check",
            "convert");
    private static final List<String> DRAWING = List.of("demo", "run", "animate", "snapshots", "report");

    @Option(
            names = {"-V", "--version"},
            description = "Show the version, the JDK and the engine")
    boolean version;

    private Root(Terminal terminal) {
        super(terminal);
    }

    public static int execute(Terminal terminal, String... args) {
        var root = new CommandLine(new Root(terminal));
        String first = args.length == 0 ? "--help" : args[0];
        if (DRAWING.contains(first)) {
            var preparing = new Thread(Page::prepare, "flowreel-start-up");
            preparing.setDaemon(true);
            preparing.start();
        }
        // Describing a subcommand takes time, so only those that can be needed are described.
        for (String name : NAMES.contains(first)
                ? List.of(first)
                : List.of("-V", "--version").contains(first) ? List.<String>of() : NAMES) {
            var command = new CommandLine(subcommand(name, terminal));
            if (command.getMixins().get("picture") instanceof PictureFlags picture) {
                picture.addTo(command.getCommandSpec());
            }
            if (command.getMixins().get("reading") instanceof ReadFlags reading) {
                reading.addTo(command.getCommandSpec());
            }
            root.addSubcommand(name, command);
        }
        return execute(root, terminal, args.length == 0 ? new String[] {first} : args);
    }

    private static Job subcommand(String name, Terminal terminal) {
        return switch (name) {
            case "demo" -> new DemoCommand(terminal);
            case "run" -> new RunCommand(terminal);
            case "fit" -> new FitCommand(terminal);
            case "validate" -> new ValidateCommand(terminal);
            case "search" -> new SearchCommand(terminal);
            case "sensitivity" -> new SensitivityCommand(terminal);
            case "explore" -> new ExploreCommand(terminal);
            case "serve" -> new ServeCommand(terminal);
            case "animate" -> new AnimateCommand(terminal);
            case "snapshots" -> new SnapshotsCommand(terminal);
            case "dfg" -> new DfgCommand(terminal);
            case "report" -> new ReportCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            default -> new ConvertCommand(terminal);
        };
    }

    @Override
    public void run() {
        terminal.say(
                "flowreel " + requireNonNullElse(Root.class.getPackage().getImplementationVersion(), "(unpackaged)")
                        + " on Java " + Runtime.version().feature() + ", with processes on " + Engine.Kind.chosen());
    }
}
