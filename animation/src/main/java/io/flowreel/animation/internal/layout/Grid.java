package io.flowreel.animation.internal.layout;

import io.flowreel.animation.internal.options.Setting;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.logging.internal.vocabulary.Role;

/** The places that run from one anchor. The player's frame.js has the same sums. */
public record Grid(double x, double y, double step, double rowGap, int wrap, int maxShown) {
    public static Grid of(Place place, Role role, Settings settings) {
        double gap = settings.number(Setting.GAP);
        double rowGap = settings.number(Setting.ROW_GAP);
        double wrap = settings.number(Setting.WRAP);
        int sign = role == Role.QUEUE && settings.text(Setting.QUEUE_DIRECTION).equals("right") ? 1 : -1;
        if (role == Role.USE) {
            gap = settings.number(Setting.RESOURCE_GAP, gap);
            rowGap = settings.number(Setting.RESOURCE_ROW_GAP, rowGap);
            wrap = settings.number(Setting.RESOURCE_WRAP, wrap);
        }
        return new Grid(
                place.x(),
                place.y(),
                gap * (place.sign() == 0 ? sign : place.sign()),
                rowGap,
                place.wrap() < 0 ? (int) wrap : place.wrap(),
                maxShown(place.event(), settings));
    }

    public static int maxShown(String event, Settings settings) {
        return settings.map(Setting.MAX_SHOWN_AT).get(event) instanceof Integer own
                ? own
                : (int) settings.number(Setting.MAX_SHOWN);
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
