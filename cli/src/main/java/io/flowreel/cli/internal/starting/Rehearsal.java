package io.flowreel.cli.internal.starting;

import io.flowreel.cli.internal.commands.Root;
import io.flowreel.terminal.internal.output.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands in a folder, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        String folder = args[0] + "/";
        Path model = Files.writeString(Path.of(folder, "Rehearsed.java"), """
public record Rehearsed(int clerks) implements io.flowreel.core.Model {
  public Rehearsed() { this(2); }
  public void build(io.flowreel.core.Simulation sim) { new io.flowreel.examples.EmergencyDepartment().build(sim); }
}
""");
        String log = folder + "logs/run-1.csv";
        Stream.of(
                        List.of("--version"),
                        List.of("run", model.toString(), "--runs", "2", "--out", folder),
                        List.of(
                                "run",
                                model.toString(),
                                "--vary",
                                "clerks=1,2",
                                "--runs",
                                "2",
                                "--no-logs",
                                "--no-animations",
                                "--out",
                                folder),
                        List.of("run", "clinic", "--runs", "2", "--out", folder),
                        List.of("animate", log, "-o", folder + "a.html", "--save-layout", folder + "layout.csv"),
                        List.of("animate", log, "-o", folder + "a.html", "--layout", folder + "layout.csv"),
                        List.of("snapshots", log, "--layout", folder + "layout.csv"),
                        List.of("dfg", log, "--out", folder),
                        List.of("check", log),
                        List.of("report", log, "--out", folder))
                .forEach(command -> Root.execute(Terminal.ofProcess(), command.toArray(String[]::new)));
        ShortRuns.ofUser().took(1);
    }
}
