package io.flowreel.terminal.internal.output;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.ModelException;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.report.Report;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has: a terminal, help, and one way of turning failures into messages and an exit status. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        optionListHeading = "%nOptions:%n",
        parameterListHeading = "%n",
        footerHeading = "%nExamples:%n")
public abstract class Job implements Runnable {
    private static final int MOST_FRAMES = 25;

    protected final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Show this help")
    boolean help;

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    protected Job(Terminal terminal) {
        this.terminal = terminal;
    }

    protected List<String> arguments() {
        return requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
    }

    /** A report with this command among its methods. The page is passed around, so it names no folder. */
    protected Report withCommand(Report report) {
        var words = new ArrayList<String>();
        List<String> given = arguments();
        for (int i = 0; i < given.size(); i++) {
            String word = given.get(i);
            if (word.matches("--(out|threads|logs|save-reading)(=.*)?")) {
                i += word.contains("=") ? 0 : 1;
            } else if (!word.matches("--open(=.*)?")) {
                words.add(word.replaceFirst(
                        "^((?:[^=/\\\\]*=)*)(?:[A-Za-z]:|~|\\.\\.)?[/\\\\](?:.*[/\\\\](?=.))?", "$1"));
            }
        }
        return report.method(
                "6.1 To run it again",
                "flowreel " + (requireNonNull(spec).parent() == null ? "run " : "") + Phrases.asArguments(words)
                        + " --out results");
    }

    /** Parses the arguments for a command, runs it, and returns the exit status. */
    public static int execute(CommandLine command, Terminal terminal, String... args) {
        var out = new PrintWriter(terminal.out());
        command.setOut(out)
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Double.class, Job::number)
                .registerConverter(Path.class, Job::path)
                .setParameterExceptionHandler((failure, given) -> {
                    terminal.err().println(failure.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err());
                    terminal.err()
                            .println("For the options, run: "
                                    + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help");
                    return 2;
                })
                .setExecutionExceptionHandler(
                        (failure, ignored, parsed) -> report(failure, terminal.err(), parsed.originalArgs()));
        try {
            return command.execute(args);
        } catch (OutOfMemoryError exhausted) {
            terminal.err()
                    .println(
                            "Flowreel ran out of memory with "
                                    + (Runtime.getRuntime().maxMemory() >> 20)
                                    + " MB. Give it more: set FLOWREEL_OPTS to -Xmx8g, or run java -Xmx8g -jar flowreel.jar ...");
            return 2;
        } catch (LinkageError | StackOverflowError | AssertionError failure) {
            return report(failure, terminal.err(), List.of(args));
        } finally {
            out.flush();
        }
    }

    private static Double number(String text) {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw new CommandLine.TypeConversionException(Phrases.quoted(text) + " is not a number");
        }
        return value;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(noPath(e));
        }
    }

    /** Windows has no file with a wildcard in its name, so one that reaches us has matched nothing. */
    private static String noPath(InvalidPathException name) {
        return Phrases.quoted(name.getInput())
                + (name.getInput().matches("(?s).*[*?].*")
                        ? " matches no file. A wildcard works only in the last part of a name, and outside quotes."
                        : " cannot be the name of a file: " + name.getReason() + ".");
    }

    /** Says what went wrong, and returns the exit status for it. */
    public static int report(Throwable failure, PrintWriter err, List<String> args) {
        if (failure.getCause() instanceof FileException asking
                && !asking.remedy().isEmpty()) {
            String message = String.valueOf(asking.getMessage());
            int end = args.contains("--") ? args.indexOf("--") : args.size();
            List<String> again = Stream.of(args.subList(0, end), asking.remedy(), args.subList(end, args.size()))
                    .flatMap(List::stream)
                    .toList();
            err.println(message.substring(0, message.lastIndexOf(FileException.REMEDY)) + FileException.REMEDY
                    + "flowreel " + Phrases.asArguments(again));
            return 2;
        }
        if (failure instanceof InputException || failure instanceof FileException) {
            err.println(failure.getMessage());
            return 2;
        }
        if (failure instanceof InvalidPathException name) {
            err.println(noPath(name));
            return 2;
        }
        if (failure instanceof UncheckedIOException unchecked) {
            String reason = String.valueOf(requireNonNull(unchecked.getCause()).getMessage());
            if (reason.contains("Broken pipe")) { // whoever was reading has all that they want
                return 0;
            }
            err.println("The output cannot be written: " + reason + ".");
            return 2;
        }
        err.println(
                failure instanceof ModelException
                        ? failure.getMessage()
                        : "Something unexpected went wrong, in the model or in Flowreel: " + failure);
        Arrays.stream(failure.getStackTrace())
                .takeWhile(frame -> !frame.getClassName()
                        .matches(
                                "(picocli|io\\.flowreel\\.(cli|terminal|study\\.internal\\.(running|exploring)))\\..*"))
                .limit(MOST_FRAMES)
                .forEach(frame -> err.println("\tat " + frame));
        Stream.iterate(
                        failure instanceof ModelException
                                ? requireNonNull(failure.getCause()).getCause()
                                : failure.getCause(),
                        Objects::nonNull,
                        Throwable::getCause)
                .limit(3)
                .forEach(cause -> err.println("Caused by: " + cause));
        return 1;
    }

    /** Refuses to write over what is being read. */
    public static void requireApart(Path output, Stream<@Nullable Path> inputs) {
        inputs.filter(Objects::nonNull)
                .filter(input -> Files.exists(input) && Files.exists(output))
                .forEach(input -> {
                    try {
                        if (Files.isSameFile(input, output)) {
                            throw new InputException(output + " is also being read. Give the output another name.");
                        }
                    } catch (IOException e) {
                        throw FileErrors.reading(input.toString(), e);
                    }
                });
    }
}
