package io.flowreel.files.internal.parquet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** The cells of one column in one group of rows. Its pages are unpacked as they are reached. */
final class ColumnChunk {
    // Fields of a page's header.
    private static final int KIND = 1;
    private static final int SIZE = 2;
    private static final int PACKED_SIZE = 3;
    private static final int CHECKSUM = 4;
    private static final int DATA_HEADER = 5;
    private static final int DICTIONARY_HEADER = 7;
    private static final int DATA_V2_HEADER = 8;
    // Kinds of page.
    private static final int DATA = 0;
    private static final int DICTIONARY = 2;
    private static final int DATA_V2 = 3;
    // Fields of the header of a kind.
    private static final int COUNT = 1;
    private static final int ENCODING = 2;
    private static final int LEVEL_ENCODING = 3;
    private static final int V2_ENCODING = 4;
    private static final int V2_LEVELS_SIZE = 5;
    private static final int V2_REPEATS_SIZE = 6;
    private static final int V2_IS_PACKED = 7;

    private final Column column;
    private final int codec;
    private final Bytes pages;
    private final LongConsumer unpacking;
    private final List<String> dictionary = new ArrayList<>();
    private Runs levels = new Runs(new Bytes(new byte[0]), 0);
    private Supplier<String> values = () -> "";
    private long leftInPage;

    /** Reads pages, and tells of the size of each before it is unpacked. */
    ColumnChunk(Column column, int codec, Bytes pages, LongConsumer unpacking) {
        this.column = column;
        this.codec = codec;
        this.pages = pages;
        this.unpacking = unpacking;
    }

    /** The text of the next row; empty if it is null. */
    String next() {
        while (leftInPage == 0) {
            nextPage();
        }
        leftInPage--;
        return column.presentLevel() == 0 || levels.next() == column.presentLevel() ? values.get() : "";
    }

    private void nextPage() {
        Struct header = Struct.read(pages);
        Bytes packed = pages.take(header.count(PACKED_SIZE));
        long size = header.count(SIZE);
        Unreadable.unless(size < Integer.MAX_VALUE - 8);
        unpacking.accept(size);
        if (header.has(CHECKSUM)) {
            var checksum = new CRC32();
            checksum.update(packed.toArray());
            Unreadable.unless((int) checksum.getValue() == header.code(CHECKSUM));
        }
        switch (header.code(KIND)) {
            case DICTIONARY ->
                readDictionary(header.struct(DICTIONARY_HEADER), Codecs.unpack(codec, packed, (int) size));
            case DATA -> startPage(header.struct(DATA_HEADER), Codecs.unpack(codec, packed, (int) size));
            case DATA_V2 -> startV2Page(header.struct(DATA_V2_HEADER), packed, (int) size);
            default -> {} // an index, which no reader needs
        }
    }

    private void readDictionary(Struct header, Bytes page) {
        Supplier<String> entries = PageValues.of(column, PageValues.PLAIN, page, List.of());
        dictionary.clear();
        for (long left = header.count(COUNT); left > 0; left--) {
            dictionary.add(entries.get());
        }
    }

    private void startPage(Struct header, Bytes page) {
        if (column.presentLevel() > 0) {
            if (header.code(LEVEL_ENCODING) != PageValues.RLE) {
                throw PageValues.notRead(header.code(LEVEL_ENCODING));
            }
            levels = levelsIn(page.take(page.littleEndian(4)));
        }
        values = PageValues.of(column, header.code(ENCODING), page, dictionary);
        leftInPage = header.count(COUNT);
    }

    /** In the second version of a page, the levels stand before the part that is packed. */
    private void startV2Page(Struct header, Bytes page, int size) {
        int whole = page.left();
        page.take(header.count(V2_REPEATS_SIZE));
        levels = levelsIn(page.take(header.count(V2_LEVELS_SIZE)));
        int rest = size - (whole - page.left());
        Bytes unpacked = header.flag(V2_IS_PACKED, true) ? Codecs.unpack(codec, page, rest) : page;
        values = PageValues.of(column, header.code(V2_ENCODING), unpacked, dictionary);
        leftInPage = header.count(COUNT);
    }

    private Runs levelsIn(Bytes bytes) {
        return new Runs(bytes, Integer.SIZE - Integer.numberOfLeadingZeros(column.presentLevel()));
    }
}
