package io.flowreel.analysis.internal.maths;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/** Some stays as a window shows them, and their mean with those that are not over included. */
public final class Spells {
    /**
     * A mean with the unfinished included.
     *
     * @param doubt about what share of it the window is too short to show
     */
    public record Mean(double value, double doubt) {}

    private final Window window;
    private final boolean warmedUp;
    private final DoubleArrayList finished;
    private final DoubleArrayList going = new DoubleArrayList();
    private double[] inOrder = {};
    private @Nullable Mean mean;
    private double time;
    private int ended;

    /** Starts with no stays. In a run that is warmed up, those who were there at the start stand for those at the end. */
    public Spells(Window window, boolean warmedUp, int expected) {
        finished = new DoubleArrayList(expected);
        this.window = window;
        this.warmedUp = warmedUp;
    }

    /** Adds a stay, whose end is infinite if it has not come. */
    public void add(double start, double end) {
        add(start, end, addPart(start, end));
    }

    /** Counts the time of one part of a stay that was interrupted, and gives how much of it had passed by the window's end. */
    public double addPart(double start, double end) {
        if (warmedUp) {
            time += window.overlap(start, end);
        }
        return Math.max(0, Math.min(end, window.until()) - start);
    }

    /** Adds a stay whose parts have been counted, and come to a length. */
    public void add(double start, double end, double length) {
        ended += window.has(end) ? 1 : 0;
        if (window.hasStart(start) && end >= window.from()) {
            (window.has(end) ? finished : going).add(length);
        }
    }

    /** The lengths of those that began and ended in the window, shortest first. */
    public double[] finished() {
        if (inOrder.length != finished.size()) {
            inOrder = sorted(finished);
        }
        return inOrder;
    }

    private static double[] sorted(DoubleArrayList lengths) {
        return Buckets.sorted(lengths.elements(), lengths.size());
    }

    /** Call it once all the stays have been added. */
    public Mean mean() {
        if (mean == null) {
            mean = estimate();
        }
        return mean;
    }

    private Mean estimate() {
        int begun = finished.size() + going.size();
        if (finished.isEmpty()) {
            return new Mean(Double.NaN, Double.NaN);
        }
        // Little's law holds as far as what flows in also flows out.
        return warmedUp ? new Mean(time / begun, (double) (begun - ended) / begun) : kaplanMeier();
    }

    /** The area under the curve of survival, up to the longest stay that was seen. */
    private Mean kaplanMeier() {
        double[] over = finished();
        double[] cut = sorted(going);
        double surviving = 1;
        double area = 0;
        double since = 0;
        int gone = 0;
        for (int i = 0; i < over.length; i++) {
            while (gone < cut.length && cut[gone] < over[i]) {
                gone++;
            }
            area += surviving * (over[i] - since);
            since = over[i];
            surviving *= 1 - 1.0 / (over.length - i + cut.length - gone);
        }
        double longest = Math.max(since, cut.length == 0 ? 0 : cut[cut.length - 1]);
        area += surviving * (longest - since);
        return new Mean(area, area == 0 ? 0 : surviving * longest / area);
    }
}
