package io.flowreel.core.internal.kernel;

import io.flowreel.core.Waitable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A wait for the first, or for all, of several things. Its result is the one that ended it. */
public final class Several extends Waitable<Waitable<?>> {
    private final List<Waitable<?>> parts;
    private final boolean all;
    private final Map<Wait<?>, Runnable> listening = new LinkedHashMap<>();
    private boolean beginning;

    public Several(Kernel kernel, List<Waitable<?>> parts, boolean all) {
        super(kernel, null);
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("There must be at least one thing to wait for.");
        }
        this.parts = parts;
        this.all = all;
    }

    @Override
    protected void onWait(boolean first) {
        // Parts begin one by one, so that once one has ended no later request takes anything.
        beginning = true;
        for (int i = 0; i < parts.size() && !isDone(); i++) {
            Waitable<?> part = parts.get(i);
            Wait<?> wait = part;
            if (!listening.containsKey(wait)) {
                wait.begin();
                if (part.isDone()) {
                    ended(part);
                } else {
                    Runnable onEnd = () -> ended(part);
                    listening.put(wait, onEnd);
                    wait.listen(onEnd);
                }
            }
        }
        beginning = false;
        if (isDone()) {
            onAbandoned();
        }
    }

    private void ended(Waitable<?> part) {
        listening.remove(part);
        if (!isDone() && (!all || parts.stream().allMatch(Waitable::isDone))) {
            complete(part);
            if (!beginning) {
                onAbandoned();
            }
        }
    }

    @Override
    protected void onAbandoned() {
        // The latest first: withdrawing an earlier request could otherwise let a later one through.
        var rest = new ArrayList<>(listening.entrySet());
        Collections.reverse(rest);
        rest.forEach(entry -> entry.getKey().forget(entry.getValue()));
        listening.clear();
    }

    @Override
    public String toString() {
        return parts.stream().map(Object::toString).collect(Collectors.joining(all ? " and " : " or "));
    }
}
