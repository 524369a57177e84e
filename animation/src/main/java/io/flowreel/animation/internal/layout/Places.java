package io.flowreel.animation.internal.layout;

import io.flowreel.animation.Layout;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.Hatch;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What is in a layout.
 *
 * @param byEvent in the layout's order
 * @param folder where the images that it names are looked for
 */
public record Places(Map<String, Place> byEvent, List<Corridor> corridors, Path folder) {
    public static final Hatch<Layout, Places> IN_LAYOUT = new Hatch<>();

    public static Places of(List<Place> all) {
        return new Places(index(all), List.of(), Path.of(""));
    }

    public static Map<String, Place> of(Layout layout) {
        return IN_LAYOUT.open(layout).byEvent;
    }

    /** A copy with one more corridor, which is named by the first number that is free. */
    public Places withCorridor(List<Corridor.Point> points) {
        List<String> taken = corridors.stream().map(Corridor::name).toList();
        int number = 1;
        while (taken.contains(Integer.toString(number))) {
            number++;
        }
        var more = new Corridor(Integer.toString(number), points);
        return new Places(
                byEvent, Stream.concat(corridors.stream(), Stream.of(more)).toList(), folder);
    }

    static Map<String, Place> index(List<Place> all) {
        var places = new LinkedHashMap<String, Place>();
        for (Place place : all) {
            if (places.put(place.event(), place) != null) {
                throw new InputException("The layout lists " + Phrases.quoted(place.event()) + " twice. Keep one.");
            }
        }
        return Collections.unmodifiableMap(places);
    }
}
