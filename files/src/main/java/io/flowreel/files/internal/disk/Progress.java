package io.flowreel.files.internal.disk;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleConsumer;

/** Passes on the share of some work that is done, in steps that are few and never go back. */
final class Progress {
    private static final int STEPS = 200;

    private final DoubleConsumer listener;
    private int reported;

    Progress(DoubleConsumer listener) {
        this.listener = listener;
    }

    void reach(double share) {
        int step = (int) (Math.min(share, 1) * STEPS);
        if (step > reported) {
            reported = step;
            listener.accept((double) step / STEPS);
        }
    }

    /** A stream of a known size, whose reading takes the work from one share to another. */
    InputStream following(InputStream bytes, long size, double from, double to) {
        return new FilterInputStream(bytes) {
            private long given;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                given += Math.max(0, count);
                reach(from + (to - from) * Math.min(1, (double) given / Math.max(1, size)));
                return count;
            }
        };
    }
}
