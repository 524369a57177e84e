package io.flowreel.terminal.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Watcher;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;

/** Where a command reads and writes. Results go to {@code out}; warnings, progress and errors to {@code err}. */
public record Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive) {
    private static final int MOST_WARNINGS = 12;

    @SuppressWarnings("SystemConsoleNull") // on JDK 22 to 24 a bar may then be drawn into a file, which is harmless
    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
                System.console() != null);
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
    }

    public void warn(Collection<String> warnings) {
        List<String> distinct = warnings.stream().distinct().toList();
        distinct.stream().limit(MOST_WARNINGS).forEach(warning -> err.println("Warning: " + warning));
        if (distinct.size() > MOST_WARNINGS) {
            err.println("There are " + (distinct.size() - MOST_WARNINGS) + " more warnings.");
        }
    }
}
