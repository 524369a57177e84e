package io.flowreel.animation.internal.page;

import static java.util.Objects.requireNonNull;

import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.internal.formats.Background;
import io.flowreel.animation.internal.formats.Images;
import io.flowreel.animation.internal.options.CanvasSettings;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.panels.Looks;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.Span;
import io.flowreel.files.internal.pages.Assets;
import io.flowreel.files.internal.pages.Html;
import io.flowreel.files.internal.text.Json;
import io.flowreel.logging.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts panels and the player together as one HTML page. */
public final class Page {

    private Page() {}

    /** Loaded when the first page is made, and kept for the rest. */
    private static final class Player {
        static final Assets FILES =
                new Assets("/io/flowreel/animation/internal/player/", name -> Page.class.getResourceAsStream(name));
        static final String TEMPLATE = FILES.text("page.html");
        static final String STYLE = FILES.text("player.css").replaceAll("\\n\\s*", "\n");
        static final String SCRIPT = FILES.script("main.js");
    }

    /** Does the work that makes the first page slower than the rest. Another thread may do it while a log is read. */
    public static void prepare() {
        Settings.of(AnimationOptions.defaults());
        Json.prepare(PackedRun.class, Scene.class);
        requireNonNull(Player.SCRIPT);
    }

    public static void requireOneClock(List<Panel> panels) {
        if (panels.stream().map(Panel::timeline).distinct().count() > 1) {
            throw new InputException("Logs with different time units or starts cannot play on one clock.");
        }
    }

    public static String html(List<Panel> panels) {
        return html(panels, "");
    }

    /** The page with a script that makes a file of some format, and posts it to where the page came from. */
    public static String ordering(List<Panel> panels, String format) {
        return html(
                panels,
                "<script id=\"order\" type=\"module\" data-format=\"" + format + "\">" + Player.FILES.script("order.js")
                        + "</script>\n");
    }

    private static String html(List<Panel> panels, String order) {
        Panel first = panels.get(0);
        return first.settings.timed("Writing the page", () -> {
            String title = panels.stream()
                    .map(Panel::title)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" | "));
            boolean linked = panels.stream().anyMatch(panel -> Background.isWeb(panel.background));
            return Html.page(
                    title.isEmpty() ? "Animation" : title,
                    "img-src data:" + (!order.isEmpty() ? "; connect-src 'self'" : linked ? " http: https:" : ""),
                    Player.STYLE,
                    Player.TEMPLATE,
                    Map.of("order", order, "scene", Html.json(scene(panels)), "script", Player.SCRIPT));
        });
    }

    private static Scene scene(List<Panel> panels) {
        Panel first = panels.get(0);
        double until = panels.stream()
                .flatMap(panel -> panel.spans.stream())
                .mapToDouble(Span::until)
                .max()
                .orElse(0);
        Settings settings = first.settings;
        var values = new HashMap<String, Set<String>>();
        var images = new Images();
        List<Scene.PanelSpec> described = panels.stream()
                .map(panel -> describe(panel, settings, values, images))
                .toList();
        var looks = new Looks(settings, column -> values.getOrDefault(column, Set.of()));
        return new Scene(
                new Scene.Options(settings.canvas(), settings.look(), settings.playback()),
                first.spans.get(0).every(),
                settings.playback().openAt() != null
                        ? settings.playback().openAt()
                        : settings.window().from(),
                images.embedded,
                Scene.Clock.of(first.clock(until)),
                looks.icons.stream().map(images::keyOf).toList(),
                pairs(looks.iconOf, images::keyOf),
                pairs(looks.colourOf, colour -> colour),
                panels.stream().flatMap(Page::notes).distinct().toList(),
                described);
    }

    /** The page is passed around, so it names the log's file but not the folders above it. */
    private static Stream<String> notes(Panel panel) {
        String prefix = panel.runs.get(0).rows().prefix();
        return panel.checks.ofPicture.stream()
                .map(note -> note.startsWith(prefix)
                        ? prefix.replaceAll(".*[/\\\\]", "") + note.substring(prefix.length())
                        : note);
    }

    private static List<List<String>> pairs(Map<String, String> map, UnaryOperator<String> shown) {
        return map.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), shown.apply(entry.getValue())))
                .toList();
    }

    private static Scene.PanelSpec describe(
            Panel panel, Settings looks, Map<String, Set<String>> values, Images images) {
        var runs = new ArrayList<Scene.RunSpec>();
        for (int i = 0; i < panel.runs.size(); i++) {
            RunView run = panel.runs.get(i);
            var data = new RunData(panel, run, Looks.columns(looks), images);
            data.attributes.forEach((column, attribute) ->
                    values.computeIfAbsent(column, unused -> new HashSet<>()).addAll(attribute.values));
            runs.add(new Scene.RunSpec(
                    run.name, panel.spans.get(i).from(), panel.spans.get(i).until(), data.packed()));
        }
        CanvasSettings canvas = panel.settings.canvas();
        boolean hasAxes = !panel.background.isEmpty() || canvas.xMax() != null || canvas.yMax() != null;
        return new Scene.PanelSpec(
                panel.title(),
                panel.background,
                hasAxes ? List.of(panel.xMax(), panel.yMax()) : List.of(),
                Background.stretches(panel.background),
                canvas.setup() ? panel.places.values() : List.of(),
                panel.layout.corridors(),
                runs);
    }
}
