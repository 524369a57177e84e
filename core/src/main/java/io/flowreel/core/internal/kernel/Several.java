package io.flowreel.core.internal.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A wait for the first, or for all, of several things. Its result is the one that ended it.
 *
 * @param <P> the things, as the model knows them
 */
public final class Several<P> extends Wait<P> {
    private final List<P> parts;
    private final Function<P, Wait<?>> waitOf;
    private final boolean all;
    private final Map<Wait<?>, Runnable> listening = new LinkedHashMap<>();
    private boolean beginning;

    public Several(Kernel kernel, List<P> parts, Function<P, Wait<?>> waitOf, boolean all) {
        super(kernel);
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("There must be at least one thing to wait for.");
        }
        this.parts = parts;
        this.waitOf = waitOf;
        this.all = all;
    }

    @Override
    protected void onWait(boolean first) {
        // Parts begin one by one, so that once one has ended no later request takes anything.
        beginning = true;
        for (int i = 0; i < parts.size() && !hasEnded(); i++) {
            P part = parts.get(i);
            Wait<?> wait = waitOf.apply(part);
            if (!listening.containsKey(wait)) {
                wait.begin();
                if (wait.hasEnded()) {
                    ended(part);
                } else {
                    Runnable onEnd = () -> ended(part);
                    listening.put(wait, onEnd);
                    wait.listen(onEnd);
                }
            }
        }
        beginning = false;
        if (hasEnded()) {
            onAbandoned();
        }
    }

    private void ended(P part) {
        listening.remove(waitOf.apply(part));
        if (!hasEnded() && (!all || parts.stream().map(waitOf).allMatch(Wait::hasEnded))) {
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
