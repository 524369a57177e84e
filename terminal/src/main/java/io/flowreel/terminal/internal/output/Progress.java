package io.flowreel.terminal.internal.output;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.study.internal.running.Watcher;
import java.util.function.LongSupplier;

/** Shows how far long work has got: as a bar at a terminal, and otherwise as an occasional line. */
public final class Progress implements Watcher.Steps {
    private static final int BAR_LENGTH = 30;
    private static final long NANOS_BETWEEN_BARS = 200_000_000L;
    private static final long NANOS_BETWEEN_LINES = 5_000_000_000L;

    private final Terminal terminal;
    private final String task;
    private final int total;
    private final LongSupplier nanos;
    private long since;
    private int done;
    private boolean drawn;
    private boolean ofShares;
    private String note = "";
    private int widest;

    public Progress(Terminal terminal, String task, int total) {
        this(terminal, task, total, System::nanoTime);
    }

    public Progress(Terminal terminal, String task, int total, LongSupplier nanos) {
        this.nanos = nanos;
        since = nanos.getAsLong();
        this.terminal = terminal;
        this.task = task;
        this.total = total;
    }

    @Override
    public void step() {
        moveTo(done + 1);
    }

    @Override
    public void note(String text) {
        note = text.isEmpty() ? "" : ". " + text;
    }

    /** Says what share of the work is done, where it has no steps to count. */
    public void reach(double share) {
        ofShares = true;
        moveTo((int) (share * total));
    }

    private void moveTo(int count) {
        done = count;
        long now = nanos.getAsLong();
        if (done == total
                ? !drawn
                : now - since < (terminal.interactive() ? NANOS_BETWEEN_BARS : NANOS_BETWEEN_LINES)) {
            return;
        }
        since = now;
        drawn = terminal.interactive();
        if (total == 0) {
            String line = task + ": " + Numbers.count(done, "run", "runs") + note;
            widest = Math.max(widest, line.length());
            terminal.err().print(drawn ? "\r" + line + " ".repeat(widest - line.length()) : line + "\n");
            terminal.err().flush();
            return;
        }
        int filled = (int) ((long) BAR_LENGTH * done / total);
        String percent = 100L * done / total + "%";
        String text = ofShares ? percent : done + " of " + total + " (" + percent + ")";
        terminal.err()
                .print(
                        drawn
                                ? "\r" + task + " [" + "=".repeat(filled) + " ".repeat(BAR_LENGTH - filled) + "] "
                                        + text
                                : task + ": " + text + "\n");
        terminal.err().flush();
    }

    @Override
    public void close() {
        if (drawn) {
            terminal.err().println();
        }
    }
}
