package io.flowreel.cli.internal;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows how far long work has got: as a bar at a terminal, and otherwise as an occasional line. */
final class Progress implements AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000L;
    private static final long NANOS_BETWEEN_LINES = 5_000_000_000L;

    private final Terminal terminal;
    private final String task;
    private final int total;
    private long since = System.nanoTime();
    private int done;
    private @Nullable ProgressBar bar;

    Progress(Terminal terminal, String task, int total) {
        this.terminal = terminal;
        this.task = task;
        this.total = total;
    }

    void step() {
        done++;
        long waited = System.nanoTime() - since;
        if (bar != null) {
            bar.stepTo(done);
        } else if (done < total && terminal.interactive() && waited > QUIET_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ofNanos(waited))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(150)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> terminal.err().printf("\r%s", line), 76))
                    .build();
        } else if (done < total && waited > NANOS_BETWEEN_LINES) {
            terminal.err().println(task + ": " + done + " of " + total + " (" + 100L * done / total + "%)");
            since += waited;
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            terminal.err().println();
        }
    }
}
