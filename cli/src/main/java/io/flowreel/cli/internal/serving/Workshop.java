package io.flowreel.cli.internal.serving;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.flowreel.files.internal.text.Json;
import io.flowreel.report.internal.board.Knob;
import io.flowreel.study.internal.exploring.LiveStudy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link Worker} on the latest wish and the latest files, replaces one that does not answer, and holds the last good results. */
public final class Workshop implements AutoCloseable {
    private static final long LOOK_MILLIS = 150;
    private static final Duration TO_STOP_RUNNING = Duration.ofSeconds(1);
    private static final Duration TO_STOP_LOADING = Duration.ofSeconds(10);

    /** A model's own threads and static fields can outlive it, so its process does not last for ever. */
    private static final int LOADS_IN_A_PROCESS = 25;

    /**
     * What a page is told.
     *
     * @param film changes when there is a new one
     * @param answered whether the board is of the files as they are now
     */
    private record State(
            long version,
            Order.Wish wish,
            @JsonRawValue String board,
            long film,
            String error,
            boolean working,
            boolean answered) {}

    /** The player's page for some choice. */
    private record Film(String page, Map<String, String> of) {}

    private final List<String> command;
    private final Supplier<Stream<Path>> inputs;
    private Order order = new Order(1, 1, new Order.Wish(new LiveStudy.Choice(Map.of(), List.of(), ""), false));
    private @Nullable Process worker;
    private int firstLoad;

    /** When the worker was first left with an order that it has not begun. */
    private @Nullable Instant ignoredSince;

    private boolean running;
    private long version;
    private String board = "null";
    private List<Knob> knobs = List.of();
    private Film film = new Film("", Map.of());
    private long films;
    private String error = "";
    private boolean working;
    private boolean answered;

    /** Takes the worker's main class and arguments, and the files that the model is made from. */
    public Workshop(List<String> main, Supplier<Stream<Path>> inputs) {
        this.inputs = inputs;
        command = Stream.of(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(option -> !option.matches("-(agent|javaagent|XX:ArchiveClassesAtExit).*")),
                        Stream.of(
                                "--add-exports=java.base/jdk.internal.vm=ALL-UNNAMED",
                                "-cp",
                                System.getProperty("java.class.path")),
                        main.stream())
                .flatMap(words -> words)
                .toList();
    }

    /** Starts the work, and looks after it until the thread is interrupted. */
    public void watch() {
        List<String> seen = stamps();
        give(order.load(), order.wish());
        try {
            while (true) {
                Thread.sleep(LOOK_MILLIS);
                List<String> now = stamps();
                look(!now.equals(seen));
                seen = now;
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private List<String> stamps() {
        return inputs.get()
                .map(Path::toFile)
                .map(file -> file + " " + file.lastModified() + " " + file.length())
                .toList();
    }

    private synchronized void look(boolean saved) {
        if (saved) {
            answered = false;
            give(order.load() + 1, order.wish());
        } else if (ignoredSince != null
                && Instant.now().isAfter(ignoredSince.plus(running ? TO_STOP_RUNNING : TO_STOP_LOADING))) {
            close();
            give(order.load(), order.wish());
        }
    }

    synchronized void ask(Order.Wish wish) {
        give(order.load(), wish);
    }

    private synchronized void give(int load, Order.Wish wish) {
        order = new Order(order.id() + 1, load, wish);
        if (load - firstLoad >= LOADS_IN_A_PROCESS) {
            close();
        }
        working = true;
        version++;
        ignoredSince = ignoredSince == null ? Instant.now() : ignoredSince;
        try {
            OutputStream orders = (worker == null ? start() : worker).getOutputStream();
            orders.write((Json.text(order) + "\n").getBytes(UTF_8));
            orders.flush();
        } catch (IOException e) {
            fail("The model's process cannot be reached: " + e.getMessage());
        }
    }

    private Process start() throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        worker = process;
        firstLoad = order.load();
        running = false;
        var listener = new Thread(() -> listen(process), "flowreel-news");
        listener.setDaemon(true);
        listener.start();
        return process;
    }

    private void listen(Process process) {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line; (line = lines.readLine()) != null; ) {
                if (line.startsWith("{\"id\":")) { // the JVM itself may print here
                    hear(process, Order.JSON.readValue(line, News.class));
                }
            }
        } catch (IOException cutOff) {
            process.destroyForcibly();
        }
        ended(process, process.onExit().join().exitValue());
    }

    private synchronized void hear(Process from, News news) {
        if (!from.equals(worker)) {
            return;
        }
        running = news.kind() != News.Kind.LOADING;
        if (news.id() != order.id()) {
            return;
        }
        ignoredSince = null;
        version++;
        switch (news.kind()) {
            case BOARD -> {
                board = news.text();
                knobs = news.knobs();
                error = "";
                answered = true;
            }
            case FILM -> {
                var made = new Film(news.text(), order.wish().choice().set());
                films += made.equals(film) ? 0 : 1;
                film = made;
            }
            case FAILED -> {
                error = news.text();
                working = false;
            }
            default -> working = news.kind() != News.Kind.DONE;
        }
    }

    private synchronized void ended(Process process, int status) {
        if (process.equals(worker)) {
            fail("The model ended its own process, with status " + status + ". Look for a call of System.exit.");
        }
    }

    private void fail(String message) {
        close();
        error = message;
        working = false;
        version++;
    }

    /** As JSON; empty if it is still of some version. */
    synchronized Optional<String> state(String known) {
        return known.equals(Long.toString(version))
                ? Optional.empty()
                : Optional.of(Json.text(new State(version, order.wish(), board, films, error, working, answered)));
    }

    synchronized List<Knob> knobs() {
        return knobs;
    }

    synchronized String film() {
        return Json.text(film);
    }

    /** Ends the worker, whatever it is doing. */
    @Override
    public synchronized void close() {
        if (worker != null) {
            worker.destroyForcibly();
        }
        worker = null;
        ignoredSince = null;
    }
}
