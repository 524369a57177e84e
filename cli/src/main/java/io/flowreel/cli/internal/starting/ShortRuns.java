package io.flowreel.cli.internal.starting;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.terminal.internal.models.CacheFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Remembers which {@code run} commands are short, for the launchers to ask before they start one. Java's optimising compiler can take
 * ten seconds of processor time, and short work takes about half as long without it. No result depends on the answer.
 *
 * <p>Each line of the file has the most runs that are short, a space, and a command's key. The shell script reads it by itself.
 */
public final class ShortRuns {
    /** The processor time, on all cores together, at which that compiler has about paid for itself. */
    private static final long SHORT_MILLIS = 25_000;

    private static final int MOST_KEPT = 100;

    private final Path file;

    /** The folder and the command's words, but for its number of runs and where it writes. */
    private final String key;

    private long runs = 1;

    ShortRuns(Path file, String... args) {
        this.file = file;
        var words = new ArrayList<>(List.of(System.getProperty("user.dir")));
        for (int i = 0; i < args.length; i++) {
            words.add(args[i]);
            if (i + 1 < args.length && args[i].equals("--runs")) {
                runs = Numbers.plainWhole(args[++i]);
            } else if (args[i].equals("--out")) {
                i++;
            }
        }
        key = String.join(" ", words);
    }

    public static ShortRuns ofUser(String... args) {
        return new ShortRuns(CacheFolder.ofUser().resolve("short-runs"), args);
    }

    /** Exits with 0 if a command is known to be short. */
    public static void main(String[] args) {
        System.exit(ofUser(args).isShort() ? 0 : 1);
    }

    boolean isShort() {
        for (String line : read()) {
            if (isOwn(line)) {
                return runs > 0 && runs <= Numbers.plainWhole(line.substring(0, line.indexOf(' ')));
            }
        }
        return false;
    }

    private boolean isOwn(String line) {
        return line.substring(line.indexOf(' ') + 1).equals(key);
    }

    /** Notes the processor time that the command took. Its start counts as if each run had its share, which errs towards long. */
    public void took(long millis) {
        List<String> known = read();
        known.removeIf(this::isOwn);
        known.add(0, runs * SHORT_MILLIS / Math.max(1, millis) + " " + key);
        String text = String.join("\n", known.subList(0, Math.min(known.size(), MOST_KEPT))) + "\n";
        try {
            AtomicFiles.writeText(file, out -> out.write(text));
        } catch (FileException notKept) {
            // It will be taken for long next time.
        }
    }

    private List<String> read() {
        try {
            return new ArrayList<>(Files.readAllLines(file));
        } catch (IOException none) {
            return new ArrayList<>();
        }
    }
}
