package io.flowreel.cli.internal.serving;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.flowreel.animation.Layout;
import io.flowreel.logging.InputException;
import io.flowreel.report.internal.output.ExplorePage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves the live page on the loopback address. It has five routes, and reads no file for any of them. */
public final class Server implements AutoCloseable {
    private static final String TEXT = "text/plain";

    private final HttpServer http;
    private final ExecutorService threads = Executors.newFixedThreadPool(16);
    private final Guard guard;
    private final Workshop workshop;
    private final Optional<Path> layoutFile;
    private final String page;

    /** Takes 0 for any free port, and where a dragged layout is saved, if it may be dragged. */
    public Server(int port, Workshop workshop, Optional<Path> layoutFile) {
        this.workshop = workshop;
        this.layoutFile = layoutFile;
        page = ExplorePage.live(layoutFile.isPresent());
        Map.of(
                        "jdk.httpserver.maxConnections",
                        "64",
                        "sun.net.httpserver.maxReqTime",
                        "5",
                        "sun.net.httpserver.maxRspTime",
                        "30",
                        "sun.net.httpserver.maxReqHeaderSize",
                        "32768",
                        "sun.net.httpserver.nodelay",
                        "true")
                .forEach(System::setProperty);
        try {
            http = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 16);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    "Port " + port + " cannot be used: " + e.getMessage() + ". Leave out --port for one that is free.",
                    e);
        }
        guard = new Guard(http.getAddress().getPort());
        http.createContext("/", this::handle);
        http.setExecutor(threads);
        http.start();
    }

    public String address() {
        return "http://127.0.0.1:" + http.getAddress().getPort() + guard.root;
    }

    private void handle(HttpExchange request) throws IOException {
        try {
            switch (request.getRequestMethod() + " " + guard.admit(request)) {
                case "GET " -> send(request, 200, "text/html", page);
                case "GET state" -> {
                    Optional<String> state = workshop.state(
                            String.valueOf(request.getRequestURI().getRawQuery()));
                    send(request, state.isPresent() ? 200 : 204, "application/json", state.orElse(""));
                }
                case "GET film" -> send(request, 200, "application/json", workshop.film());
                case "POST choice" -> {
                    workshop.ask(Guard.wish(Guard.body(request), workshop.knobs()));
                    send(request, 204, TEXT, "");
                }
                case "POST layout" -> send(request, 200, TEXT, save(Guard.body(request)));
                default -> throw new Guard.Refusal(404, "There is no such page.");
            }
        } catch (Guard.Refusal refusal) {
            send(request, refusal.status, TEXT, String.valueOf(refusal.getMessage()));
        } catch (InputException refused) {
            send(request, 400, TEXT, String.valueOf(refused.getMessage()));
        } finally {
            request.close();
        }
    }

    /** What is saved is the layout that was read, and never the request's own bytes. */
    private String save(byte[] csv) throws IOException {
        Path file = layoutFile.orElseThrow(
                () -> new Guard.Refusal(400, "The layout is from --layout, so change that file."));
        Path sent = Files.createTempFile("layout", ".csv");
        try {
            Layout.read(Files.write(sent, csv)).write(file);
        } finally {
            Files.delete(sent);
        }
        return "Saved as " + file.getFileName() + ".";
    }

    private static void send(HttpExchange request, int status, String type, String text) throws IOException {
        Map.of(
                        "Content-Type", type + "; charset=utf-8",
                        "Cache-Control", "no-store",
                        "X-Content-Type-Options", "nosniff",
                        "Referrer-Policy", "same-origin",
                        "Content-Security-Policy", "frame-ancestors 'none'")
                .forEach(request.getResponseHeaders()::set);
        byte[] body = request.getRequestMethod().equals("HEAD") ? new byte[0] : text.getBytes(UTF_8);
        request.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        request.getResponseBody().write(body);
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }
}
