package io.flowreel.core.internal.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

/** Each model is a class of its own, so that no other's lock can be what is found. */
class LockUseTest {
    @Test
    void theJdksOwnLockingIsFound() {
        assertThat(List.of(WithSemaphore.class, WithWrapper.class, WithHashtable.class, WithCache.class))
                .allMatch(LockUse::isIn);
    }

    @Test
    void sharingResultsInAConcurrentMapKeepsTheFastEngine() {
        assertThat(LockUse.isIn(WithResults.class)).isFalse();
    }
}

final class WithSemaphore {
    void run() {
        new Semaphore(1).acquireUninterruptibly();
    }
}

final class WithWrapper {
    void run(List<Runnable> steps) {
        Collections.synchronizedList(steps).forEach(Runnable::run);
    }
}

@SuppressWarnings("JdkObsolete")
final class WithHashtable {
    void run(Map<String, Runnable> steps) {
        new java.util.Hashtable<>(steps).forEach((name, step) -> step.run());
    }
}

final class WithCache {
    Integer run() {
        return new ConcurrentHashMap<String, Integer>().computeIfAbsent("a", String::length);
    }
}

final class WithResults {
    Integer run(ConcurrentHashMap<String, Integer> results) {
        return results.merge("a", 1, Integer::sum);
    }
}
