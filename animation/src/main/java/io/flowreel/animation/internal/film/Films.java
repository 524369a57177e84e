package io.flowreel.animation.internal.film;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.page.Page;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.logging.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Writes what the player films to a file. */
public final class Films {
    public static final List<String> FORMATS = List.of("mp4", "gif", "png");

    private static final double MOST_SECONDS = 600;

    private Films() {}

    /** The format that a file's name asks for. */
    public static Optional<String> formatOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return FORMATS.stream().filter(format -> name.endsWith("." + format)).findFirst();
    }

    /** Returns what to know about the film. */
    public static List<String> write(List<Panel> panels, Path file, DoubleConsumer progress) {
        String format = formatOf(file)
                .orElseThrow(() -> new InputException(file + ": the name of a film must end in .mp4, .gif or .png."));
        if (requireNonNullElse(panels.get(0).settings.playback().filmSeconds(), 0.0) > MOST_SECONDS) {
            throw new InputException("A film may last up to 600 seconds. Lower film-seconds.");
        }
        var warnings = new ArrayList<String>();
        panels.stream()
                .filter(panel -> panel.runs.size() > 1)
                .forEach(panel -> warnings.add("Of " + panel.runs.size() + " runs, the picture shows run "
                        + panel.runs.get(0).name + ". Choose another with --run."));
        Studio.Made made = Studio.make(Browsers.find(), Page.ordering(panels, format), progress);
        AtomicFiles.write(file, out -> out.write(made.bytes()));
        warnings.addAll(made.warnings());
        return warnings;
    }
}
