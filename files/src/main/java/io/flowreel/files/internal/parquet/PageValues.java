package io.flowreel.files.internal.parquet;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The values of a page that are not null, one after another as text, in each of the format's encodings. */
final class PageValues {
    static final int PLAIN = 0;
    private static final int PLAIN_DICTIONARY = 2;
    static final int RLE = 3;
    private static final int DELTA_BINARY_PACKED = 5;
    private static final int DELTA_LENGTH_BYTE_ARRAY = 6;
    private static final int DELTA_BYTE_ARRAY = 7;
    private static final int RLE_DICTIONARY = 8;
    private static final int BYTE_STREAM_SPLIT = 9;

    private final Column column;
    private final Bytes in;
    private long index;
    private byte[] previous = new byte[0];

    private PageValues(Column column, Bytes in) {
        this.column = column;
        this.in = in;
    }

    static Supplier<String> of(Column column, int encoding, Bytes in, List<String> dictionary) {
        var page = new PageValues(column, in);
        if (in.left() == 0) { // every row is null, and there may not be even the start of an encoding
            return page::plain;
        }
        return switch (encoding) {
            case PLAIN -> page::plain;
            case PLAIN_DICTIONARY, RLE_DICTIONARY -> page.from(dictionary);
            case RLE -> page.booleans();
            case DELTA_BINARY_PACKED -> page.deltas();
            case DELTA_LENGTH_BYTE_ARRAY -> page.afterLengths();
            case DELTA_BYTE_ARRAY -> page.withSharedPrefixes();
            case BYTE_STREAM_SPLIT -> page.split();
            default -> throw notRead(encoding);
        };
    }

    static Unreadable notRead(int encoding) {
        return Unreadable.because("it is in Parquet's encoding number " + encoding
                + ", which is not read. Save the file again with the writer's usual settings, or as CSV.");
    }

    private String plain() {
        return switch (column.storage()) {
            case BOOLEAN -> column.text().of(in.packed(index++, 1));
            case BYTES -> column.text().of(in.take(in.littleEndian(4)).toArray());
            default -> ofFixedWidth(in);
        };
    }

    private String ofFixedWidth(Bytes from) {
        return column.storage().isNumber()
                ? column.text().of(from.littleEndian(column.width()))
                : column.text().of(from.take(column.width()).toArray());
    }

    private Supplier<String> from(List<String> dictionary) {
        var entries = new Runs(in, in.next());
        return () -> {
            long entry = entries.next();
            Unreadable.unless(entry < dictionary.size());
            return dictionary.get((int) entry);
        };
    }

    private Supplier<String> booleans() {
        Unreadable.unless(column.storage() == Storage.BOOLEAN);
        var bits = new Runs(in.take(in.littleEndian(4)), 1);
        return () -> column.text().of(bits.next());
    }

    private Supplier<String> deltas() {
        Unreadable.unless(column.storage().isNumber());
        var numbers = new Deltas(in);
        return () -> column.text().of(numbers.next());
    }

    private Supplier<String> afterLengths() {
        Deltas lengths = Deltas.takenFrom(in);
        return () -> column.text().of(take(lengths));
    }

    /** Lengths are stored as 32 bits, and their sums may wrap round. */
    private byte[] take(Deltas lengths) {
        int length = (int) lengths.next();
        return in.take(length).toArray();
    }

    private Supplier<String> withSharedPrefixes() {
        Deltas prefixes = Deltas.takenFrom(in);
        Deltas lengths = Deltas.takenFrom(in);
        return () -> {
            int shared = (int) prefixes.next();
            Unreadable.unless(shared >= 0 && shared <= previous.length);
            byte[] rest = take(lengths);
            previous = Arrays.copyOf(previous, shared + rest.length);
            System.arraycopy(rest, 0, previous, shared, rest.length);
            return column.text().of(previous);
        };
    }

    /** The first bytes of all the values come first, then all their second bytes, and so on. */
    private Supplier<String> split() {
        Unreadable.unless(column.width() > 0);
        int count = in.left() / column.width();
        return () -> {
            Unreadable.unless(index < count);
            byte[] value = new byte[column.width()];
            for (int i = 0; i < value.length; i++) {
                value[i] = (byte) in.packed((long) i * count + index, 8);
            }
            index++;
            return ofFixedWidth(new Bytes(value));
        };
    }
}
