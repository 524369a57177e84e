package io.flowreel.cli.internal.starting;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.animation.Animation;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.examples.Clinic;
import io.flowreel.examples.EmergencyDepartment;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.study.Explorer;
import io.flowreel.study.Parameters;
import io.flowreel.study.Scenarios;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Plan;
import io.flowreel.terminal.internal.models.Models;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flowreel demo}. */
@Command(
        description = "Write a walk-in clinic to try, its report, and an emergency department under pressure.",
        footer = "  flowreel demo --out demo")
public final class DemoCommand extends Job {
    private static final String EXPLORE = "explore.html";
    private static final String SIDE_BY_SIDE = "side-by-side.html";

    @Option(names = "--out", paramLabel = "DIR", description = "Folder to write into (flowreel-demo)")
    Path out = Path.of("flowreel-demo");

    public DemoCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        Plan plan = plan(new Clinic(), scenarios -> scenarios.vary("nCubicles", 3, 7), 100);
        var clinic = new Experiment(plan, out);
        clinic.out.reserve(List.of(EXPLORE, SIDE_BY_SIDE));
        run(clinic);
        List<Animation> firstRuns = plan.scenarios().stream()
                .map(scenario -> clinic.pictures.animate(
                        scenario, scenario.toRun().log(1), ((Clinic) scenario.model()).nCubicles() + " cubicles"))
                .toList();
        Animation.sideBySide(firstRuns.get(0), firstRuns.get(1)).writeHtml(clinic.out.file(SIDE_BY_SIDE));

        Path department = out.resolve("emergency");

        var emergency = new Experiment(
                plan(new EmergencyDepartment(), scenarios -> scenarios.vary("cubicles", 2, 3), 20), department);
        emergency.statistics = StatisticsOptions.defaults()
                .timeBetween(TimeBetween.of("arrival", "depart").target(240));
        run(emergency);

        Explorer.of(Trial.of(new Clinic()).runs(20).seed(42))
                .vary("nCubicles", "7..12")
                .vary("arrivalMean", 5, 4, 6, 7)
                .statistics(StatisticsOptions.defaults()
                        .headline("mean_wait<=15")
                        .headline("mean_time_in_system")
                        .headline("utilisation"))
                .write(clinic.out.file(EXPLORE));

        terminal.say(
                "Open these in a browser:\n" + "  " + out.resolve(EXPLORE) + "  (try the clinic's numbers yourself)\n"
                        + "  " + out.resolve(ReportFiles.PAGE)
                        + "  (the clinic's report, which links to each run's animation)\n"
                        + "  " + out.resolve(SIDE_BY_SIDE) + "  (3 cubicles beside 7)\n"
                        + "  " + department.resolve(ReportFiles.PAGE) + "  (the emergency department)");
        terminal.show(out.resolve(EXPLORE));
    }

    private void run(Experiment experiment) {
        experiment.watcher = terminal.watcher();
        Experiment.Result result = experiment.run();
        terminal.warn(result.warnings());
        terminal.say(result.summary() + "\n");
    }

    private static Plan plan(Model model, UnaryOperator<Scenarios<Model>> varied, int runs) {
        Parameters<Model> shared = Parameters.of(model);
        return Plan.of(
                shared,
                varied.apply(Scenarios.of(shared)),
                Trial.of(model).runs(runs).seed(42),
                null,
                Models::engineOf);
    }
}
