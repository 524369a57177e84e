package io.flowreel.terminal.internal.models;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.FileException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Keeps compiled models until anything that they were compiled from changes. It is only a matter of speed: where it cannot be read
 * or written, or belongs to someone else, the model is compiled.
 */
record ModelCache(Path folder) {
    private static final int MOST_MODELS = 100;
    private static final int MOST_FILES_ON_PATH = 5_000;

    static ModelCache ofUser() {
        return new ModelCache(CacheFolder.ofUser().resolve("models"));
    }

    Compiled get(Path file, String text, Supplier<Compiled> compiler) {
        Path source = file.toAbsolutePath().normalize();
        Path entry = folder.resolve(Integer.toHexString(source.toString().hashCode()));
        try {
            return read(entry, source, text);
        } catch (IOException | UncheckedIOException outOfDate) {
            long started = System.currentTimeMillis();
            Compiled compiled = compiler.get();
            try {
                write(entry, source, text, compiled, started);
            } catch (IOException | UncheckedIOException | FileException notKept) {
                // It will be compiled again next time.
            }
            return compiled;
        }
    }

    private Compiled read(Path entry, Path source, String text) throws IOException {
        if (!isOwn(Files.getOwner(entry))) {
            throw new IOException("code that someone else left is never run");
        }
        // A zipped stream checks what it has read, so a damaged entry counts as none.
        try (var in = new DataInputStream(new ByteArrayInputStream(unzipped(entry)))) {
            var compiled = new Compiled(new LinkedHashMap<>(), new TreeMap<>());
            for (int left = in.readInt(); left > 0; left--) {
                compiled.beside().put(in.readUTF(), in.readUTF());
            }
            if (!Arrays.equals(in.readNBytes(in.readInt()), inputs(source, text, compiled))) {
                throw new IOException("it has changed");
            }
            for (int left = in.readInt(); left > 0; left--) {
                compiled.classes().put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            return compiled;
        }
    }

    /** On Windows a home folder belongs to the system, and an owner is named as {@code DOMAIN\name}. */
    private static boolean isOwn(UserPrincipal owner) throws IOException {
        return owner.equals(Files.getOwner(Path.of(System.getProperty("user.home"))))
                || owner.getName().endsWith("\\" + System.getProperty("user.name"));
    }

    private static byte[] unzipped(Path entry) throws IOException {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(entry)))) {
            return in.readAllBytes();
        }
    }

    private void write(Path entry, Path source, String text, Compiled compiled, long started) throws IOException {
        byte[] inputs = inputs(source, text, compiled);
        for (String other : compiled.beside().values()) {
            if (Files.getLastModifiedTime(source.resolveSibling(other)).toMillis() > started) {
                return; // it may have been saved after the compiler read it
            }
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        AtomicFiles.write(entry, bytes -> {
            try (var out = new DataOutputStream(new GZIPOutputStream(bytes))) {
                out.writeInt(compiled.beside().size());
                for (Map.Entry<String, String> other : compiled.beside().entrySet()) {
                    out.writeUTF(other.getKey());
                    out.writeUTF(other.getValue());
                }
                out.writeInt(inputs.length);
                out.write(inputs);
                out.writeInt(compiled.classes().size());
                for (Map.Entry<String, byte[]> code : compiled.classes().entrySet()) {
                    out.writeUTF(code.getKey());
                    out.writeInt(code.getValue().length);
                    out.write(code.getValue());
                }
            }
        });
        try (Stream<Path> entries = Files.list(folder)) {
            entries.map(Path::toFile).collect(Collectors.toMap(file -> file, File::lastModified)).entrySet().stream()
                    .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
                    .skip(MOST_MODELS)
                    .forEach(old -> old.getKey().delete());
        }
    }

    /** All that the result of compiling depends on. A new file beside the model may hide a class, so their names count too. */
    private static byte[] inputs(Path source, String text, Compiled compiled) throws IOException {
        var parts = new ArrayList<String>(
                List.of(source.toString(), text, Runtime.version().toString()));
        for (String other : new TreeSet<>(compiled.beside().values())) {
            parts.add(Files.readString(source.resolveSibling(other), ISO_8859_1));
        }
        try (Stream<Path> beside = Files.list(requireNonNull(source.getParent()))) {
            beside.map(Path::toString)
                    .filter(name -> name.endsWith(".java"))
                    .sorted()
                    .forEach(parts::add);
        }
        for (String library : Javac.classPath().split(File.pathSeparator, -1)) {
            try (Stream<Path> files = Files.exists(Path.of(library))
                    ? Files.walk(Path.of(library), FileVisitOption.FOLLOW_LINKS)
                    : Stream.empty()) {
                files.limit(MOST_FILES_ON_PATH)
                        .map(Path::toFile)
                        .forEach(file -> parts.add(file + " " + file.length() + " " + file.lastModified()));
            }
            if (parts.size() >= MOST_FILES_ON_PATH) {
                throw new IOException("there are too many files to watch");
            }
        }
        return String.join("\0", parts).getBytes(UTF_8);
    }
}
