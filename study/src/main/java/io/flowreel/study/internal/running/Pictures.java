package io.flowreel.study.internal.running;

import io.flowreel.animation.Animated;
import io.flowreel.animation.Animation;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.logging.EventLog;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Animates the runs of a plan. Each scenario's layout and options are worked out once. */
public final class Pictures {
    private record Look(Optional<Layout> layout, AnimationOptions options) {}

    /** The model's own layout as it has been dragged, which keeps the model's options. */
    public Optional<Layout> dragged = Optional.empty();

    private final Optional<Layout> layout;
    private final UnaryOperator<AnimationOptions> changes;
    private final Map<String, Look> looks = new ConcurrentHashMap<>();

    /** Takes a layout to use in place of the model's own, and changes to make to its options. */
    public Pictures(Optional<Layout> layout, UnaryOperator<AnimationOptions> changes) {
        this.layout = layout;
        this.changes = changes;
    }

    public static Pictures usual() {
        return new Pictures(Optional.empty(), UnaryOperator.identity());
    }

    /** The title is used unless the options have one. */
    public Animation animate(Plan.Scenario scenario, EventLog log, String title) {
        Look look = looks.computeIfAbsent(scenario.name(), unused -> lookOf(scenario.model()));
        boolean titled = Settings.of(look.options).look().title() != null;
        return animate(log, look.layout, titled ? look.options : look.options.look(each -> each.title(title)));
    }

    /** The same for a version that has no place in a plan. */
    public Animation animate(Case version, int run, String title) {
        return animate(version.trial().model(), version.log(run), title);
    }

    public Animation animate(Object model, EventLog log, String title) {
        Look look = lookOf(model);
        return animate(log, look.layout, look.options.look(each -> each.title(title)));
    }

    private Look lookOf(Object model) {
        Optional<Animated> own =
                Optional.of(model).filter(Animated.class::isInstance).map(Animated.class::cast);
        // A model's own options, such as its floor plan, belong with its own layout.
        AnimationOptions options = own.filter(unused -> layout.isEmpty())
                .map(Animated::animationOptions)
                .orElse(AnimationOptions.defaults());
        return new Look(
                layout.or(() -> dragged).or(() -> own.map(Animated::layout)), changes.apply(options.scenario(model)));
    }

    /** A log on a layout, or on an automatic one. */
    public static Animation animate(EventLog log, Optional<Layout> layout, AnimationOptions options) {
        return layout.isPresent()
                ? Animation.animateActivityLog(log, layout.get(), options)
                : Animation.animateActivityLog(log, options);
    }
}
