package io.flowreel.animation;

/** A model that brings its own picture, which {@code flowreel run} then uses. */
public interface Animated {
    /** Where the model's events are drawn. */
    Layout layout();

    /** How they are drawn. */
    default AnimationOptions animationOptions() {
        return AnimationOptions.defaults();
    }
}
