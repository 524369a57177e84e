package io.flowreel.animation.internal.layout;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.Direction;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.options.SpacingSettings;
import io.flowreel.logging.internal.vocabulary.Role;

/** The places that run from one anchor. The player's frame.js has the same sums. */
public record Grid(double x, double y, double step, double rowGap, int wrap, int maxShown) {
    public static Grid of(Place place, Role role, Settings settings) {
        SpacingSettings spacing = settings.spacing();
        double gap = spacing.gap();
        double rowGap = spacing.rowGap();
        int wrap = spacing.wrapOrUsual();
        if (role == Role.USE) {
            gap = requireNonNullElse(spacing.resourceGap(), gap);
            rowGap = requireNonNullElse(spacing.resourceRowGap(), rowGap);
            wrap = requireNonNullElse(spacing.resourceWrap(), wrap);
        }
        gap = place.number(Detail.GAP, gap);
        rowGap = place.number(Detail.ROW_GAP, rowGap);
        boolean rightwards = place.direction() == null
                ? role == Role.QUEUE && spacing.queuesGrowRight()
                : place.direction() == Direction.RIGHT;
        return new Grid(
                place.x(),
                place.y(),
                rightwards ? gap : -gap,
                rowGap,
                requireNonNullElse(place.wrap(), wrap),
                settings.window().maxShown(place.event()));
    }

    /** The x of a place, from 1. */
    public double x(int place) {
        return x + step * (wrap == 0 ? place - 1 : (place - 1) % wrap);
    }

    /** The y of a place, from 1. */
    public double y(int place) {
        int row = wrap == 0 ? 0 : (place - 1) / wrap;
        return y + rowGap * row;
    }

    /** Whether an anchor lies among the places that a queue of some length is drawn on. */
    public boolean covers(Place other, int length) {
        int shown = Math.min(length, maxShown);
        double along = (other.x() - x) / step;
        return shown > 1
                && along > -0.5
                && along < (wrap == 0 ? shown : Math.min(wrap, shown)) - 0.5
                && other.y() > y - rowGap / 4
                && other.y() < y(shown) + rowGap / 4;
    }
}
