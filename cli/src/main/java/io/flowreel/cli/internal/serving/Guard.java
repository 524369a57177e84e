package io.flowreel.cli.internal.serving;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.sun.net.httpserver.HttpExchange;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.report.internal.board.Knob;
import io.flowreel.study.internal.exploring.Knobs;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Lets in only the page that this server gave out, and only so much from it. */
final class Guard {
    private static final int MOST_IN_A_SECOND = 100;
    private static final int MOST_BYTES = 256_000;

    /** A request that is not served, and why. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int status;

        Refusal(int status, String reason) {
            super(reason);
            this.status = status;
        }
    }

    /** The start of every path. */
    final String root;

    private final Set<String> hosts;
    private long second;
    private int thisSecond;

    Guard(int port) {
        byte[] token = new byte[16];
        new SecureRandom().nextBytes(token);
        root = "/" + HexFormat.of().formatHex(token) + "/";
        hosts = Set.of("127.0.0.1:" + port, "localhost:" + port);
    }

    /** The name that a request asks for. Another site's page may know the port, and may even have its name lead here. */
    String admit(HttpExchange request) {
        List<String> host = request.getRequestHeaders().getOrDefault("Host", List.of());
        List<String> origin = request.getRequestHeaders().getOrDefault("Origin", List.of());
        if (host.size() != 1
                || !hosts.contains(host.get(0))
                || !origin.stream().allMatch(("http://" + host.get(0))::equals)) {
            throw new Refusal(403, "This server answers only its own page.");
        }
        String path = Objects.requireNonNullElse(request.getRequestURI().getRawPath(), "");
        if (!MessageDigest.isEqual(
                root.getBytes(UTF_8),
                path.substring(0, Math.min(path.length(), root.length())).getBytes(UTF_8))) {
            throw new Refusal(403, "Use the whole address that flowreel serve printed.");
        }
        count();
        return path.substring(root.length());
    }

    private synchronized void count() {
        long now = System.nanoTime() / 1_000_000_000;
        thisSecond = now == second ? thisSecond + 1 : 1;
        second = now;
        if (thisSecond > MOST_IN_A_SECOND) {
            throw new Refusal(429, "That is over 100 requests in a second.");
        }
    }

    static byte[] body(HttpExchange request) throws IOException {
        byte[] body = request.getRequestBody().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            throw new Refusal(413, "A request may have 256,000 bytes.");
        }
        return body;
    }

    /** A wish whose every value is one that its control can have. */
    static Order.Wish wish(byte[] json, List<Knob> knobs) {
        Order.Wish wish;
        try {
            wish = Order.JSON
                    .readerFor(Order.Wish.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(json);
        } catch (IOException e) {
            throw new Refusal(400, "That is not a choice of values.");
        }
        if (wish == null
                || wish.choice().pins().size() > 4
                || wish.choice().pins().contains(null)
                || json.length > 16_000) {
            throw new Refusal(400, "A choice may have 4 pins, and 16,000 bytes.");
        }
        Stream.concat(Stream.of(wish.choice().set()), wish.choice().pins().stream())
                .forEach(set -> set.forEach((name, value) -> {
                    Knob knob = knobs.stream()
                            .filter(each -> each.name().equals(name))
                            .findFirst()
                            .orElseThrow(() -> new Refusal(400, "The page cannot set " + Phrases.quoted(name) + "."));
                    Knobs.refusal(knob, String.valueOf(value)).ifPresent(reason -> {
                        throw new Refusal(400, reason);
                    });
                }));
        return wish;
    }
}
