package io.flowreel.cli.internal.serving;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.files.internal.text.Json;
import io.flowreel.report.internal.board.Board;
import io.flowreel.report.internal.board.Knob;
import io.flowreel.study.internal.exploring.LiveStudy;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.terminal.internal.output.Job;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The process in which the model runs. It always works on the latest order, and ends when its server does. */
public final class Worker {
    private static final class Superseded extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final BlockingDeque<Order> orders = new LinkedBlockingDeque<>();
    private final PrintStream news = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    private final Supplier<LiveStudy> loader;
    private final Function<Boolean, Pictures> pictures;
    private @Nullable LiveStudy study;
    private int loaded;

    /** Takes what loads the model, and what draws it, with a layout that can be dragged or not. */
    public Worker(Supplier<LiveStudy> loader, Function<Boolean, Pictures> pictures) {
        this.loader = loader;
        this.pictures = pictures;
    }

    public void work() {
        System.setOut(System.err); // whatever the model prints
        var listener = new Thread(this::listen, "flowreel-orders");
        listener.setDaemon(true);
        listener.start();
        try {
            while (true) {
                Order order = orders.take();
                if (orders.isEmpty()) {
                    carryOut(order);
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void listen() {
        try (var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
            for (String line; (line = lines.readLine()) != null; ) {
                orders.add(Order.JSON.readValue(line, Order.class));
            }
        } catch (IOException e) {
            System.err.println("The model's process cannot hear its server: " + e.getMessage());
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void say(Order order, News.Kind kind, String text, List<Knob> knobs) {
        news.println(Json.text(new News(order.id(), kind, text, knobs)));
        news.flush();
    }

    private void carryOut(Order order) {
        try {
            if (study == null || loaded != order.load()) {
                say(order, News.Kind.LOADING, "", List.of());
                study = null;
                study = loader.get();
                loaded = order.load();
            }
            say(order, News.Kind.RUNNING, "", List.of());
            study.run(order.wish().choice(), viewerOf(order));
            say(order, News.Kind.DONE, "", List.of());
        } catch (Superseded expected) {
            // The next order is waiting.
        } catch (RuntimeException | Error failure) {
            var message = new StringWriter();
            Job.report(failure, new PrintWriter(message, true), List.of());
            say(order, News.Kind.FAILED, message.toString().strip(), List.of());
        }
    }

    private LiveStudy.Viewer viewerOf(Order order) {
        return new LiveStudy.Viewer() {
            @Override
            public void show(Board board) {
                say(order, News.Kind.BOARD, Json.text(board), board.knobs());
                pause();
            }

            @Override
            public void play(LiveStudy.Film film) {
                boolean arranging = order.wish().arranging();
                say(order, News.Kind.FILM, film.page(pictures.apply(arranging), arranging), List.of());
            }

            @Override
            public void pause() {
                if (!orders.isEmpty()) {
                    throw new Superseded();
                }
            }
        };
    }
}
