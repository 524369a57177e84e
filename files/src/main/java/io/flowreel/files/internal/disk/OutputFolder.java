package io.flowreel.files.internal.disk;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A folder of results that may be written again. It keeps a list of the files that Flowreel made, each under the job
 * that made it, so that a rerun clears its own old files, and neither replaces nor deletes anyone else's. A file or
 * folder that is cleared, and that {@link AtomicFiles} then writes again, keeps its permissions.
 */
public final class OutputFolder {
    private static final String LIST = ".flowreel-files";

    private final Path folder;
    private final String job;
    private final Set<String> cleared = new HashSet<>();
    /** The job that made each file, by the file's path within the folder. */
    private final Map<String, String> made = new LinkedHashMap<>();

    private boolean begun;

    /** Opens a folder for a job, whose old files go when the first new one is asked for; so do those of any jobs that it outdates. */
    public OutputFolder(Path folder, String job, String... outdated) {
        this.folder = folder;
        this.job = job;
        cleared.add(job);
        cleared.addAll(List.of(outdated));
        WindowsFiles.requireOrdinary(folder);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new FileException(folder + " is a file, not a folder.");
        }
        try {
            for (String line :
                    Files.exists(folder.resolve(LIST)) ? Files.readAllLines(folder.resolve(LIST)) : List.<String>of()) {
                String[] parts = line.split("\t", 2);
                if (parts.length == 2) {
                    made.put(parts[1], parts[0]);
                }
            }
        } catch (IOException e) {
            throw FileErrors.reading(folder.resolve(LIST).toString(), e);
        }
    }

    public Path path() {
        return folder;
    }

    /** Checks, before any work is done, that nobody else's file has one of these names. */
    public synchronized OutputFolder reserve(Collection<String> names) {
        for (String name : names) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !isOurs(name)) {
                throw new FileException(
                        folder.resolve(name)
                                + " is in the way, and Flowreel did not write it. Move it, or choose another folder with --out.");
            }
        }
        return this;
    }

    /** On Windows and macOS, a name that differs only in letter case is the same file. */
    private boolean isOurs(String name) {
        return made.containsKey(name)
                || made.keySet().stream().anyMatch(ours -> ours.equalsIgnoreCase(name) && isSame(ours, name));
    }

    private boolean isSame(String one, String other) {
        try {
            return Files.isSameFile(folder.resolve(one), folder.resolve(other));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Clears the old files, unless that has been done. */
    public synchronized void begin() {
        try {
            if (!begun) {
                clear();
                begun = true;
            }
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
    }
    /** Where to write a file of this job. It is listed first, so that it is known as ours even if we are killed. */
    public synchronized Path file(String name) {
        reserve(List.of(name));
        begin();
        try {
            made.put(name, job);
            Files.writeString(folder.resolve(LIST), job + "\t" + name + "\n", StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        return folder.resolve(name);
    }

    private void clear() throws IOException {
        Files.createDirectories(folder);
        Path root = folder.toRealPath();
        var folders = new TreeSet<Path>(Comparator.reverseOrder());
        // Later files, such as the report that speaks of the earlier ones, go first.
        List<String> old = new ArrayList<>(made.keySet().stream()
                .filter(name -> cleared.contains(made.get(name)))
                .toList());
        Collections.reverse(old);
        var files = new ArrayList<Path>();
        for (String name : old) {
            made.remove(name);
            Path file = root.resolve(name);
            Path parent = file.getParent();
            // The list is only a file, which may have come from anywhere: nothing outside the folder is ever deleted.
            if (parent != null
                    && Files.isDirectory(parent)
                    && parent.toRealPath().startsWith(root)
                    && !Files.isDirectory(file)) {
                files.add(parent.toRealPath().resolve(file.getFileName()));
                Stream.iterate(parent.toRealPath(), up -> up != null && up.startsWith(root), Path::getParent)
                        .forEach(folders::add);
            }
        }
        for (Path file : files) {
            WindowsFiles.requireFree(file); // so that a rerun which cannot go on leaves the old results whole
        }
        for (Path file : files) {
            FileAccess.clear(file);
        }
        for (Path each : folders) {
            tidy(each, !each.equals(root));
        }
        AtomicFiles.writeText(folder.resolve(LIST), out -> {
            for (Map.Entry<String, String> entry : made.entrySet()) {
                out.write(entry.getValue() + "\t" + entry.getKey() + "\n");
            }
        });
    }

    /** Deletes what a killed run left half written, and then the folder if it is empty. */
    private static void tidy(Path each, boolean mayGo) throws IOException {
        boolean empty = true;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(each)) {
            for (Path file : files) {
                if (file.toString().endsWith(AtomicFiles.PARTIAL)) {
                    Files.delete(file);
                } else {
                    empty = false;
                }
            }
        }
        if (empty && mayGo) {
            FileAccess.clear(each);
        }
    }
}
