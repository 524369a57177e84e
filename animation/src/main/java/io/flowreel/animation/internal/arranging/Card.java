package io.flowreel.animation.internal.arranging;

import io.flowreel.logging.internal.vocabulary.Role;

/**
 * The room, in pixels, that the player takes to draw a stage with its label above it.
 *
 * @param text how much larger than usual the label is beside the icons: text stays readable as a picture shrinks
 */
record Card(String event, Role role, int size, int maxShown, String label, double text) {
    static final double CELL_WIDTH = 28;
    static final double CELL_HEIGHT = 32;
    /** From a card's side to the middle of its first place. */
    static final double INSET = 24;

    private static final double LETTER = 8;
    private static final int LETTERS_IN_A_LINE = 22;

    /** The places that are drawn, with one for "+ n more". */
    int places() {
        return Math.max(1, role == Role.QUEUE ? Math.min(size, maxShown + 1) : size);
    }

    double width(int wrap) {
        double count = role == Role.QUEUE ? 22 + 9 * Integer.toString(size).length() : role == Role.USE ? 92 : 76;
        double columns = wrap == 0 ? places() : Math.min(wrap, places());
        return Math.max(
                (columns - 1) * CELL_WIDTH + 2 * INSET,
                (Math.min(label.length(), LETTERS_IN_A_LINE) * LETTER + count + 20) * text);
    }

    double height(int wrap) {
        int rows = wrap == 0 ? 1 : (places() + wrap - 1) / wrap;
        double lines = Math.ceil(label.length() / Math.max(LETTERS_IN_A_LINE, (width(wrap) / text - 110) / LETTER));
        return (14 + Math.max(1, lines) * 18) * text + (rows - 0.5) * CELL_HEIGHT + footing();
    }

    /** From a card's bottom to the middle of its first row. */
    double footing() {
        return role == Role.USE ? 34 : 22;
    }

    Card withText(double factor) {
        return new Card(event, role, size, maxShown, label, factor);
    }
}
