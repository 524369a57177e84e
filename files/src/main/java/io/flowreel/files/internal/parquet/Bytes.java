package io.flowreel.files.internal.parquet;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;

/** A stretch of bytes that is read from the front. Reading past its end refuses the file as damaged. */
final class Bytes {
    private final byte[] array;
    private final int end;
    private int at;

    Bytes(byte[] array) {
        this(array, 0, array.length);
    }

    private Bytes(byte[] array, int at, int end) {
        this.array = array;
        this.at = at;
        this.end = end;
    }

    int left() {
        return end - at;
    }

    int next() {
        Unreadable.unless(at < end);
        return array[at++] & 0xff;
    }

    /** A number in up to eight bytes, lowest first. */
    long littleEndian(int length) {
        long value = 0;
        for (int i = 0; i < length; i++) {
            value |= (long) next() << (8 * i);
        }
        return value;
    }

    /** A number in seven bits of each byte, whose eighth says that there are more. */
    long varint() {
        long value = 0;
        for (int shift = 0; shift < 64; shift += 7) {
            int next = next();
            value |= (long) (next & 0x7f) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw Unreadable.damaged();
    }

    /** A varint whose lowest bit is its sign. */
    long zigzag() {
        long value = varint();
        return (value >>> 1) ^ -(value & 1);
    }

    /** The number at an index, where numbers of a width in bits are packed from here, lowest first. Nothing is used up. */
    long packed(long index, int width) {
        long bit = index * width;
        Unreadable.unless(bit + width <= 8L * left());
        long value = 0;
        for (int got = 0; got < width; ) {
            int skipped = (int) ((bit + got) & 7);
            value |= (long) ((array[at + (int) ((bit + got) >> 3)] & 0xff) >> skipped) << got;
            got += 8 - skipped;
        }
        return width == 64 ? value : value & ((1L << width) - 1);
    }

    /** The next bytes, as a stretch of their own. */
    Bytes take(long length) {
        Unreadable.unless(length >= 0 && length <= left());
        at += (int) length;
        return new Bytes(array, at - (int) length, at);
    }

    /** The same bytes, to be read apart from these. */
    Bytes again() {
        return new Bytes(array, at, end);
    }

    byte[] toArray() {
        return Arrays.copyOfRange(array, at, end);
    }

    InputStream toStream() {
        return new ByteArrayInputStream(array, at, left());
    }
}
