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
 * Remembers which {@code run} commands are short, for the launcher to ask before it starts one. Java's optimising compiler can take
 * ten seconds of processor time, and short work takes about half as long without it. No result depends on the answer.
 */
public final class ShortRuns {
    /** The processor time, on all cores together, at which that compiler has about paid for itself. */
    private static final long SHORT_MILLIS = 25_000;

    private static final int MOST_KEPT = 100;

    private final Path file;

    /** Stands for the command in its folder, whatever its number of runs and wherever it writes. */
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
        key = "#".concat(Integer.toHexString(words.hashCode()));
    }

    public static ShortRuns ofUser(String... args) {
        return new ShortRuns(CacheFolder.ofUser().resolve("short-runs"), args);
    }

    /** Exits with 0 if a command is known to be short. */
    public static void main(String[] args) {
        System.exit(ofUser(args).isShort() ? 0 : 1);
    }

    boolean isShort() {
        List<String> known = read();
        int at = known.indexOf(key);
        return at >= 0 && at + 1 < known.size() && runs > 0 && runs <= Numbers.plainWhole(known.get(at + 1));
    }

    /** Notes the processor time that the command took. Its start counts as if each run had its share, which errs towards long. */
    public void took(long millis) {
        List<String> known = read();
        int at = known.indexOf(key);
        if (at >= 0) {
            known.subList(at, Math.min(known.size(), at + 2)).clear();
        }
        known.addAll(0, List.of(key, Long.toString(runs * SHORT_MILLIS / Math.max(1, millis))));
        String text = String.join("\n", known.subList(0, Math.min(known.size(), 2 * MOST_KEPT)));
        try {
            AtomicFiles.writeText(file, out -> out.write(text));
        } catch (FileException notKept) {
            // It will be taken for long next time.
        }
    }

    /** Each command's key, and on the next line the most runs that are short. */
    private List<String> read() {
        try {
            return new ArrayList<>(Files.readAllLines(file));
        } catch (IOException none) {
            return new ArrayList<>();
        }
    }
}
