package io.flowreel.fitting.internal.checking;

import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.animation.Animation;
import io.flowreel.core.Model;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.fitting.internal.discovery.Discovery;
import io.flowreel.fitting.internal.history.Histories;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.stores.StoreFit;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Titled;
import io.flowreel.study.internal.running.Workplace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits or validates a model, and writes the files. */
public final class Checking {
    private static final String MODEL = "model.yaml";
    private static final String FIGURES = "check.csv";
    private static final String ANIMATION = "side-by-side.html";
    private static final double SEEN = 0.8;
    private static final double WARM_UP = 0.2;

    public Workplace place = Workplace.threads(Runtime.getRuntime().availableProcessors());

    private final EventLog log;
    private final Histories read;
    private final List<String> notes;
    private final List<String> doubts = new ArrayList<>();

    /** Takes the column that has the kinds of patient, if the user has said. */
    public Checking(EventLog log, Optional<String> kinds) {
        this.log = log;
        read = new Histories(log, log.timeUnit()).withWhatIsHidden().withKinds(kinds);
        notes = new ArrayList<>(Rows.of(log).origin.readAs());
        notes.addAll(Rows.of(log).origin.notes());
        notes.addAll(read.notes);
        notes.addAll(Discovery.prepare(read.history, Rows.of(log).prefix()));
        if (!log.leftOut().isEmpty()) {
            doubts.add(Numbers.count(log.leftOut().size(), "row is", "rows are")
                    + " left out, so the model does not see them, and flowreel check lists them. The first is "
                    + log.leftOut().get(0));
        }
    }

    public Discovery discover(Map<String, Integer> capacities) {
        String source = Rows.of(log).source;
        return new Discovery(
                read.history, source.isEmpty() ? "Fitted model" : Labels.titleOf(FileNames.stem(source)), capacities);
    }

    public Experiment.Result fit(Map<String, Integer> capacities, Path folder) {
        OutputFolder out = folder(folder, "fit").reserve(List.of(MODEL));
        Discovery whole = discover(capacities);
        History early = read.history.knownAt(Check.startOf(read.history, SEEN));
        Set<String> known = early.tasks().map(task -> Spelling.key(task.step)).collect(Collectors.toSet());
        var earlySizes = new HashMap<String, Integer>();
        whole.stores.all.stream()
                .filter(store -> store.evidence == StoreFit.Evidence.GIVEN)
                .forEach(
                        store -> earlySizes.put(store.steps.isEmpty() ? store.name : store.steps.get(0), store.size()));
        earlySizes
                .keySet()
                .removeIf(name -> whole.model.steps().containsKey(name) && !known.contains(Spelling.key(name)));
        Discovery blind = new Discovery(early, whole.model.title(), earlySizes);
        var warnings = new ArrayList<>(whole.warnings);
        if (!blind.model.units().equals(whole.model.units())) {
            warnings.add("The first four fifths of the log give other sizes: " + sizes(blind)
                    + ", where the whole gives " + sizes(whole)
                    + ". So they changed, or are unsure. Confirm them, and give them with --capacity.");
        }
        var check = new Check(read.history, blind.model, SEEN, place);
        AtomicFiles.writeText(out.file(MODEL), text -> text.write(whole.text()));
        return write(check, whole.model.title(), Optional.of(whole), warnings, out);
    }

    private static String sizes(Discovery fit) {
        return fit.model.units().isEmpty()
                ? "none"
                : Phrases.listed(
                        fit.model.units().entrySet().stream()
                                .map(store -> store.getKey() + " " + store.getValue())
                                .toList(),
                        10);
    }

    public Experiment.Result validate(Model model, Path folder) {
        OutputFolder out = folder(folder, "validate");
        var check = new Check(read.history, model, WARM_UP, place);
        List<String> unmatched = check.steps.entrySet().stream()
                .filter(step -> {
                    Check.Row visits = check.row(Seen.visitsTo(step.getKey()));
                    return visits.recorded() == 0 || visits.simulated() == 0;
                })
                .map(Map.Entry::getValue)
                .toList();
        return write(
                check,
                Titled.of(model),
                Optional.empty(),
                unmatched.isEmpty()
                        ? List.of()
                        : List.of("Steps are matched by name, and these are only in the log or only in the model: "
                                + Phrases.listed(unmatched, 10) + "."),
                out);
    }

    private static OutputFolder folder(Path folder, String job) {
        return new OutputFolder(folder, job).reserve(List.of(ReportFiles.PAGE, FIGURES, ANIMATION));
    }

    private Experiment.Result write(
            Check check, String title, Optional<Discovery> fit, List<String> own, OutputFolder out) {
        List<String> warnings =
                Stream.of(doubts, own, check.overflows()).flatMap(List::stream).toList();
        var table = new ResultTable("check", "$measure", "$step", "recorded", "simulated", "low", "high", "$verdict");
        check.all()
                .forEach(row -> table.add(
                        row.measure().label(),
                        check.steps.getOrDefault(row.measure().step(), ""),
                        row.recorded(),
                        row.simulated(),
                        row.low(),
                        row.high(),
                        row.verdict().words));
        table.write(out.file(FIGURES));
        Optional<Animation> film = Film.of(check);
        film.ifPresent(both -> both.writeHtml(out.file(ANIMATION)));
        var trust = new Trust(check);
        String page = new CheckPage(check, trust).html(title, fit, notes, warnings, film.isPresent() ? ANIMATION : "");
        AtomicFiles.writeText(out.file(ReportFiles.PAGE), text -> text.write(page));
        var lines = new ArrayList<>(notes);
        fit.ifPresent(found -> lines.addAll(new WhatIfs(found).lines()));
        lines.add(trust.answer);
        trust.bad.stream().limit(5).forEach(line -> lines.add("  " + line));
        return new Experiment.Result(Phrases.asLines(lines), out.path().resolve(ReportFiles.PAGE), warnings);
    }
}
