package io.flowreel.animation.internal.film;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.flowreel.logging.InputException;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/**
 * Opens a page in a browser and takes back the file that it makes. The page is served to this computer alone, at an address
 * that cannot be guessed, and posts {@code progress}, {@code warning}, and then {@code file} or {@code failed}.
 */
public final class Studio {
    private static final int MOST_SILENT_SECONDS = 180;

    /** A file's bytes, and what to know about it. */
    @SuppressWarnings("ArrayRecordComponent") // it is written once, and never compared
    public record Made(byte[] bytes, List<String> warnings) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Post(String kind, byte[] body) {
        String text() {
            return new String(body, UTF_8);
        }
    }

    private Studio() {}

    /** One at a time, since a browser keeps every processor busy. */
    public static synchronized Made make(Path browser, String page, DoubleConsumer progress) {
        String folder = "/" + UUID.randomUUID() + "/";
        var posts = new LinkedBlockingQueue<Post>();
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext(folder, exchange -> answer(exchange, page, posts));
            server.start();
            InetSocketAddress at = server.getAddress();
            String host = at.getAddress() instanceof Inet6Address ? "[::1]" : "127.0.0.1";
            try (var process = new BrowserProcess(browser, "http://" + host + ":" + at.getPort() + folder)) {
                return await(posts, process, browser, progress);
            } finally {
                server.stop(0);
            }
        } catch (IOException e) {
            throw new InputException(browser + " could not be started: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("The film was stopped.", e);
        }
    }

    private static void answer(HttpExchange exchange, String page, BlockingQueue<Post> posts) throws IOException {
        try (exchange) {
            if (exchange.getRequestMethod().equals("POST")) {
                String path = exchange.getRequestURI().getPath();
                posts.add(new Post(
                        path.substring(path.lastIndexOf('/') + 1),
                        exchange.getRequestBody().readAllBytes()));
                exchange.sendResponseHeaders(204, -1);
            } else {
                byte[] bytes = page.getBytes(UTF_8);
                exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
                exchange.sendResponseHeaders(200, bytes.length);
                exchange.getResponseBody().write(bytes);
            }
        }
    }

    private static Made await(BlockingQueue<Post> posts, BrowserProcess process, Path browser, DoubleConsumer progress)
            throws InterruptedException, IOException {
        var warnings = new ArrayList<String>();
        int silent = 0;
        while (true) {
            Post post = posts.poll(1, TimeUnit.SECONDS);
            silent = post == null ? silent + 1 : 0;
            if (post == null) {
                if (process.hasFailed() || silent > MOST_SILENT_SECONDS) {
                    throw new InputException((browser + (process.hasFailed() ? " stopped" : " went silent")
                                    + " before the picture was made. Set " + Browsers.CHOICE
                                    + " to another browser, or use the page's film button.\n" + process.lastWords())
                            .strip());
                }
                continue;
            }
            switch (post.kind) {
                case "progress" -> progress.accept(Double.parseDouble(post.text()));
                case "warning" -> warnings.add(post.text());
                case "file" -> {
                    progress.accept(1);
                    return new Made(post.body, warnings);
                }
                default -> throw new InputException(browser + " could not make the picture: " + post.text());
            }
        }
    }
}
