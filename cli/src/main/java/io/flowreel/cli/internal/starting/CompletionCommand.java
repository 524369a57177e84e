package io.flowreel.cli.internal.starting;

import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code flowreel completion}. */
@Command(
        description = "Print a script with which your shell completes commands and options.",
        footer = {
            "  eval \"$(flowreel completion bash)\"                                 in ~/.bashrc",
            "  eval \"$(flowreel completion zsh)\"                                  in ~/.zshrc",
            "  flowreel completion powershell | Out-String | Invoke-Expression    in $PROFILE"
        })
public final class CompletionCommand extends Job {
    enum Shell {
        BASH,
        ZSH,
        POWERSHELL
    }

    @CommandLine.Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash (default), zsh or powershell")
    Shell shell = Shell.BASH;

    private final Supplier<CommandLine> whole;

    /** Takes what describes the command with all its subcommands. */
    public CompletionCommand(Terminal terminal, Supplier<CommandLine> whole) {
        super(terminal);
        this.whole = whole;
    }

    @Override
    public void run() {
        CommandLine root = whole.get();
        terminal.say(
                switch (shell) {
                    case BASH -> AutoComplete.bash("flowreel", root);
                    // zsh runs bash's script. Under eval, its alias for what zsh lacks would be found but not expanded.
                    case ZSH -> AutoComplete.bash("flowreel", root).replace("alias compopt=complete", "");
                    case POWERSHELL -> powerShell(root);
                });
    }

    private static String powerShell(CommandLine root) {
        var table = new ArrayList<>(List.of(row("", root)));
        root.getSubcommands().forEach((name, command) -> table.add(row(name, command)));
        return Template.filled("completion.ps1", Map.of("words", String.join("\n", table)));
    }

    private static String row(String name, CommandLine command) {
        Stream<String> options = command.getCommandSpec().options().stream()
                .filter(option -> !option.hidden())
                .map(CommandLine.Model.OptionSpec::longestName);
        return Stream.concat(command.getSubcommands().keySet().stream(), options)
                .collect(Collectors.joining(" ", "    '" + name + "' = '", "'"));
    }
}
