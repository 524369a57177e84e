package io.flowreel.core.internal.engines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Whether a model's classes take locks, read once from their class files.
 *
 * <p>Continuations share one thread. So a lock lets all of them in at once, and a monitor stops the only thread that could
 * notice. Such a model has to run on threads, where the {@link Watch} can see it stop.
 */
final class LockUse {
    /** How a compiler opens a synchronized block: dup, astore, monitorenter. */
    private static final Pattern MONITOR = Pattern.compile("(?s)\\x59([\\x4B-\\x4E]|\\x3A.)\\xC2");

    /** The JDK's locks, and its collections that call a model's code while they hold one. */
    private static final Pattern LOCKS =
            Pattern.compile("java/util/(Hashtable|Vector|concurrent/(locks/.*|Semaphore))");

    private static final Pattern WRAPPERS = Pattern.compile("synchronized(Collection|List|\\w*Map|\\w*Set)");
    private static final Pattern COMPUTING = Pattern.compile("compute(IfAbsent|IfPresent)?");

    private static final ClassValue<Boolean> FOUND = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return new LockUse(type.getNestHost()).search();
        }
    };

    private final Class<?> root;
    private final String rootName;
    private final ArrayDeque<String> unread = new ArrayDeque<>();
    private final Set<String> seen = new HashSet<>();

    private LockUse(Class<?> root) {
        this.root = root;
        rootName = root.getName().replace('.', '/');
    }

    /** Whether a class takes a lock, or any class of the same project that it leads to. */
    static boolean isIn(Class<?> code) {
        return FOUND.get(code);
    }

    private boolean search() {
        unread.add(rootName);
        while (!unread.isEmpty()) {
            try (InputStream file = root.getResourceAsStream("/" + unread.remove() + ".class")) {
                if (file != null && locks(new DataInputStream(file))) {
                    return true;
                }
            } catch (IOException unreadable) {
                return true; // threads are right for any model, only slower
            }
        }
        return false;
    }

    private boolean locks(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        var words = new ArrayList<String>();
        List<String> classes = classesNamed(in, words);
        if (classes.stream().anyMatch(LOCKS.asMatchPredicate())
                || words.stream().anyMatch(WRAPPERS.asMatchPredicate())
                || (classes.contains("java/util/concurrent/ConcurrentHashMap")
                        && words.stream().anyMatch(COMPUTING.asMatchPredicate()))) {
            return true;
        }
        for (String name : classes) {
            if (isOwn(name) && seen.add(name)) {
                unread.add(name);
            }
        }
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
        membersLock(in); // the fields, which have the same form as the methods
        return membersLock(in);
    }

    private boolean isOwn(String name) {
        return rootName.startsWith("io/flowreel/")
                ? name.startsWith(rootName + "$")
                : project(name).equals(project(rootName));
    }

    /** The first two parts of a class's package. */
    private static String project(String name) {
        return name.replaceFirst("^((?:[^/]+/){0,2}).*", "$1");
    }

    /** Reads the constant pool. Its texts, among which are the names of methods, are added to a list. */
    private static List<String> classesNamed(DataInputStream in, List<String> words) throws IOException {
        String[] texts = new String[in.readUnsignedShort()];
        var classes = new ArrayList<Integer>();
        for (int i = 1; i < texts.length; i++) {
            switch (in.readUnsignedByte()) { // the tags of the constant pool, JVMS 4.4
                case 1 -> {
                    texts[i] = in.readUTF();
                    words.add(texts[i]);
                }
                case 7 -> classes.add(in.readUnsignedShort());
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case 5, 6 -> {
                    in.skipNBytes(8);
                    i++;
                }
                default -> throw new IOException("an unknown kind of constant");
            }
        }
        return classes.stream().map(index -> texts[index]).toList();
    }

    private static boolean membersLock(DataInputStream in) throws IOException {
        boolean locks = false;
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            locks |= Modifier.isSynchronized(in.readUnsignedShort());
            in.skipNBytes(4);
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2);
                locks |= MONITOR.matcher(new String(in.readNBytes(in.readInt()), ISO_8859_1))
                        .find();
            }
        }
        return locks;
    }
}
