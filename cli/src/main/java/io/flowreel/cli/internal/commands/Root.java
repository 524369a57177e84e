package io.flowreel.cli.internal.commands;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.flowreel.analysis.internal.maps.GraphLayout;
import io.flowreel.animation.internal.page.Page;
import io.flowreel.cli.internal.flags.OpenFlag;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.cli.internal.starting.CompletionCommand;
import io.flowreel.cli.internal.starting.DemoCommand;
import io.flowreel.cli.internal.starting.NewCommand;
import io.flowreel.core.internal.engines.Engine;
import io.flowreel.terminal.internal.flags.DecisionFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.SystemViewer;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;

/** The command with no subcommand, which lists them. */
@Command(
        name = "flowreel",
        description = "Simulates a service, logs it, and shows the log as an animation and a report.",
        footer = {
            "  flowreel demo --open",
            "  flowreel new surgery",
            "  flowreel run Clinic.java --vary nCubicles=3,7 --runs 100 --out out",
            "  flowreel animate visits.csv -o visits.html",
            "  flowreel animate --help"
        })
public final class Root extends Job {
    /** A command. If it opens, it takes {@code --open} for what it gives to {@link Terminal#show} or {@link Terminal#tell}. */
    private record Entry(String group, String name, boolean opens, Function<Terminal, Job> job) {}

    private static final String DATA = "Look at data";
    private static final String BUILD = "Build a model";
    private static final String DECIDE = "Decide";
    private static final String SHOW = "Show";

    /** Every command, in the order of the help. */
    private static final List<Entry> COMMANDS = List.of(
            new Entry(DATA, "check", false, CheckCommand::new),
            new Entry(DATA, "report", true, ReportCommand::new),
            new Entry(DATA, "dfg", true, DfgCommand::new),
            new Entry(DATA, "convert", false, ConvertCommand::new),
            new Entry(BUILD, "new", false, NewCommand::new),
            new Entry(BUILD, "fit", true, FitCommand::new),
            new Entry(BUILD, "validate", true, ValidateCommand::new),
            new Entry(BUILD, "run", true, RunCommand::new),
            new Entry(DECIDE, "search", true, SearchCommand::new),
            new Entry(DECIDE, "sensitivity", true, SensitivityCommand::new),
            new Entry(SHOW, "demo", true, DemoCommand::new),
            new Entry(SHOW, "animate", true, AnimateCommand::new),
            new Entry(SHOW, "explore", true, ExploreCommand::new),
            new Entry(SHOW, "serve", true, ServeCommand::new),
            new Entry(SHOW, "snapshots", false, SnapshotsCommand::new),
            new Entry("Set up", "completion", false, Root::completion));

    private static final List<String> DRAWING = List.of("demo", "run", "animate", "snapshots", "report");
    private static final List<String> REPORTING = List.of("demo", "run", "report");

    @Option(
            names = {"-V", "--version"},
            description = "Show the version, the JDK and the engine")
    boolean version;

    private Root(Terminal terminal) {
        super(terminal);
    }

    public static int execute(Terminal terminal, String... args) {
        return execute(terminal, new SystemViewer(), args);
    }

    /** Runs a command line, with something else to open its result. */
    public static int execute(Terminal terminal, Terminal.Viewer viewer, String... args) {
        String first = args.length == 0 ? "--help" : args[0];
        if (DRAWING.contains(first)) {
            var preparing = new Thread(() -> prepare(first, List.of(args)), "flowreel-start-up");
            preparing.setDaemon(true);
            preparing.start();
        }
        // Describing a subcommand takes time, so only those that can be needed are described.
        List<Entry> named =
                COMMANDS.stream().filter(entry -> entry.name.equals(first)).toList();
        List<Entry> needed = named.isEmpty() && !List.of("-V", "--version").contains(first) ? COMMANDS : named;
        return execute(described(needed, terminal, viewer), terminal, args.length == 0 ? new String[] {first} : args);
    }

    /** Loads what a command will need later, while the command itself is being read. */
    private static void prepare(String command, List<String> args) {
        if (!args.contains("--no-animations")) {
            Page.prepare();
        }
        if (REPORTING.contains(command)) {
            GraphLayout.prepare();
        }
    }

    private static CommandLine described(List<Entry> entries, Terminal terminal, Terminal.Viewer viewer) {
        var root = new CommandLine(new Root(terminal));
        for (Entry entry : entries) {
            var open = new OpenFlag();
            var command = new CommandLine(entry.job.apply(open.over(terminal, viewer)));
            if (entry.opens) {
                command.addMixin("open", open);
            }
            if (entry.group.equals(DECIDE)) {
                DecisionFlags.fit(command.getCommandSpec());
            }
            if (command.getMixins().get("picture") instanceof PictureFlags picture) {
                picture.addTo(command.getCommandSpec());
            }
            if (command.getMixins().get("reading") instanceof ReadFlags reading) {
                reading.addTo(command.getCommandSpec());
            }
            root.addSubcommand(entry.name, command);
        }
        root.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
        root.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> grouped(entries, help));
        return root;
    }

    private static String grouped(List<Entry> entries, Help help) {
        int width = help.commandSpec().usageMessage().width();
        Help.TextTable table = Help.TextTable.forColumns(
                help.colorScheme(),
                new Help.Column(15, 0, Help.Column.Overflow.SPAN),
                new Help.Column(width - 15, 0, Help.Column.Overflow.WRAP));
        String group = "";
        for (Entry entry : entries) {
            if (!entry.group.equals(group)) {
                group = entry.group;
                table.addEmptyRow();
                table.addRowValues(group + ":");
            }
            table.addRowValues(
                    "  " + entry.name,
                    requireNonNull(help.subcommands().get(entry.name))
                            .commandSpec()
                            .usageMessage()
                            .description()[0]);
        }
        return table.toString();
    }

    private static Job completion(Terminal terminal) {
        return new CompletionCommand(terminal, () -> described(COMMANDS, terminal, terminal.viewer()));
    }

    @Override
    public void run() {
        terminal.say(
                "flowreel " + requireNonNullElse(Root.class.getPackage().getImplementationVersion(), "(unpackaged)")
                        + " on Java " + Runtime.version().feature() + ", with processes on " + Engine.Kind.chosen());
    }
}
