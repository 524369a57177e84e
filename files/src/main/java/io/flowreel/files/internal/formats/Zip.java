package io.flowreel.files.internal.formats;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.text.Phrases;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** An open zip, whose files are sources under the zip's own name and limits. */
public final class Zip implements Closeable {
    /** What macOS, Windows, Excel and Spark leave beside a file. */
    private static final Pattern CLUTTER =
            Pattern.compile("(?i)(^|/)(__MACOSX/|(\\.[^/]*|~\\$[^/]*|Thumbs\\.db|desktop\\.ini|_SUCCESS)$)");

    private static final List<Integer> METHODS = List.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(), // Windows uses it for large files
            ZipMethod.BZIP2.getCode());

    private final Source source;
    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private final Map<String, ZipArchiveEntry> byPath = new LinkedHashMap<>();

    private Zip(Source source, ZipFile zip) {
        this.source = source;
        this.zip = zip;
        entries = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !path(entry).isEmpty() && !path(entry).endsWith("/"))
                .toList();
        entries.forEach(entry -> byPath.put(key(path(entry)), entry));
    }

    public static boolean is(Source source) throws IOException {
        return source.startsWith('P', 'K', 3, 4) || source.startsWith('P', 'K', 5, 6);
    }

    public static Zip open(Source source) throws IOException {
        SeekableByteChannel channel = source.channel();
        try {
            return new Zip(
                    source, ZipFile.builder().setSeekableByteChannel(channel).get());
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw damaged(source, e);
        }
    }

    /** The library reports damage with whatever exception it runs into. */
    private static FileException damaged(Source source, Exception cause) {
        return cause instanceof FileException ours
                ? ours
                : new FileException(
                        source.name()
                                + " is a zip or a workbook that is damaged or cut short. Copy or export it again.",
                        cause);
    }

    private static String path(ZipArchiveEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private static String key(String path) {
        return (path.startsWith("/") ? path.substring(1) : path).toLowerCase(Locale.ROOT);
    }

    public String name() {
        return source.name();
    }

    public boolean has(String path) {
        return byPath.containsKey(key(path));
    }

    /** The file at a path, in any letter case. */
    public Optional<Source> file(String path) {
        return Optional.ofNullable(byPath.get(key(path)))
                .map(entry -> source.part(entry.getSize(), entry.getCompressedSize(), () -> unpack(entry)));
    }

    /** The path of the one file that is not clutter. A zip with none, or with several, is refused. */
    public String onlyPath() {
        List<String> paths = entries.stream()
                .map(Zip::path)
                .filter(path -> !CLUTTER.matcher(path).find())
                .toList();
        if (paths.isEmpty()) {
            throw new FileException(name() + " is a zip with no file in it.");
        }
        if (paths.size() > 1) {
            throw new FileException(name() + " is a zip of " + paths.size() + " files: "
                    + Phrases.listed(paths.stream().map(Phrases::quoted).toList(), 12)
                    + ". Unpack it, and give the one to read.");
        }
        return paths.get(0);
    }

    private InputStream unpack(ZipArchiveEntry entry) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new FileException(name() + " is a zip with a password. Unpack it, and give the file that is inside.");
        }
        if (!METHODS.contains(entry.getMethod())) {
            throw new FileException(
                    name()
                            + " is a zip that is packed by a method that is not read. Unpack it, and give the file that is inside.");
        }
        try {
            return new Verified(zip.getInputStream(entry), entry.getCrc());
        } catch (IOException | RuntimeException e) {
            throw damaged(source, e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The library does not check that it unpacks what was packed. */
    private final class Verified extends CheckedInputStream {
        private final long expected;

        Verified(InputStream in, long expected) {
            super(in, new CRC32());
            this.expected = expected;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            try {
                int count = super.read(into, offset, length);
                if ((count < 0 && getChecksum().getValue() != expected) || (count == 0 && length > 0)) {
                    throw new IOException("The packed data does not match its checksum");
                }
                return count;
            } catch (IOException | RuntimeException e) {
                throw damaged(source, e);
            }
        }
    }
}
