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
    private final double[] finished;
    private final DoubleArrayList going = new DoubleArrayList();
    private double[] inOrder = {};
    private @Nullable Mean mean;
    private int size;
    private double time;
    private int ended;

    /** Has room for some stays. In a run that is warmed up, those who were there at the start stand for those at the end. */
    public Spells(Window window, boolean warmedUp, int most) {
        finished = new double[most];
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
        double soFar = (end > window.until() ? window.until() : end) - start;
        return soFar < 0 ? 0 : soFar;
    }

    /** Adds a stay whose parts have been counted, and come to a length. */
    public void add(double start, double end, double length) {
        if (window.has(end)) {
            ended++;
            if (window.hasStart(start)) {
                finished[size++] = length;
            }
        } else if (window.hasStart(start) && end >= window.from()) {
            going.add(length);
        }
    }

    /** The lengths of those that began and ended in the window, shortest first. */
    public double[] finished() {
        if (inOrder.length != size) {
            inOrder = Buckets.sorted(finished, size);
        }
        return inOrder;
    }

    /** Call it once all the stays have been added. */
    public Mean mean() {
        if (mean == null) {
            mean = estimate();
        }
        return mean;
    }

    private Mean estimate() {
        int begun = size + going.size();
        if (size == 0) {
            return new Mean(Double.NaN, Double.NaN);
        }
        // Little's law holds as far as what flows in also flows out.
        return warmedUp ? new Mean(time / begun, (double) (begun - ended) / begun) : kaplanMeier();
    }

    /** The area under the curve of survival, up to the longest stay that was seen. */
    private Mean kaplanMeier() {
        double[] over = finished();
        double[] cut = Buckets.sorted(going.elements(), going.size());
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
