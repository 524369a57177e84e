package io.flowreel.analysis;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.maps.MapPicture;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;

/** How a {@link ProcessMap} is drawn. Its tables never change. Each method returns a changed copy. */
public final class MapOptions {
    /** A statistic of the times on an edge. */
    public enum Time {
        MEAN,
        MEDIAN,
        MAX,
        MIN,
        STANDARD_DEVIATION
    }

    private final MapPicture.Style style;

    private MapOptions(MapPicture.Style style) {
        this.style = style;
    }

    /** From top to bottom, with mean times, and thinned if it is dense. */
    public static MapOptions defaults() {
        return new MapOptions(MapPicture.Style.DEFAULT);
    }

    /** Chooses the time that is written on the edges. */
    public MapOptions time(Time statistic) {
        return new MapOptions(new MapPicture.Style(
                requireNonNull(statistic, "statistic"),
                style.downwards(),
                style.minFrequency(),
                style.minProbability()));
    }

    /** Makes the map flow from left to right, or not. */
    public MapOptions leftToRight(boolean sideways) {
        return new MapOptions(
                new MapPicture.Style(style.time(), !sideways, style.minFrequency(), style.minProbability()));
    }

    /** Draws just the edges that are taken at least this often, in place of thinning. 1 draws them all. */
    public MapOptions minFrequency(int times) {
        if (times < 1) {
            throw new InputException("The least frequency must be 1 or more, but was " + times + ".");
        }
        return new MapOptions(new MapPicture.Style(style.time(), style.downwards(), times, style.minProbability()));
    }

    /** Draws just the edges with at least this share of what leaves their source, in place of thinning. */
    public MapOptions minProbability(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new InputException(
                    "The least probability must be from 0 to 1, but was " + Numbers.brief(share) + ".");
        }
        return new MapOptions(
                new MapPicture.Style(style.time(), style.downwards(), Math.max(1, style.minFrequency()), share));
    }

    MapPicture.Style style() {
        return style;
    }
}
