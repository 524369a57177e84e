package io.flowreel.files.internal.parquet;

/** Whole numbers stored as their differences, in blocks made of small blocks: the format's "DELTA_BINARY_PACKED". */
final class Deltas {
    private final Bytes in;
    private final long smallBlocks;
    private final long smallSize;
    private long left;
    private long value;
    private boolean begun;

    private long leastDelta;
    private Bytes widths = new Bytes(new byte[0]);
    private Bytes small = widths;
    private int width;
    private long used;

    Deltas(Bytes in) {
        this.in = in;
        long blockSize = in.varint();
        smallBlocks = in.varint();
        Unreadable.unless(smallBlocks > 0 && blockSize >= smallBlocks && blockSize <= Integer.MAX_VALUE);
        smallSize = blockSize / smallBlocks;
        used = smallSize;
        left = in.varint();
        value = in.zigzag();
    }

    /** The numbers at the front of some bytes, which are left at whatever follows them. */
    static Deltas takenFrom(Bytes in) {
        var numbers = new Deltas(in.again());
        var skipped = new Deltas(in);
        for (long rest = skipped.left - 1; rest > 0; rest -= skipped.smallSize) {
            skipped.nextSmallBlock();
        }
        return numbers;
    }

    long next() {
        Unreadable.unless(left-- > 0);
        if (begun) {
            if (used == smallSize) {
                nextSmallBlock();
            }
            value += leastDelta + small.packed(used++, width);
        }
        begun = true;
        return value;
    }

    private void nextSmallBlock() {
        if (widths.left() == 0) {
            leastDelta = in.zigzag();
            widths = in.take(smallBlocks);
        }
        width = widths.next();
        Unreadable.unless(width <= 64);
        small = in.take(Math.min(smallSize * width / 8, in.left()));
        used = 0;
    }
}
