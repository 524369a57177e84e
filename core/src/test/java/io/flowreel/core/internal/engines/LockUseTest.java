package io.flowreel.core.internal.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockUseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | volatile long n = 1L << 40; double f(Runnable r) { r = () -> {}; return 0.1 + new StringBuffer("a" + n).length(); }
            true  | synchronized void f() {}
            true  | void f() { synchronized (this) {} }
            true  | void f(long a, long b, long c) { synchronized (this) {} }
            true  | void f(java.util.concurrent.locks.Lock lock) { lock.lock(); }
            """)
    void locksAreFoundInAClassThatTheModelOnlyCalls(boolean locks, String members, @TempDir Path folder)
            throws Exception {
        Path source = Files.writeString(
                folder.resolve("Shop.java"), "class Shop { Object till = new Till(); } class Till { " + members + " }");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            assertThat(LockUse.isIn(loader.loadClass("Shop"))).isEqualTo(locks);
        }
    }
}
