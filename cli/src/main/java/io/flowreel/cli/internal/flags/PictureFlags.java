package io.flowreel.cli.internal.flags;

import static java.util.Objects.requireNonNull;

import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.animation.internal.options.Setting;
import io.flowreel.animation.internal.options.SettingType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The layout and the animation's options. The flags are made from the records that declare those options. */
public final class PictureFlags {
    private final Predicate<Setting> listed;

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Option(names = "--layout", paramLabel = "FILE", description = "Positions of the events, as CSV, JSON or xlsx")
    @Nullable
    public Path layoutFile;

    @Option(
            names = "--options",
            paramLabel = "FILE",
            description = "Animation options as JSON, keyed by the names of the flags")
    @Nullable
    public Path optionsFile;

    /** Makes flags of which some are listed in the command's help. All are accepted. */
    public PictureFlags(Predicate<Setting> listed) {
        this.listed = listed;
    }

    /** Gives a command every flag that it has no use of its own for. */
    public void addTo(CommandSpec command) {
        for (Setting setting : Setting.ALL) {
            String name = flagOf(setting);
            if (command.findOption(name) != null) {
                continue;
            }
            boolean isWarmUp = setting.name().equals("from") && command.findOption("--warm-up") == null;
            String usual = setting.usual().isEmpty() ? "" : " (" + setting.usual() + ")";
            OptionSpec.Builder option = OptionSpec.builder(
                            isWarmUp ? new String[] {name, "--warm-up"} : new String[] {name})
                    .description((isOnByDefault(setting)
                                    ? "Do not s" + setting.help().substring(1)
                                    : setting.help() + usual)
                            .replace("%", "%%"))
                    .order(500)
                    .hidden(!listed.test(setting));
            command.addOption((setting.type() == SettingType.FLAG
                            ? option.type(boolean.class)
                            : option.type(List.class)
                                    .auxiliaryTypes(String.class)
                                    .arity("1")
                                    .paramLabel(setting.type().label)
                                    .hideParamSyntax(true))
                    .build());
        }
    }

    /** Some options, changed by the options file and then by the flags. */
    public AnimationOptions over(AnimationOptions base) {
        AnimationOptions options = optionsFile == null ? base : base.load(optionsFile);
        for (Setting setting : Setting.ALL) {
            for (String value : given(setting)) {
                options = options.set(setting.name(), value);
            }
        }
        return options;
    }

    /** The values that the command line gives a setting. */
    public List<String> given(Setting setting) {
        OptionSpec option =
                requireNonNull(command).commandLine().getParseResult().matchedOption(flagOf(setting));
        if (option == null) {
            return List.of();
        }
        return setting.type() == SettingType.FLAG
                ? List.of(Boolean.toString(!isOnByDefault(setting) && option.<Boolean>getValue()))
                : option.originalStringValues();
    }

    private static boolean isOnByDefault(Setting setting) {
        return Boolean.TRUE.equals(setting.fallback());
    }

    private static String flagOf(Setting setting) {
        return (isOnByDefault(setting) ? "--no-" : "--") + setting.name();
    }

    public Optional<Layout> layout() {
        return Optional.ofNullable(layoutFile).map(Layout::read);
    }
}
