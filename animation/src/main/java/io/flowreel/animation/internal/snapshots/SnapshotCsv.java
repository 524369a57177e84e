package io.flowreel.animation.internal.snapshots;

import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.layout.Places;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.panels.LayoutChecks;
import io.flowreel.animation.internal.runs.Mark;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.SnapshotRows;
import io.flowreel.animation.internal.runs.Span;
import io.flowreel.files.internal.tables.CsvOutput;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** The positions of every snapshot as CSV, written as they are worked out. */
public final class SnapshotCsv {
    private SnapshotCsv() {}

    /** Writes the snapshots of a log's one run, and returns the warnings. */
    public static List<String> write(EventLog log, Layout layout, AnimationOptions options, Writer out)
            throws IOException {
        RunView run = RunView.only(log);
        Settings settings = Settings.of(options);
        Map<String, Place> places = Places.of(layout);
        var snapshots = new Snapshots(run.fitted(new Capacities(settings, places)), Span.forTables(run, settings))
                .limitedTo(10 * Snapshots.MOST_ROWS);
        var placer = new Placer(places, settings);
        var csv = new CsvOutput(out);
        csv.row(SnapshotRows.TIME, Headings.ENTITY, Headings.EVENT, "x", "y", SnapshotRows.ADDITIONAL);
        snapshots.forEach((time, present) -> {
            for (Mark mark : placer.place(present)) {
                if (mark.isDrawn()) {
                    csv.row(
                            Numbers.text(time),
                            mark.entity(),
                            mark.presence().event(),
                            Numbers.text(mark.x()),
                            Numbers.text(mark.y()),
                            mark.additional() == 0 ? "" : Integer.toString(mark.additional()));
                }
            }
        });
        csv.flush();
        return LayoutChecks.of(List.of(run), places, settings).all();
    }
}
