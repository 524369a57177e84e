package io.flowreel.animation.internal.panels;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.formats.Background;
import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.animation.internal.formats.Images;
import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.layout.Places;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.Span;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One picture of a page: the runs of a log, on a layout, with options. Making it checks that they fit together. */
public final class Panel {
    public final List<RunView> runs;
    public final Map<String, Place> places;
    public final Places layout;
    public final Settings settings;
    public final String background;
    public final LayoutChecks checks;
    public final List<Span> spans;

    public Panel(List<RunView> runs, Places layout, Settings settings) {
        this.runs = runs;
        this.layout = layout;
        places = layout.byEvent();
        this.settings = settings;
        runs.forEach(run -> run.fitted(new Capacities(settings, places)));
        Rows rows = runs.get(0).rows();
        List<String> columns = Stream.concat(Headings.COLUMNS.stream(), rows.extras().keySet().stream())
                .toList();
        if (!rows.source.isEmpty() || runs.get(0).table != null) { // in a simulated run, nobody may have got that far
            Looks.requireColumns(settings, columns, rows.prefix());
        }
        if (settings.playback().overlayText() != null
                && (settings.playback().overlayOn() == null
                        || settings.playback().overlayOff() == null)) {
            throw new InputException("An overlay needs overlay-on and overlay-off as well as its text.");
        }
        if (settings.look().waitTarget() != null && runs.get(0).table != null) {
            throw new InputException("wait-target needs a log: a table of snapshots leaves out some who wait.");
        }
        spans = runs.stream().map(run -> Span.forPlayer(run, settings)).toList();
        background = Background.source(settings.canvas().background());
        checks = settings.timed(
                "Checking", () -> LayoutChecks.of(runs, places, settings).withCapacities());
        Set<String> measures =
                runs.stream().flatMap(run -> run.measures.keySet().stream()).collect(Collectors.toSet());
        warnOfMissing("column", Looks.columns(settings), columns);
        warnOfMissing("measure", settings.look().chart(), measures);
    }

    private void warnOfMissing(String what, List<String> wanted, Collection<String> known) {
        wanted.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> checks.ofPicture.add("The log has no " + what + " " + Phrases.quoted(name) + "."
                        + Spelling.suggestion(name, known)));
    }

    public List<String> warnings() {
        return checks.all();
    }

    public Timeline timeline() {
        return runs.get(0).rows().timeline.withOffset(null);
    }

    /** The heading: the option's, or else the name of the log's file. */
    public String title() {
        String file = FileNames.stem(runs.get(0).rows().source);
        return requireNonNullElse(settings.look().title(), Labels.titleOf(file));
    }

    /** The x that the floor plan reaches, which leaves a margin past the last anchor unless it is given. */
    public double xMax() {
        return requireNonNullElse(settings.canvas().xMax(), past(Place::x, 1.25));
    }

    public double yMax() {
        return requireNonNullElse(settings.canvas().yMax(), past(Place::y, 1.1));
    }

    private double past(ToDoubleFunction<Place> along, double margin) {
        return Math.max(1, places.values().stream().mapToDouble(along).max().orElse(0) * margin);
    }

    /** What the units of a place are drawn as. */
    public String unitIcon(Place place) {
        return place.icon().isEmpty() ? settings.look().resourceIcon() : Images.within(layout.folder(), place.icon());
    }

    /** How times are written, up to some time. */
    public ClockFormat clock(double until) {
        return ClockFormat.of(settings.playback().clock(), settings.playback().start(), timeline(), until);
    }
}
