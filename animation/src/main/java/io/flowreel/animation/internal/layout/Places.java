package io.flowreel.animation.internal.layout;

import io.flowreel.animation.Layout;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.Hatch;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The places of a layout, by event and in order. */
public final class Places {
    public static final Hatch<Layout, Map<String, Place>> IN_LAYOUT = new Hatch<>();

    private Places() {}

    public static Map<String, Place> of(Layout layout) {
        return IN_LAYOUT.open(layout);
    }

    public static Map<String, Place> byEvent(List<Place> all) {
        var places = new LinkedHashMap<String, Place>();
        for (Place place : all) {
            if (places.put(place.event(), place) != null) {
                throw new InputException("The layout lists " + Phrases.quoted(place.event()) + " twice. Keep one.");
            }
        }
        return Collections.unmodifiableMap(places);
    }
}
