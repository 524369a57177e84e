package io.flowreel.animation;

import io.flowreel.animation.internal.film.Films;
import io.flowreel.animation.internal.layout.Places;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.page.Page;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.plotly.PlotlyFigure;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.TableRun;
import io.flowreel.animation.internal.snapshots.SnapshotTables;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.internal.api.InputErrors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import tech.tablesaw.api.Table;

/**
 * A log made ready to watch: one HTML page that needs no network.
 *
 * <p>{@link #animateActivityLog} does the whole job. To change icons or positions on the way, take its three steps on
 * tables instead: {@link #reshapeForAnimations}, {@link #generateAnimationDf} and {@link #generateAnimation}.
 * Every method throws {@link InputException} for a log, layout or option that cannot be used.
 */
public final class Animation {
    private final List<Panel> panels;
    private final Layout layout;

    private Animation(List<Panel> panels, Layout layout) {
        this.panels = panels;
        this.layout = layout;
    }

    /** Animates a log on a layout. A log with several runs gets a run picker. */
    public static Animation animateActivityLog(EventLog log, Layout layout, AnimationOptions options) {
        return of(read(log, options), layout, options);
    }

    /** Animates a log on a layout that is worked out from its own flow. */
    public static Animation animateActivityLog(EventLog log, AnimationOptions options) {
        List<RunView> runs = read(log, options);
        return of(runs, Settings.of(options).timed("Laying out", () -> Layout.automatic(runs, 1, options)), options);
    }

    private static List<RunView> read(EventLog log, AnimationOptions options) {
        return Settings.of(options).timed("Reading stays", () -> RunView.allOf(log));
    }

    private static Animation of(List<RunView> runs, Layout layout, AnimationOptions options) {
        Panel panel = InputErrors.reading(() -> new Panel(runs, Places.IN_LAYOUT.open(layout), Settings.of(options)));
        return new Animation(List.of(panel), layout);
    }

    /** Plays animations beside each other on one clock, each under its own title. The first one's options rule. */
    public static Animation sideBySide(Animation first, Animation... others) {
        var all = new ArrayList<>(first.panels);
        Arrays.stream(others).forEach(other -> all.addAll(other.panels));
        Page.requireOneClock(all);
        return new Animation(all, first.layout);
    }

    /**
     * Who is at which event in each snapshot of one run, with their {@code rank}: their place in the queue, or the
     * number of their unit. Someone who also holds other units has a row for each, the latest first.
     */
    public static Table reshapeForAnimations(EventLog log, AnimationOptions options) {
        Settings settings = Settings.of(options);
        return settings.timed("Reshaping", () -> SnapshotTables.reshape(RunView.only(log), settings));
    }

    /** As {@link #reshapeForAnimations(EventLog, AnimationOptions)}, for a log in a table. */
    public static Table reshapeForAnimations(Table log, AnimationOptions options) {
        return reshapeForAnimations(EventLog.from(log, ReadOptions.defaults()), options);
    }

    /**
     * Adds {@code x}, {@code y} and {@code icon} to a reshaped table, and turns those past a queue's cap into one row
     * with no entity and their number in {@code additional}. A unit that is out of service, or whose holder is drawn
     * elsewhere, keeps a row with no position.
     */
    public static Table generateAnimationDf(Table reshaped, Layout layout, AnimationOptions options) {
        Settings settings = Settings.of(options);
        return settings.timed("Placing", () -> SnapshotTables.place(reshaped, Places.of(layout), settings));
    }

    /** Draws a table from {@link #generateAnimationDf}, with its positions and icons as they now stand. */
    public static Animation generateAnimation(Table placed, Layout layout, AnimationOptions options) {
        RunView run = Settings.of(options).timed("Reading the table", () -> TableRun.of(placed));
        return of(List.of(run), layout, options);
    }

    /** The layout that is used, which may be saved and edited. */
    public Layout layout() {
        return layout;
    }

    /** What looks wrong in the log or the layout, and what had to be assumed. */
    public List<String> warnings() {
        return panels.stream()
                .flatMap(panel -> panel.warnings().stream())
                .distinct()
                .toList();
    }

    /** The page as text. */
    public String toHtml() {
        return Page.html(panels);
    }

    /** Writes the page, making folders as needed. It appears whole or not at all. */
    public void writeHtml(Path file) {
        String html = toHtml();
        InputErrors.writing(() -> AtomicFiles.writeText(file, out -> out.write(html)));
    }

    /**
     * Writes a film of the window as MP4 or GIF, or its opening moment as PNG, as the file's name says. The page's own player
     * draws it, in an installed Chrome, Edge or Chromium, or the one that {@code FLOWREEL_BROWSER} names.
     *
     * @return what to know about the film, such as that it is too fast to follow
     * @throws InputException if there is no such browser, or it fails
     */
    public List<String> writeFilm(Path file) {
        return writeFilm(file, share -> {});
    }

    /** As {@link #writeFilm(Path)}, telling what share is done, from 0 to 1. */
    public List<String> writeFilm(Path file, DoubleConsumer progress) {
        var warnings = new ArrayList<String>();
        InputErrors.writing(() -> warnings.addAll(Films.write(panels, file, progress)));
        return warnings;
    }

    /** Writes one run as a Plotly figure, with a frame for each snapshot, a slider and buttons. */
    public void writePlotlyJson(Path file) {
        var figure = new PlotlyFigure(panels);
        InputErrors.writing(() -> AtomicFiles.writeText(file, figure::writeTo));
    }
}
