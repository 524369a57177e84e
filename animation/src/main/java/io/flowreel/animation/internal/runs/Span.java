package io.flowreel.animation.internal.runs;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.options.Settings;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.stays.RunStays;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/** The window of time that is shown, and the step through it. */
public record Span(double from, double until, double every) {
    private static final double TABLE_STEP = 10;
    private static final long MOST_SNAPSHOTS = 1_000_000;

    /** The window of a table of snapshots. */
    public static Span forTables(RunView run, Settings settings) {
        Span span = of(
                run,
                settings,
                Math.min(0, run.stays.firstTime()),
                requireNonNullElse(settings.window().every(), TABLE_STEP));
        if ((span.until - span.from) / span.every > MOST_SNAPSHOTS) {
            throw new InputException("A snapshot every " + Numbers.brief(span.every) + " from "
                    + Numbers.brief(span.from)
                    + " until " + Numbers.brief(span.until) + " would make over a million. Raise --every, or narrow"
                    + " the window with --from and --until.");
        }
        return span;
    }

    /** The window of the player, with a step at which a short stay can be followed by eye. */
    public static Span forPlayer(RunView run, Settings settings) {
        RunStays stays = run.stays;
        double first = stays.firstTime();
        Span span = of(run, settings, first < 0 || first > stays.endTime() - first || run.table != null ? first : 0, 1);
        Double every = run.table != null
                ? Double.valueOf(run.table.every())
                : settings.window().every();
        if (every != null) {
            return new Span(span.from, span.until, every);
        }
        double[] lengths = IntStream.iterate(
                        0, stay -> stay < stays.size(), stay -> stay + 1 + stays.size() / 5000 * 7 % 997)
                .filter(stay -> RunView.isOccupied(run.stageOf(stay)))
                .mapToDouble(stay -> stays.end(stay) - stays.start(stay))
                .filter(length -> length > 0 && Double.isFinite(length))
                .limit(20_000)
                .sorted()
                .toArray();
        double length = span.until - span.from;
        double step = Math.min(length / 60, lengths.length == 0 ? length : lengths[lengths.length / 4] / 5);
        return new Span(span.from, span.until, length == 0 ? 1 : roundStep(Math.max(step, length / 5000)));
    }

    private static Span of(RunView run, Settings settings, double defaultFrom, double every) {
        double from = requireNonNullElse(settings.window().from(), defaultFrom);
        double until = requireNonNullElse(settings.window().until(), Math.max(defaultFrom, run.stays.endTime()));
        if (from > until) {
            throw new InputException(run.rows().prefix() + "the window starts at " + Numbers.brief(from) + ", after "
                    + (settings.window().until() != null ? "its end at " : "the log ends at ") + Numbers.brief(until)
                    + ".");
        }
        return new Span(from, until, every);
    }

    /** The largest of 1, 2 and 5 times a power of ten that is not above the step. */
    private static double roundStep(double step) {
        int exponent = (int) Math.floor(Math.log10(step));
        double leading = step / Math.pow(10, exponent);
        return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -exponent)
                .doubleValue();
    }

    /** The time of a snapshot, worked out in decimals so that three steps of 0.1 are 0.3. */
    public double time(long snapshot) {
        return new BigDecimal(Numbers.text(every))
                .multiply(BigDecimal.valueOf(snapshot))
                .add(new BigDecimal(Numbers.text(from)))
                .doubleValue();
    }
}
