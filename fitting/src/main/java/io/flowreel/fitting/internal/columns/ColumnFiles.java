package io.flowreel.fitting.internal.columns;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.fitting.internal.arrivals.ArrivalFit;
import io.flowreel.fitting.internal.arrivals.Season;
import io.flowreel.fitting.internal.distributions.Observations;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.models.ModelWriter;
import io.flowreel.fitting.internal.models.Week;
import io.flowreel.logging.InputException;
import io.flowreel.report.internal.charts.ChartList;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.report.internal.output.ReportPage;
import io.flowreel.study.internal.given.InputSheet;
import io.flowreel.study.internal.running.Experiment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Fits one column of a table, and writes the page and the file of parameters. */
public final class ColumnFiles {
    private static final String PARAMETERS = "parameters.yaml";
    private static final String FITS = "fits.csv";
    private static final int FEWEST = 5;

    private final ColumnData data;
    private final Map<String, GroupFit> fits = new LinkedHashMap<>();
    private final List<String> warnings;

    public ColumnFiles(Path table, String column, Optional<String> by, Optional<String> censored) {
        data = InputSheet.read(table, List.of(column), sheet -> new ColumnData(sheet, column, by, censored));
        warnings = new ArrayList<>(data.notes);
        double[] all = data.groups.values().stream()
                .flatMap(group -> group.finished().stream())
                .mapToDouble(each -> each)
                .sorted()
                .toArray();
        data.groups.forEach((name, group) -> {
            if (group.finished().size() < FEWEST) {
                warnings.add(Phrases.quoted(name) + " has "
                        + Numbers.count(group.finished().size(), "finished value", "finished values")
                        + ", which is too few to fit.");
            } else {
                fits.put(
                        name,
                        data.dates
                                ? rates(sorted(group.finished()), all)
                                : new LengthsFit(
                                        ranking(sorted(group.finished()), sorted(group.unfinished())), data.heading));
                requireNonNull(fits.get(name)).warnings().forEach(warning -> warnings.add(labelled(name, warning)));
            }
        });
        if (fits.isEmpty()) {
            throw new InputException(table + ": the column " + Phrases.quoted(data.heading) + " has "
                    + Numbers.count(all.length, "finished value", "finished values")
                    + ", which is too little to fit. It takes at least 5" + (by.isPresent() ? " in a group" : "")
                    + ", and some hundreds to tell families apart.");
        }
    }

    /** Ranks the families for some values, which are taken as rounded if they look it. */
    public static Ranking ranking(double[] finished, double[] unfinished) {
        return Ranking.of(new Observations(
                finished,
                unfinished,
                Observations.roundingOf(
                        finished, 0.01, 0.1, 0.25, 0.5, 1, 5, 10, 15, 30, 60, 24, 1440, 1 / 24.0, 1 / 60.0)));
    }

    private static RatesFit rates(double[] minutes, double[] all) {
        Season season = Season.of(all, all[0], (Math.floor(all[all.length - 1] / Week.DAY) + 1) * Week.DAY);
        return new RatesFit(new ArrivalFit(
                minutes, season, Observations.roundingOf(all, 1, 5, 15, 30, 60, Week.DAY), new Week(1, 0)));
    }

    private static double[] sorted(List<Double> values) {
        return values.stream().mapToDouble(each -> each).sorted().toArray();
    }

    private static String labelled(String group, String text) {
        return group.isEmpty() ? text : group + ": " + text;
    }

    /** The column's heading as the name of a record's component. */
    private String component() {
        String words = Pattern.compile("[^a-zA-Z0-9]+(.?)")
                .matcher(data.heading.replaceFirst("^[^a-zA-Z]+", ""))
                .replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT));
        return words.isEmpty()
                ? "value"
                : words.equals(words.toUpperCase(Locale.ROOT))
                        ? words.toLowerCase(Locale.ROOT)
                        : words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1);
    }

    private String java(String group) {
        return requireNonNull(fits.get(group))
                .java("\"" + (component() + " " + group.replaceAll("[^\\p{L}\\d &+.-]", "_")).strip() + "\"");
    }

    public Experiment.Result write(Path folder) {
        var out = new OutputFolder(folder, "fit").reserve(List.of(ReportFiles.PAGE, PARAMETERS, FITS));
        var charts = new ChartList();
        var lines = new ArrayList<String>();
        var yaml = new StringBuilder(component() + ":");
        var table = new ResultTable("fits", "$group", "$family", "$distribution", "mean", "bic", "distance", "$fits");
        fits.forEach((name, fit) -> {
            lines.addAll(List.of((name.isEmpty() ? data.heading : name) + ": " + fit.summary(), "  " + java(name)));
            yaml.append(name.isEmpty() ? " " : "\n  " + ModelWriter.quoted(name) + ": ")
                    .append(fit.yaml());
            if (fit instanceof LengthsFit lengths) {
                lengths.ranking()
                        .candidates
                        .forEach(each -> table.add(
                                name,
                                each.family(),
                                each.variate().toString(),
                                each.variate().mean(),
                                each.score(),
                                each.distance(),
                                each.fits() ? "yes" : "no"));
            }
        });
        Markup body = Markup.with(
                "section",
                Map.of("id", "findings"),
                warnings.stream().map(warning -> Markup.of("p", "alert", warning)),
                fits.entrySet().stream()
                        .map(fit -> Markup.all(
                                Markup.of(
                                        "p",
                                        "answer apart",
                                        StayNames.capital(labelled(
                                                fit.getKey(), fit.getValue().summary()))),
                                Markup.of("code", "", java(fit.getKey())),
                                fit.getValue().details(charts))),
                Markup.with("button", Map.of("id", "open-all", "hidden", "")));
        String page = ReportPage.html(
                data.heading,
                data.dates ? "Arrival rates" : "Distributions by maximum likelihood",
                body,
                charts,
                "parameters.yaml has the same, for --params.");
        AtomicFiles.writeText(out.file(PARAMETERS), text -> text.write(yaml + "\n"));
        if (!table.isEmpty()) {
            table.write(out.file(FITS));
        }
        AtomicFiles.writeText(out.file(ReportFiles.PAGE), text -> text.write(page));
        return new Experiment.Result(Phrases.asLines(lines), folder.resolve(ReportFiles.PAGE), warnings);
    }
}
