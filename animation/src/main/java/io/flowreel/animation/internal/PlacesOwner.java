package io.flowreel.animation.internal;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lets the implementation reach the places behind a layout without making them part of the API. */
public abstract class PlacesOwner {
    private final Map<String, Place> places = new LinkedHashMap<>();

    protected PlacesOwner(List<Place> all) {
        for (Place place : all) {
            if (places.put(place.event(), place) != null) {
                throw new InputException("The layout lists " + Phrases.quoted(place.event()) + " twice. Keep one.");
            }
        }
    }

    public static Map<String, Place> placesOf(PlacesOwner layout) {
        return Collections.unmodifiableMap(layout.places);
    }
}
