package io.flowreel.cli.internal.flags;

import io.flowreel.animation.AnimationOptions;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.terminal.internal.flags.ModelFlags;
import io.flowreel.terminal.internal.flags.StatisticsFlags;
import java.util.function.UnaryOperator;

/** How the flags of a command that runs a model have its runs drawn. */
public final class ModelPictures {
    private ModelPictures() {}

    public static Pictures of(
            PictureFlags picture, ModelFlags model, StatisticsFlags statistics, UnaryOperator<AnimationOptions> more) {
        var pictures =
                new Pictures(picture.layout(), options -> more.apply(picture.over(statistics.afterWarmUp(options))));
        pictures.dragged = model.draggedLayout();
        return pictures;
    }
}
