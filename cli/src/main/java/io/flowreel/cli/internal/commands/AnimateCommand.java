package io.flowreel.cli.internal.commands;

import io.flowreel.animation.Animation;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.animation.internal.film.Browsers;
import io.flowreel.animation.internal.film.Films;
import io.flowreel.animation.internal.options.Setting;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.cli.internal.logs.LogNames;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Progress;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel animate}. */
@Command(
        description = "Turn a log into an animation: one HTML file, or a film. Several logs play side by side.",
        footer = {
            "  flowreel animate visits.csv -o visits.html --save-layout layout.csv",
            "  flowreel animate visits.csv --layout layout.csv --background plan.png --setup -o setup.html",
            "  flowreel animate visits.csv --from 480 --until 720 --film-seconds 20 -o morning.mp4",
            "  flowreel animate three.csv seven.csv --title \"3 cubicles\" --title \"7 cubicles\" -o both.html"
        })
final class AnimateCommand extends Job {
    @CommandLine.Parameters(arity = "1..*", paramLabel = "LOG", description = "A log, or - for standard input")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE",
            description = "The page to write. .mp4 or .gif gives a film, .png one moment, and .json a Plotly figure")
    Path out = Path.of("");

    @Option(names = "--run", paramLabel = "N", description = "Show one run, in place of a run picker")
    @Nullable
    String run;

    @Option(
            names = "--save-layout",
            paramLabel = "FILE",
            description = "Also write the layout, as .csv or .json, to edit")
    @Nullable
    Path savedLayout;

    @Mixin
    PictureFlags picture = new PictureFlags(setting -> true);

    @Mixin
    ReadFlags reading = new ReadFlags();

    AnimateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        String name = out.toString().toLowerCase(Locale.ROOT);
        boolean isFilm = Films.formatOf(out).isPresent();
        if (isFilm) {
            Browsers.find(); // before a long log is read
        } else if (!name.endsWith(".html") && !name.endsWith(".htm") && !name.endsWith(".json")) {
            throw new InputException(
                    out
                            + ": the name must end in .html; in .mp4, .gif or .png for a film or a still; or in .json for a Plotly figure.");
        }
        Stream.of(out, savedLayout)
                .filter(Objects::nonNull)
                .forEach(output -> requireApart(
                        output, Stream.concat(files.stream(), Stream.of(picture.layoutFile, picture.optionsFile))));
        AnimationOptions options = picture.over(AnimationOptions.defaults());
        Optional<Layout> layout = picture.layout();
        List<EventLog> logs =
                files.stream().map(file -> reading.read(file, run, terminal)).toList();
        Animation animation =
                logs.size() == 1 ? Pictures.animate(logs.get(0), layout, options) : sideBySide(logs, layout, options);
        if (savedLayout != null) {
            animation.layout().write(savedLayout);
        }
        terminal.warn(animation.warnings());
        if (isFilm) {
            terminal.warn(film(animation));
        } else if (name.endsWith(".json")) {
            animation.writePlotlyJson(out);
        } else {
            animation.writeHtml(out);
        }
        terminal.say("Wrote " + out + (savedLayout == null ? "" : " and " + savedLayout));
        terminal.show(out);
    }

    private List<String> film(Animation animation) {
        try (var progress = new Progress(terminal, "Filming", 100)) {
            return animation.writeFilm(out, progress::reach);
        }
    }

    private Animation sideBySide(List<EventLog> logs, Optional<Layout> given, AnimationOptions options) {
        List<String> named = picture.given(Setting.named("title"));
        List<String> titles = named.isEmpty() ? LogNames.of(files) : named;
        if (titles.size() != logs.size()) {
            throw new InputException("Give --title once for each of the " + logs.size() + " logs, or not at all.");
        }
        Layout layout = given.orElseGet(() -> Layout.automatic(options, logs.toArray(EventLog[]::new)));
        Animation[] each = IntStream.range(0, logs.size())
                .mapToObj(i -> Animation.animateActivityLog(
                        logs.get(i), layout, options.look(look -> look.title(titles.get(i)))))
                .toArray(Animation[]::new);
        return Animation.sideBySide(each[0], Arrays.copyOfRange(each, 1, each.length));
    }
}
