package io.flowreel.animation.internal.arranging;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.layout.Place;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A stage, or the steps that share one ward, with the room in pixels that the player takes to draw it under its label. */
final class Card {
    static final double CELL_WIDTH = 28;
    static final double CELL_HEIGHT = 32;
    /** From a card's side to the middle of its first place. */
    static final double INSET = 22;

    /** A row of units has people above it. */
    private static final double UNIT_ROW = 46;
    /** So few units are always in one row. */
    private static final int UNBROKEN_ROW = 6;

    private static final double LETTER = 7.8;
    private static final int LETTERS_IN_A_LINE = 23;
    private static final int STEPS_IN_A_LINE = 3;

    private static final List<String> WAITS = List.of("Waiting for ", "Gap before ");

    /** Dots lie at least this much wider than high, to read as a bar. */
    private static final double LEAST_ASPECT = 1.8;

    enum Shows {
        /** People, on their units if they have any. */
        ALL,
        PEOPLE,
        UNITS
    }

    /** One way to draw a card: its size, and how its places run. */
    record Shape(double width, double height, int wrap, double gap, double rowGap) {}

    final List<String> events = new ArrayList<>();
    final Role role;
    final Shows shows;
    String label;
    /** The most who are here at once, or the number of units. */
    int size;

    int maxShown;
    /** Whether it has a line for the number who are over a target. */
    boolean countsBreaches;
    /** The square pixels that its dots fill; 0 if it has icons. */
    double dots;
    /** The gaps and the length of a row that the options ask for, if they do. */
    @Nullable
    Double gap;

    @Nullable
    Double rowGap;

    @Nullable
    Integer wrap;

    Card(String event, Role role, Shows shows, String label) {
        events.add(event);
        this.role = role;
        this.shows = shows;
        this.label = label;
    }

    String event() {
        return events.get(0);
    }

    /** As "Waiting for triage" is after "Triage". */
    boolean isNamedAfter(Card step) {
        return WAITS.stream().anyMatch(words -> label.equalsIgnoreCase(words + step.label));
    }

    boolean isOccupied() {
        return role == Role.QUEUE || role == Role.USE;
    }

    /** From the card's bottom to the middle of its first row. */
    double footing() {
        return role == Role.USE && shows != Shows.PEOPLE && dots == 0 ? 34 : 21;
    }

    /**
     * The card in about a number of rows, or fewer if its label makes it wide anyway.
     *
     * @param text how much larger than usual the label is beside the icons: text stays readable as a picture shrinks
     */
    Shape shape(int rows, double text) {
        double words =
                lines(LETTERS_IN_A_LINE).stream().mapToInt(String::length).max().orElse(0) * LETTER;
        double heading =
                text * (16 + (isOccupied() ? Math.max(words + figureWidth(), stepsWidth()) : Math.max(words, 84)));
        Shape body = dots > 0 ? dotted(rows, heading) : inRows(rows, heading);
        double width = Math.max(heading, body.width);
        double room = isOccupied() ? (width / text - 16 - figureWidth()) / LETTER : 0;
        double lines = Math.max(1, lines(Math.max(LETTERS_IN_A_LINE, room)).size())
                + (!isOccupied() || countsBreaches ? 1 : 0)
                + (events.size() > 1 ? Math.ceil(events.size() / (double) STEPS_IN_A_LINE) : 0);
        return new Shape(width, body.height + 8 + lines * 18.5 * text, body.wrap, body.gap, body.rowGap);
    }

    private List<String> lines(double letters) {
        return Pattern.compile("\\S.{0," + ((int) letters - 1) + "}(?=\\s|$)|\\S+")
                .matcher(label)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private double figureWidth() {
        int digits = Integer.toString(size).length();
        return role == Role.QUEUE ? 26 + 10 * digits : shows == Shows.PEOPLE ? 14 + 10 * digits : 60 + 20 * digits;
    }

    /** Steps that share a card are counted under its label. */
    private double stepsWidth() {
        int letters = events.stream()
                .mapToInt(event -> Place.defaultLabel(event).length() + 7)
                .max()
                .orElse(0);
        return events.size() > 1 ? Math.min(events.size(), STEPS_IN_A_LINE) * letters * LETTER * 0.9 : 0;
    }

    private Shape inRows(int rows, double heading) {
        int places = Math.max(1, role == Role.QUEUE ? Math.min(size, maxShown) : size);
        double across = requireNonNullElse(gap, CELL_WIDTH);
        double up = requireNonNullElse(rowGap, role == Role.USE && shows == Shows.ALL ? UNIT_ROW : CELL_HEIGHT);
        int underLabel = (int) ((heading - 2 * INSET) / across) + 1;
        int inRow = requireNonNullElse(
                wrap,
                Math.max(
                        Math.max(underLabel, role == Role.USE && shows != Shows.PEOPLE ? UNBROKEN_ROW : 1),
                        (places + rows - 1) / rows));
        int used = inRow == 0 ? 1 : (places + inRow - 1) / inRow;
        if (wrap == null && role == Role.USE && used > 1) {
            inRow = (places + used - 1) / used;
        }
        double top = shows == Shows.UNITS ? 0 : 19;
        // "+ n more" stands where the next place would be.
        double more = role == Role.QUEUE && size > maxShown ? up * 0.8 : 0;
        int columns = inRow == 0 ? places : Math.min(inRow, places);
        return new Shape(
                (columns - 1) * across + 2 * INSET, (used - 1) * up + top + more + footing(), inRow, across, up);
    }

    /** Dots fill the room of the places, so the places are spread over the room that the dots need. */
    private Shape dotted(int rows, double heading) {
        double height = Math.max(
                CELL_HEIGHT, Math.min(Math.min(rows * CELL_HEIGHT, dots / heading), Math.sqrt(dots / LEAST_ASPECT)));
        double width = Math.max(heading, dots / height);
        int places = Math.max(4, role == Role.QUEUE ? maxShown : size);
        int inRow = (int) Math.max(2, Math.min(places / 2, Math.round(Math.sqrt(places * width / height))));
        int used = (places + inRow - 1) / inRow;
        return new Shape(
                width,
                height + 8,
                inRow,
                (width - 2 * INSET) / (inRow - 1),
                Math.max(1, height - CELL_HEIGHT) / (used - 1));
    }
}
