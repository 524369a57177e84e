package io.flowreel.report.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.pages.Html;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Many pages of the player, kept as the pieces that they share: the player itself, a floor plan, and the baseline's run. */
public final class Reel {
    private static final Pattern CUT = Pattern.compile("<(?:script|style|body)\\b|\"[^\"\\s]{200,}+\"");

    public final List<String> pieces = new ArrayList<>();

    /** The pieces of each page, by the index of its view. */
    public final Map<Integer, List<Integer>> pages = new TreeMap<>();

    private final Map<String, Integer> known = new HashMap<>();
    private long room;

    /** Takes the bytes that it may take up. */
    public Reel(long room) {
        this.room = room;
    }

    /** Adds a page if there is room for it. */
    public boolean add(int view, String html) {
        var parts = new ArrayList<String>();
        int done = 0;
        for (Matcher cut = CUT.matcher(html); cut.find(); done = cut.end()) {
            parts.addAll(List.of(html.substring(done, cut.start()), cut.group()));
        }
        parts.add(html.substring(done));
        List<String> fresh = parts.stream()
                .distinct()
                .filter(part -> !known.containsKey(part))
                .toList();
        long size = Html.json(fresh).getBytes(UTF_8).length + 8L * parts.size();
        if (size > room) {
            return false;
        }
        room -= size;
        for (String part : fresh) {
            known.put(part, pieces.size());
            pieces.add(part);
        }
        pages.put(
                view,
                parts.stream().map(part -> requireNonNull(known.get(part))).toList());
        return true;
    }
}
