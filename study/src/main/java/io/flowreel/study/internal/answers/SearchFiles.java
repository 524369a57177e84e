package io.flowreel.study.internal.answers;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.animation.Animation;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.study.Search;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.study.internal.running.Watcher;
import io.flowreel.study.internal.search.Candidate;
import io.flowreel.study.internal.search.Question;
import io.flowreel.study.internal.search.Searching;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a search and writes what it finds. The files are also written as it goes, so that one that is killed leaves its best so far. */
public final class SearchFiles {
    private static final String ANSWER = "answer.csv";
    private static final String CANDIDATES = "candidates.csv";
    private static final String PARAMETERS = "parameters.yaml";
    private static final String ANIMATION = "side-by-side.html";
    private static final long NANOS_BETWEEN_SAVES = 2_000_000_000L;

    public Watcher watcher = Watcher.NOBODY;

    /** Empty for no animation. */
    public Optional<Pictures> pictures = Optional.of(Pictures.usual());

    private final Question question;
    private final OutputFolder out;
    private long saved = System.nanoTime();
    private List<String> warnings = List.of();

    public SearchFiles(Question question, Path folder) {
        this.question = question;
        out = new OutputFolder(folder, "search", "run", "sensitivity", ReportFiles.JOB, Experiment.REPORT_ANIMATIONS)
                .reserve(List.of(ANSWER, CANDIDATES, PARAMETERS, ANIMATION, ReportFiles.PAGE));
    }

    /** Searches, and writes nothing. */
    public static Search.Result answer(Question question) {
        var search = new Searching(question);
        var findings = new Findings(search, search.run(() -> {}));
        return result(findings, findings.warnings());
    }

    public Search.Result run() {
        Findings findings;
        try (Watcher.Steps progress = watcher.begin(question.model.title(), 0)) {
            question.runner.progress = progress;
            var search = new Searching(question);
            findings = new Findings(search, search.run(() -> {
                if (System.nanoTime() - saved > NANOS_BETWEEN_SAVES) {
                    var soFar = new Findings(search, search.soFar());
                    progress.note(soFar.conclusion
                            .answer()
                            .map(best -> "Best so far: " + soFar.inWords(best))
                            .orElse(""));
                    write(soFar, Map.of(), "");
                    saved = System.nanoTime();
                }
            }));
        }
        write(findings, Map.of(), ""); // first without the pictures, whose runs may fail
        findings.conclusion
                .answer()
                .ifPresent(answer -> question.model.with(answer.values).write(out.file(PARAMETERS)));
        findings.focus.ifPresent(focus -> write(
                findings,
                Staffing.of(question.model.caseWith(focus.values), focus.shown().window),
                animate(findings, focus)));
        return result(findings, warnings);
    }

    private static Search.Result result(Findings findings, List<String> warnings) {
        Optional<Candidate> answer = findings.conclusion.answer();
        var lines = new ArrayList<>(List.of(findings.answer()));
        findings.focus.ifPresent(focus -> findings.figuresOf(focus).forEach(line -> lines.add("  " + line)));
        lines.add(findings.sureness());
        return new Search.Result(
                findings.finding(),
                answer.map(each -> Collections.unmodifiableMap(each.values)).orElse(Map.of()),
                answer.map(each -> each.cost).orElse(Double.NaN),
                findings.search.question.runner.made(),
                Phrases.asLines(lines),
                List.copyOf(warnings));
    }

    private String animate(Findings findings, Candidate focus) {
        if (pictures.isEmpty()) {
            return "";
        }
        Candidate present = findings.search.present;
        int run = typicalRun(findings, present.runs() > 0 ? present : focus, focus);
        Animation chosen = pictures.get()
                .animate(
                        question.model.caseWith(focus.values),
                        run,
                        (findings.conclusion.answer().isPresent() ? "The answer: " : "The nearest: ")
                                + findings.inWords(focus));
        (present.equals(focus) || present.runs() == 0
                        ? chosen
                        : Animation.sideBySide(
                                pictures.get()
                                        .animate(
                                                question.model.caseWith(Map.of()),
                                                run,
                                                "Now: " + findings.inWords(present)),
                                chosen))
                .writeHtml(out.file(ANIMATION));
        return ANIMATION;
    }

    /** Of the runs that both have had, the median one for the first. */
    private static int typicalRun(Findings findings, Candidate first, Candidate second) {
        double[] values = first.figures.sample(findings.figures.get(0).key);
        int runs = Math.min(first.runs(), second.runs());
        return 1
                + IntStream.range(0, runs)
                        .boxed()
                        .sorted(Comparator.comparingDouble(run -> values[run]))
                        .toList()
                        .get((runs - 1) / 2);
    }

    private void write(Findings findings, Map<String, Staffing> rotas, String animation) {
        var answer = new ResultTable("answer", "$parameter", "value");
        findings.conclusion.answer().ifPresent(best -> best.values.forEach((name, value) -> answer.add(name, value)));
        answer.write(out.file(ANSWER));
        candidates(findings).write(out.file(CANDIDATES));
        warnings = new ArrayList<>(findings.warnings());
        if (!rotas.isEmpty()
                && StatisticsSettings.of(question.statistics).wanted().by().isEmpty()
                && !findings.search.requirements.given.isEmpty()) {
            warnings.add(
                    "The model has a rota, and a figure for the whole run can hide a bad hour. With --by hour, each requirement has to hold in every hour.");
        }
        String page = new SearchPage(findings).html(rotas, animation, warnings);
        AtomicFiles.writeText(out.file(ReportFiles.PAGE), text -> text.write(page));
    }

    private static ResultTable candidates(Findings findings) {
        var keys = new HashSet<FigureKey>();
        List<FigureDisplay> figures =
                findings.shown.stream().filter(figure -> keys.add(figure.key)).toList();
        var headings = new ArrayList<>(findings.search.present.values.keySet());
        headings.addAll(List.of("total_cost", "$verdict", "#runs", "#fresh_runs"));
        figures.forEach(figure ->
                Stream.of("", " low", " high", " worst group").forEach(end -> headings.add(figure.key + end)));
        headings.add("$failure");
        var table = new ResultTable("candidates", headings.toArray(String[]::new));
        for (Candidate each : findings.search.tried().stream()
                .sorted(Comparator.comparingDouble(each -> each.cost))
                .toList()) {
            var cells = new ArrayList<Object>(each.values.values());
            cells.addAll(List.of(
                    each.cost,
                    each.verdict.toString(),
                    each.runs(),
                    each.confirmation == null ? 0 : each.confirmation.runs()));
            for (FigureDisplay figure : figures) {
                Estimate estimate = figure.in(each.shown());
                cells.addAll(List.of(
                        estimate.mean(),
                        estimate.low(),
                        estimate.high(),
                        Findings.worst(figure, each)
                                .map(part -> part.in(each.shown()).mean())
                                .orElse(Double.NaN)));
            }
            cells.add(each.failure);
            table.add(cells.toArray());
        }
        return table;
    }
}
