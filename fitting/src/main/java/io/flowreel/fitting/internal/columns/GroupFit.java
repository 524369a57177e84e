package io.flowreel.fitting.internal.columns;

import io.flowreel.files.internal.pages.Markup;
import io.flowreel.report.internal.charts.ChartList;
import java.util.List;

/** What was fitted to one group of a column. */
interface GroupFit {
    /** In one line. */
    String summary();

    /** The line to paste, for a stream of a name. */
    String java(String stream);

    /** The value for a file of parameters. */
    String yaml();

    List<String> warnings();

    Markup details(ChartList charts);
}
