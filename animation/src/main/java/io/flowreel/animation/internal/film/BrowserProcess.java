package io.flowreel.animation.internal.film;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A browser that we started. Closing it, or the end of our own process, stops it and removes its profile. */
final class BrowserProcess implements AutoCloseable {
    private static final int SECONDS_TO_STOP = 5;
    private static final int LINES_OF_OUTPUT = 3;

    private final Path folder;
    private final Process process;
    private final Thread atExit = new Thread(this::stop, "flowreel-browser");

    BrowserProcess(Path browser, String address) throws IOException {
        folder = Files.createTempDirectory("flowreel-browser");
        try {
            process = new ProcessBuilder(
                            Browsers.command(browser, Files.createDirectory(folder.resolve("profile")), address))
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("output").toFile())
                    .start();
        } catch (IOException e) {
            delete(folder.toFile());
            throw e;
        }
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** Whether it has ended in failure. A launcher may end well, and leave the browser itself running. */
    boolean hasFailed() {
        return !process.isAlive() && process.exitValue() != 0;
    }

    String lastWords() throws IOException {
        List<String> lines = new String(Files.readAllBytes(folder.resolve("output")), UTF_8)
                .lines()
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LINES_OF_OUTPUT), lines.size()));
    }

    private void stop() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        try {
            process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        delete(folder.toFile());
    }

    /** What is still held open stays behind among the system's temporary files, which is no reason to fail. */
    private static void delete(File file) {
        File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (inside != null) {
            Arrays.stream(inside).forEach(BrowserProcess::delete);
        }
        if (!file.delete()) {
            file.deleteOnExit();
        }
    }

    @Override
    public void close() {
        stop();
        Runtime.getRuntime().removeShutdownHook(atExit);
    }
}
