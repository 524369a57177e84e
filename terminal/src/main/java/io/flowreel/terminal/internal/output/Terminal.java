package io.flowreel.terminal.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Watcher;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Where a command reads and writes. Results go to {@code out}; warnings, progress and errors to {@code err}. */
public record Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive, Viewer viewer) {
    private static final int MOST_WARNINGS = 12;

    /** What is handed a command's result. */
    public interface Viewer {
        void show(URI address) throws IOException;
    }

    /** A terminal that opens nothing. */
    public Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive) {
        this(in, out, err, interactive, address -> {});
    }

    @SuppressWarnings("SystemConsoleNull") // on JDK 22 to 24 a bar may then be drawn into a file, which is harmless
    public static Terminal ofProcess() {
        Console console = System.console();
        // A console of Windows shows its own code page. Files and pipes get UTF-8 everywhere.
        Charset charset = console != null && File.separatorChar == '\\' ? console.charset() : UTF_8;
        return new Terminal(
                System.in,
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset), 1 << 16),
                new PrintWriter(new OutputStreamWriter(System.err, charset), true),
                console != null);
    }

    public Terminal with(Viewer other) {
        return new Terminal(in, out, err, interactive, other);
    }

    public Watcher watcher() {
        return (task, total) -> new Progress(this, task, total);
    }

    public void say(String text) {
        try {
            out.write(text + "\n");
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void tell(Experiment.Result result) {
        warn(result.warnings());
        say(result.summary() + "\n\nOpen " + result.file());
        show(result.file());
    }

    /** Opens a command's result, if the user asked for that. */
    public void show(Path file) {
        show(file.toAbsolutePath().normalize().toUri());
    }

    /** The work is done whether or not it can be shown, so a failure is only a warning. */
    public void show(URI address) {
        try {
            viewer.show(address);
        } catch (IOException e) {
            warn(List.of(
                    "It could not be opened: " + e.getMessage() + ". Open it yourself, or name a browser in BROWSER."));
        }
    }

    public void warn(Collection<String> warnings) {
        List<String> distinct = warnings.stream().distinct().toList();
        distinct.stream().limit(MOST_WARNINGS).forEach(warning -> err.println("Warning: " + warning));
        if (distinct.size() > MOST_WARNINGS) {
            err.println("There are " + (distinct.size() - MOST_WARNINGS) + " more warnings.");
        }
    }
}
