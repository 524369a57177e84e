package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaModifier;
import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.MapOptions;
import io.flowreel.analysis.ProcessMap;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.animation.Animation;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.core.Trial;
import io.flowreel.examples.Clinic;
import io.flowreel.fitting.Fitting;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.ReadOptions;
import io.flowreel.report.Report;
import io.flowreel.study.Explorer;
import io.flowreel.study.Parameters;
import io.flowreel.study.Records;
import io.flowreel.study.Scenarios;
import io.flowreel.study.Search;
import io.flowreel.study.Sensitivity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files module has an exception of its own, which no caller of the public API may ever see. */
class FileErrorsTest {
    @Test
    void everyPublicMethodThatTakesAPathRefusesABadOneAsBadInput(@TempDir Path folder) throws IOException {
        Path bad = Files.writeString(folder.resolve("file"), "").resolve("bad.csv");
        EventLog log = Trial.of(new Clinic()).duration(30).run().log();
        AnimationOptions options = AnimationOptions.defaults();
        Animation animation = Animation.animateActivityLog(log, options);
        Report report = Report.of(Comparison.of("one", Statistics.of(log, StatisticsOptions.defaults())));

        var calls = new TreeMap<String, ThrowingCallable>();
        calls.put("EventLog.read", () -> EventLog.read(bad));
        calls.put("EventLog.write", () -> log.write(bad));
        calls.put("ReadOptions.load", () -> ReadOptions.defaults().load(bad));
        calls.put("ReadOptions.write", () -> ReadOptions.defaults().write(bad));
        calls.put("ProcessMap.write", () -> ProcessMap.discoverDfg(log).write(bad, MapOptions.defaults()));
        calls.put("Layout.read", () -> Layout.read(bad));
        calls.put("Layout.write", () -> animation.layout().write(bad));
        calls.put("AnimationOptions.load", () -> options.load(bad));
        calls.put(
                "CanvasOptions.background",
                () -> Animation.animateActivityLog(log, options.canvas(canvas -> canvas.background(bad))));
        calls.put("Animation.writeHtml", () -> animation.writeHtml(bad));
        calls.put("Animation.writeFilm", () -> animation.writeFilm(bad));
        calls.put("Animation.writePlotlyJson", () -> animation.writePlotlyJson(bad));
        Parameters<Clinic> parameters = Parameters.of(new Clinic());
        calls.put("Parameters.read", () -> parameters.read(bad));
        calls.put("Parameters.write", () -> parameters.write(bad));
        calls.put("Scenarios.of", () -> Scenarios.of(parameters, bad));
        calls.put("Scenarios.write", () -> Scenarios.of(parameters).write(bad));
        calls.put("Records.read", () -> Records.read(bad, Clinic.class));
        Trial trial = Trial.of(new Clinic()).duration(30).runs(2);
        Fitting fitting = Fitting.of(Trial.of(new Clinic()).run(1).log());
        calls.put("Fitting.readModel", () -> Fitting.readModel(bad));
        calls.put("Fitting.write", () -> fitting.write(bad));
        calls.put("Fitting.validate", () -> fitting.validate(new Clinic(), bad));
        calls.put(
                "Explorer.write", () -> Explorer.of(trial).vary("nCubicles", 3).write(bad));
        calls.put(
                "Search.run",
                () -> Search.of(trial)
                        .choose("nCubicles", 3, 4)
                        .require("arrivals<=99")
                        .run(bad));
        calls.put(
                "Sensitivity.run",
                () -> Sensitivity.of(trial)
                        .range("treatMean", 3, 4)
                        .figure("arrivals")
                        .run(bad));
        calls.put("Report.write", () -> report.write(bad));

        calls.forEach((name, call) -> assertThatThrownBy(call, name)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bad.csv"));
        assertThat(ArchitectureTest.CLASSES.stream()
                        .filter(type -> !type.getName().contains(".internal."))
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC)
                                && method.getRawParameterTypes().stream()
                                        .anyMatch(type -> type.isEquivalentTo(Path.class)))
                        .map(method -> method.getOwner().getSimpleName() + "." + method.getName()))
                .hasSameElementsAs(calls.keySet());
    }
}
