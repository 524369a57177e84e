package io.flowreel.animation.internal.page;

import io.flowreel.animation.internal.formats.Background;
import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.animation.internal.layout.LayoutFiles;
import io.flowreel.animation.internal.options.Setting;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.panels.Looks;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.Span;
import io.flowreel.files.internal.pages.Assets;
import io.flowreel.files.internal.pages.Html;
import io.flowreel.files.internal.text.Json;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Timeline;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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

    public static void requireOneClock(List<Panel> panels) {
        if (panels.stream().map(Panel::timeline).distinct().count() > 1) {
            throw new InputException("Logs with different time units or starts cannot play on one clock.");
        }
    }

    public static String html(List<Panel> panels) {
        Panel first = panels.get(0);
        return first.settings.timed("Writing the page", () -> {
            String title = panels.stream()
                    .map(Panel::title)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" | "));
            boolean linked = panels.stream().anyMatch(panel -> Background.isWeb(panel.background));
            return Html.fill(
                    Player.TEMPLATE,
                    Map.of(
                            "title",
                            Html.escape(title.isEmpty() ? "Animation" : title),
                            "images",
                            linked ? "data: http: https:" : "data:",
                            "style",
                            Player.STYLE,
                            "scene",
                            Html.json(scene(panels)),
                            "script",
                            Player.SCRIPT));
        });
    }

    private static Map<String, Object> scene(List<Panel> panels) {
        Panel first = panels.get(0);
        double until = panels.stream()
                .flatMap(panel -> panel.spans.stream())
                .mapToDouble(Span::until)
                .max()
                .orElse(0);
        ClockFormat clock = ClockFormat.of(first.settings, first.timeline(), until);
        var options = new LinkedHashMap<String, Object>();
        for (Setting setting : Setting.values()) {
            Object value = first.settings.get(setting);
            if (value != null && setting != Setting.BACKGROUND) {
                options.put(
                        Pattern.compile("-(.)")
                                .matcher(setting.toString())
                                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT)),
                        value);
            }
        }
        var values = new HashMap<String, Set<String>>();
        List<Map<String, Object>> described = panels.stream()
                .map(panel -> describe(panel, first.settings, values))
                .toList();
        var looks = new Looks(first.settings, column -> values.getOrDefault(column, Set.of()));
        return Json.object(
                "options", options,
                "every", first.spans.get(0).every(),
                "clock",
                        Json.object(
                                "pattern",
                                clock.pattern(),
                                "unit",
                                Timeline.name(clock.timeline().unit()),
                                "seconds",
                                Timeline.seconds(clock.timeline().unit()),
                                "start",
                                clock.start().toEpochSecond(ZoneOffset.UTC),
                                "changes",
                                clock.timeline().clockChanges().stream()
                                        .map(change -> List.of(change.time(), change.seconds()))
                                        .toList(),
                                "dated",
                                clock.timeline().start() != null),
                "icons", looks.icons,
                "iconOf", pairs(looks.iconOf),
                "colourOf", pairs(looks.colourOf),
                "notes", panels.stream().flatMap(Page::notes).distinct().toList(),
                "panels", described);
    }

    /** The page is passed around, so it names the log's file but not the folders above it. */
    private static Stream<String> notes(Panel panel) {
        String prefix = panel.runs.get(0).rows().prefix();
        return panel.checks.ofPicture.stream()
                .map(note -> note.startsWith(prefix)
                        ? prefix.replaceAll(".*[/\\\\]", "") + note.substring(prefix.length())
                        : note);
    }

    private static List<List<String>> pairs(Map<String, String> map) {
        return map.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Map<String, Object> describe(Panel panel, Settings looks, Map<String, Set<String>> values) {
        var runs = new ArrayList<Object>();
        for (int i = 0; i < panel.runs.size(); i++) {
            RunView run = panel.runs.get(i);
            var data = new RunData(panel, run, Looks.columns(looks));
            data.attributes.forEach((column, attribute) ->
                    values.computeIfAbsent(column, unused -> new HashSet<>()).addAll(attribute.values));
            runs.add(Json.object(
                    "name",
                    run.name,
                    "from",
                    panel.spans.get(i).from(),
                    "until",
                    panel.spans.get(i).until(),
                    "data",
                    data.packed()));
        }
        boolean hasAxes = !panel.background.isEmpty()
                || panel.settings.isSet(Setting.X_MAX)
                || panel.settings.isSet(Setting.Y_MAX);
        return Json.object(
                "title",
                panel.title(),
                "background",
                panel.background,
                "axes",
                hasAxes ? List.of(panel.axisMax(Setting.X_MAX), panel.axisMax(Setting.Y_MAX)) : List.of(),
                "layout",
                panel.settings.flag(Setting.SETUP) ? LayoutFiles.cells(panel.places.values()) : List.of(),
                "runs",
                runs);
    }
}
