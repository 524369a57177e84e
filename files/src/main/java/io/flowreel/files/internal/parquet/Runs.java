package io.flowreel.files.internal.parquet;

/** Small numbers in runs, each either one number repeated or several packed in bits: the format's "RLE". */
final class Runs {
    private final Bytes in;
    private final int width;
    private Bytes run;
    private boolean repeats;
    private long repeated;
    private long length;
    private long used;

    /** Reads numbers of a width in bits. */
    Runs(Bytes in, int width) {
        Unreadable.unless(width <= 32);
        this.in = in;
        this.width = width;
        run = in;
    }

    long next() {
        while (used == length) {
            long head = in.varint();
            Unreadable.unless(head >>> 32 == 0);
            repeats = (head & 1) == 0;
            used = 0;
            if (repeats) {
                length = head >> 1;
                repeated = in.littleEndian((width + 7) / 8);
            } else {
                length = (head >> 1) * 8;
                run = in.take(Math.min(length / 8 * width, in.left())); // some writers do not pad the last
            }
        }
        long index = used++;
        return repeats ? repeated : run.packed(index, width);
    }
}
