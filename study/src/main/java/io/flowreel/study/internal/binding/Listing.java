package io.flowreel.study.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parameters by their dotted names, as text for a reader. */
public final class Listing {
    private static final int MOST_VALUES = 168; // a week of hours
    private static final int MOST_ROWS = 30;

    private Listing() {}

    public static Map<String, String> of(Slot slot) {
        var listing = new LinkedHashMap<String, String>();
        add(slot, listing);
        listing.remove("");
        return listing;
    }

    private static void add(Slot slot, Map<String, String> listing) {
        JsonNode tree = slot.tree();
        Kind kind = Kind.of(slot.type());
        if (tree.isNull() || tree.isMissingNode()) {
            listing.put(slot.name(), "");
        } else if (kind == Kind.ROTA) {
            listing.put(slot.name(), Rotas.text(slot));
        } else if (!tree.isContainerNode()) {
            listing.put(
                    slot.name(),
                    Trees.held(tree) instanceof Enum<?> constant ? constant.toString() : Leaves.text(tree));
        } else if (kind == Kind.LIST && (tree.isEmpty() || Kind.of(slot.type().getContentType()) == Kind.SCALAR)) {
            List<String> items = slot.keys().stream()
                    .map(key -> Leaves.text(slot.part(key).tree()))
                    .toList();
            listing.put(slot.name(), "[" + Phrases.listed(items, MOST_VALUES) + "]");
        } else if (kind != Kind.RECORD && (tree.isEmpty() || tree.size() > MOST_ROWS)) {
            listing.put(slot.name(), Numbers.count(tree.size(), "row", "rows"));
        } else {
            slot.keys().forEach(key -> add(slot.part(key), listing));
        }
    }
}
