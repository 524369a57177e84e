import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds a zip of Flowreel with its own Java, for the system that this runs on. From the top of a checkout:
 * {@code java bundle/Bundle.java}. It is in Java so that one script serves Linux, Windows and macOS.
 */
final class Bundle {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path JAR = Path.of("cli", "target", "flowreel.jar");

    /** The first release of Java that has the fast engine. */
    private static final int LEAST_JAVA = 21;

    /** All of the standard library, since a model may use any of it; the compiler; and what our libraries need. */
    private static final String MODULES =
            "java.se,jdk.compiler,jdk.zipfs,jdk.charsets,jdk.localedata,jdk.httpserver,jdk.management,jdk.unsupported";

    private Bundle() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        require(
                args.length == 0 && Files.exists(Path.of("flowreel.cmd")),
                "Run this from the top of the checkout, with no arguments.");
        Path jdk = jdk();
        System.out.println("Building Flowreel and its API reference.");
        run(WINDOWS ? "mvn.cmd" : "mvn", "-B", "-q", "-Dmaven.test.skip", "package", "javadoc:aggregate-no-fork");

        System.out.println("Making a runtime from " + jdk + ".");
        Path runtime = TARGET.resolve("runtime");
        link(jdk, runtime);

        String name = "flowreel-" + version();
        Path zip = TARGET.resolve(name + "-" + system() + ".zip");
        pack(zip, name, runtime);
        delete(runtime);
        System.out.printf(Locale.ROOT, "Wrote %s (%.1f MB).%n", zip, Files.size(zip) / 1e6);
    }

    /** The JDK in FLOWREEL_JAVA_HOME, or else the newest of this one and those that are installed beside it. */
    private static Path jdk() throws IOException {
        String named = System.getenv().getOrDefault("FLOWREEL_JAVA_HOME", "");
        var homes = new ArrayList<>(List.of(Path.of(named.isEmpty() ? System.getProperty("java.home") : named)));
        if (named.isEmpty()) {
            String inside = homes.get(0).endsWith("Contents/Home") ? "Contents/Home" : ""; // as on macOS
            try (Stream<Path> beside = Files.list(
                    homes.get(0).resolve(inside.isEmpty() ? ".." : "../../..").normalize())) {
                beside.map(folder -> folder.resolve(inside)).forEach(homes::add);
            }
        }
        Path newest =
                homes.stream().max(Comparator.comparingInt(Bundle::release)).orElseThrow();
        require(
                release(newest) >= LEAST_JAVA,
                "A bundle needs JDK " + LEAST_JAVA + " or newer. Name its folder in FLOWREEL_JAVA_HOME.");
        return newest;
    }

    /** The release of a JDK, such as 25; or 0 for any other folder. */
    private static int release(Path home) {
        try {
            Matcher version =
                    Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(home.resolve("release")));
            return version.find() && Files.exists(tool(home, "jlink")) ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException noJdk) {
            return 0;
        }
    }

    private static Path tool(Path home, String name) {
        return home.resolve("bin").resolve(WINDOWS ? name + ".exe" : name);
    }

    /** The modules are not compressed here: the zip does that better, and they would be slower to start. */
    private static void link(Path jdk, Path runtime) throws IOException, InterruptedException {
        delete(runtime);
        run(
                tool(jdk, "jlink"),
                "--add-modules",
                MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                runtime);
        Files.deleteIfExists(runtime.resolve("lib/ct.sym")); // for compiling against older releases
        Files.copy(
                jdk.resolve("release"),
                runtime.resolve("release"),
                StandardCopyOption.REPLACE_EXISTING); // which says whose build it is
        // The launchers' archive of classes builds on this one.
        run(tool(runtime, "java"), "-Xshare:dump", "-XX:+UseG1GC", "-Xlog:disable");
    }

    private static void pack(Path zip, String name, Path runtime) throws IOException {
        Path partial = zip.resolveSibling("partial.zip");
        Files.deleteIfExists(partial);
        try (FileSystem packed =
                FileSystems.newFileSystem(partial, Map.of("create", true, "enablePosixFileAttributes", true))) {
            Path top = packed.getPath(name);
            for (String file : List.of(
                    WINDOWS ? "flowreel.cmd" : "flowreel", "README.md", "LICENSE", "NOTICE", "CITATION.cff", "docs")) {
                copy(Path.of(file), top.resolve(file));
            }
            copy(TARGET.resolve("reports/apidocs"), top.resolve("docs/api"));
            copy(JAR, top.resolve("lib/flowreel.jar"));
            copy(runtime, top.resolve("runtime"));
        }
        Files.move(partial, zip, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Copies a file, or all in a folder. A link becomes a file, since not every tool that unpacks a zip knows links. */
    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Path copy = to.resolve(from.relativize(file).toString().replace('\\', '/'));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
                Files.setPosixFilePermissions(
                        copy, PosixFilePermissions.fromString(Files.isExecutable(file) ? "rwxr-xr-x" : "rw-r--r--"));
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                if (WINDOWS) {
                    Files.setAttribute(file, "dos:readonly", false); // as the archive of classes is
                }
                Files.delete(file);
            }
        }
    }

    private static String version() throws IOException {
        try (var jar = new JarFile(JAR.toFile())) {
            return jar.getManifest().getMainAttributes().getValue("Implementation-Version");
        }
    }

    private static String system() {
        String system = WINDOWS ? "windows" : System.getProperty("os.name").startsWith("Mac") ? "macos" : "linux";
        return system + "-" + System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x64");
    }

    private static void run(Object... words) throws InterruptedException {
        var command = new ProcessBuilder(Stream.of(words).map(Object::toString).toList()).inheritIO();
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            require(command.start().waitFor() == 0, words[0] + " failed. Its messages are above.");
        } catch (IOException e) {
            require(false, e.getMessage() + ". A bundle needs a JDK, and Maven 3.8 or newer on the PATH.");
        }
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            System.err.println(message);
            System.exit(2);
        }
    }
}
