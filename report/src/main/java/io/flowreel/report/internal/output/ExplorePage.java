package io.flowreel.report.internal.output;

import io.flowreel.files.internal.pages.Html;
import io.flowreel.report.internal.board.Board;
import io.flowreel.report.internal.board.Reel;
import java.util.Map;
import java.util.TreeMap;

/** The page that lets people try the numbers: with all its scenarios inside it, or asking a server for them. */
public final class ExplorePage {
    private ExplorePage() {}

    public static String html(Board board, Reel reel) {
        return html(board.title(), "'none'", Map.of("board", board, "pieces", reel.pieces, "pages", reel.pages));
    }

    public static String live(boolean mayArrange) {
        return html("Flowreel", "'self'", Map.of("mayArrange", mayArrange));
    }

    private static String html(String title, String connect, Map<String, ?> data) {
        return Html.page(
                title,
                "img-src data: blob:; connect-src " + connect,
                ReportPage.style() + ReportPage.FILES.text("explore/explore.css"),
                ReportPage.FILES.text("explore/page.html"),
                Map.of(
                        "data", Html.json(new TreeMap<>(data)),
                        "library", ReportPage.library(),
                        "script", ReportPage.FILES.script("explore/main.js")));
    }
}
