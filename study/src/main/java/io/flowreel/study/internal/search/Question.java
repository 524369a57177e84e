package io.flowreel.study.internal.search;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.logging.internal.api.Hatch;
import io.flowreel.study.Search;
import io.flowreel.study.internal.running.Runner;
import io.flowreel.study.internal.running.Tunable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a search is asked, as it was written. */
public final class Question {
    public static final Hatch<Search, Question> IN_SEARCH = new Hatch<>();

    /** Each name with its values, such as {@code 2..9}. A later entry for one number of a list replaces an earlier one. */
    public final List<Map.Entry<String, String>> choices = new ArrayList<>();

    public final List<Map.Entry<String, Double>> prices = new ArrayList<>();
    public final List<String> requirements = new ArrayList<>();

    /** The figure to make as good as can be; empty to find the cheapest choice. */
    public String objective = "";

    public boolean maximises;
    public double budget = Double.POSITIVE_INFINITY;

    /** Null for the usual. */
    public @Nullable Integer mostRunsOfAChoice;

    public StatisticsOptions statistics = StatisticsOptions.defaults();
    public final Runner runner = new Runner();
    public final Tunable model;

    public Question(Tunable model) {
        this.model = model;
    }

    public void spend(double most, String figure, boolean higherIsBetter) {
        budget = most;
        objective = figure;
        maximises = higherIsBetter;
    }

    /** An hour's figure is less exact than the day's, and all the hours must pass, so groups are allowed more runs. */
    public int mostRuns() {
        boolean inGroups = !StatisticsSettings.of(statistics).wanted().by().isEmpty();
        return mostRunsOfAChoice != null ? mostRunsOfAChoice : inGroups ? 5_000 : 1_000;
    }
}
