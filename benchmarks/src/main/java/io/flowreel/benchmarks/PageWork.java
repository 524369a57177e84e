package io.flowreel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sizes of the pages of {@code explore}, and how quickly {@code serve} answers and how much it keeps. */
final class PageWork {
    private static final Path FOLDER = FileWork.FOLDER.resolve("pages");

    private final HttpClient client = HttpClient.newHttpClient();
    private final Process server;
    private final URI address;

    private PageWork(Path model) throws IOException {
        server = new ProcessBuilder("./flowreel", "serve", model.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        address =
                URI.create(requireNonNull(server.inputReader(UTF_8).readLine()).replace("Open ", ""));
    }

    static void measure() {
        size("36 scenarios of the clinic", 3, "clinic", "nCubicles=7..12", "treatMean=35..40");
        size(
                "500 scenarios of the emergency department",
                10,
                "emergency",
                "cubicles=2..11",
                "dayNurses=3..12",
                "examRooms=3..7");
        try {
            Path model = FOLDER.resolve("Clinic.java");
            String source = Pattern.compile("(?s)```java Clinic.java\n(.*?)```")
                    .matcher(Files.readString(Path.of("README.md")))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            var work = new PageWork(Files.writeString(model, source));
            try {
                work.live(model, source);
            } finally {
                work.server.destroy();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void size(String work, double most, String model, String... varied) {
        Path page = FOLDER.resolve(model + ".html");
        Side.command(Stream.concat(
                                Stream.of("./flowreel", "explore", model, "-o", page.toString()),
                                Stream.of(varied).map(values -> "--vary=" + values))
                        .toArray(String[]::new))
                .measure();
        Goal.atMost(most, Double.NaN)
                .print("Page for " + work + ", MB", page.toFile().length() / 1e6);
    }

    private void live(Path model, String source) throws IOException {
        await("\"working\":false");
        Goal.atMost(1, Double.NaN)
                .print(
                        "From a new choice to its first results, seconds",
                        IntStream.range(11, 20)
                                .mapToDouble(cubicles -> {
                                    String set = "{\"nCubicles\":\"" + cubicles + "\"}";
                                    long start = System.nanoTime();
                                    send(HttpRequest.newBuilder(address.resolve("choice"))
                                            .POST(HttpRequest.BodyPublishers.ofString("{\"choice\":{\"set\":" + set
                                                    + ",\"pins\":[],\"curve\":\"treatMean\"},\"arranging\":false}")));
                                    await(set + ",\"runs\"");
                                    return (System.nanoTime() - start) / 1e9;
                                })
                                .toArray());
        double early = 0;
        for (int save = 1; save <= 110; save++) {
            Files.writeString(model, source.replace("40, 5", "40, " + save + ".5"));
            await("\"base\":\"" + save + ".5\"");
            early = save == 10 ? heap() : early;
        }
        Goal.atMost(1.2, Double.NaN).print("Live heap of both processes after 110 saves, × after 10", heap() / early);
    }

    private double heap() {
        await("\"working\":false");
        return Stream.concat(Stream.of(server.toHandle()), server.descendants())
                .mapToDouble(process -> Side.table(
                                1,
                                "sh",
                                "-c",
                                "\"$0\" \"$1\" GC.class_histogram | awk 'END { print $3 }'",
                                Main.NEWER.resolve("bin/jcmd").toString(),
                                Long.toString(process.pid()))
                        .get(0)[0])
                .sum();
    }

    private String send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join()
                .body();
    }

    private void await(String text) {
        for (int tries = 0;
                !send(HttpRequest.newBuilder(address.resolve("state"))).contains(text);
                tries++) {
            Worker.check(tries < 3_000, "the server never said " + text);
            LockSupport.parkNanos(20_000_000);
        }
    }
}
