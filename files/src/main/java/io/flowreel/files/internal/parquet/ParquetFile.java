package io.flowreel.files.internal.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.text.Phrases;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.time.DateTimeException;
import java.util.Iterator;
import java.util.List;

/** The rows of a Parquet file as text, one at a time. One group of rows is in memory at once, still packed. */
public final class ParquetFile implements Closeable {
    // A field of the footer.
    private static final int GROUPS = 4;
    // Fields of a group of rows.
    private static final int CHUNKS = 1;
    private static final int ROWS = 3;
    // Fields of a column's chunk.
    private static final int OTHER_FILE = 1;
    private static final int DETAILS = 3;
    private static final int ENCRYPTION = 8;
    // Fields of its details.
    private static final int CODEC = 4;
    private static final int PACKED_SIZE = 7;
    private static final int DATA_START = 9;
    private static final int DICTIONARY_START = 11;

    private final Source source;
    private final SeekableByteChannel channel;
    private final Schema schema;
    private final Iterator<Struct> groups;
    private final ColumnChunk[] chunks;
    private final String[] cells;
    private final long rows;
    private int row;
    private long leftInGroup;
    private long unpacked;

    private ParquetFile(Source source, SeekableByteChannel channel) throws IOException {
        this.source = source;
        this.channel = channel;
        long end = channel.size() - 8;
        Bytes tail = read(end, 8);
        long length = tail.littleEndian(4);
        Unreadable.unless(new String(tail.toArray(), ISO_8859_1).equals("PAR1"));
        Struct footer = Struct.read(read(end - length, length));
        schema = new Schema(footer);
        groups = footer.structs(GROUPS).iterator();
        rows = footer.structs(GROUPS).stream()
                .mapToLong(group -> Math.min(group.count(ROWS), Integer.MAX_VALUE))
                .sum();
        chunks = new ColumnChunk[schema.columns.size()];
        cells = new String[chunks.length];
        checkSize();
    }

    public static ParquetFile open(Source source) throws IOException {
        SeekableByteChannel channel = source.channel();
        try {
            return new ParquetFile(source, channel);
        } catch (Unreadable e) {
            channel.close();
            throw new FileException(source.name() + ": " + e.getMessage(), e);
        } catch (IOException | FileException e) {
            channel.close();
            throw e;
        }
    }

    private void checkSize() {
        if (chunks.length == 0) {
            throw new FileException(source.name() + " has no column of plain values. Save it as a flat table.");
        }
        if (chunks.length > ReadLimits.COLUMNS) {
            throw ReadLimits.exceeded(source.name(), "the number of columns", ReadLimits.COLUMNS);
        }
        if (rows > ReadLimits.ROWS) {
            throw ReadLimits.exceeded(source.name(), "the number of rows", ReadLimits.ROWS);
        }
        checkUnpacked(rows * chunks.length); // a few bytes can stand for any number of equal cells
    }

    private void checkUnpacked(long size) {
        long most = ReadLimits.mostUnpacked(source.packedSize());
        if (size > most) {
            throw new FileException(source.name() + " unpacks to over " + (most >> 20)
                    + " MB, the limit for a file of its size. If it really is a log, save it as CSV.");
        }
    }

    public List<String> headings() {
        return schema.columns.stream().map(Column::heading).toList();
    }

    /** The names of the columns that hold lists or maps, and are not read. */
    public List<String> leftOut() {
        return List.copyOf(schema.leftOut);
    }

    /** Whether a column's cells are numbers that may have a decimal point. */
    public boolean isFraction(int column) {
        return schema.columns.get(column).text().isFraction();
    }

    /** Moves to the next row, and says whether there is one. */
    public boolean next() throws IOException {
        if (row == rows) {
            return false;
        }
        row++;
        int column = 0;
        try {
            while (leftInGroup == 0) {
                Struct group = groups.next();
                List<Struct> stored = group.structs(CHUNKS);
                leftInGroup = group.count(ROWS);
                for (column = 0; column < chunks.length && leftInGroup > 0; column++) {
                    chunks[column] = chunk(schema.columns.get(column), stored);
                }
            }
            for (column = 0; column < chunks.length; column++) {
                cells[column] = chunks[column].next();
            }
        } catch (Unreadable e) {
            throw at(column, String.valueOf(e.getMessage()), e);
        } catch (DateTimeException | ArithmeticException e) {
            throw at(column, "the date or time is out of all range.", e);
        }
        leftInGroup--;
        source.reach((double) row / rows);
        return true;
    }

    /** The number of the current row, from 1. */
    public int row() {
        return row;
    }

    /** The text of the current row in a column; empty if it is null. */
    public String cell(int column) {
        return cells[column];
    }

    private ColumnChunk chunk(Column column, List<Struct> stored) throws IOException {
        Unreadable.unless(column.index() < stored.size());
        Struct chunk = stored.get(column.index());
        if (chunk.has(ENCRYPTION)) {
            throw Unreadable.because("it is encrypted. Save a copy with no encryption.");
        }
        if (!chunk.text(OTHER_FILE).isEmpty()) {
            throw Unreadable.because(
                    "its values are in " + Phrases.quoted(chunk.text(OTHER_FILE)) + ". Give that file.");
        }
        Struct details = chunk.struct(DETAILS);
        long data = details.count(DATA_START);
        long dictionary = details.number(DICTIONARY_START, 0);
        long size = details.count(PACKED_SIZE);
        Bytes pages = read(dictionary > 0 && dictionary < data ? dictionary : data, size);
        count(size); // chunks that overlap could fill any memory
        return new ColumnChunk(column, details.code(CODEC), pages, this::count);
    }

    private void count(long bytes) {
        unpacked += bytes;
        checkUnpacked(unpacked);
    }

    private Bytes read(long start, long length) throws IOException {
        Unreadable.unless(start >= 0 && length < Integer.MAX_VALUE - 8 && length <= channel.size() - start);
        ByteBuffer bytes = ByteBuffer.allocate((int) length);
        channel.position(start);
        while (bytes.hasRemaining()) {
            Unreadable.unless(channel.read(bytes) >= 0);
        }
        return new Bytes(bytes.array());
    }

    private FileException at(int column, String cause, RuntimeException e) {
        String heading = Phrases.quoted(schema.columns.get(column).heading());
        return new FileException(source.name() + ", row " + row + ", column " + heading + ": " + cause, e);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
