package org.jumpsweep.report.plateau;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.apache.commons.collections4.ListUtils.select;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.plateau.LemmaClaim;
import org.jumpsweep.analysis.plateau.LemmaVerdict;
import org.jumpsweep.analysis.plateau.StepRates;
import org.jumpsweep.analysis.plateau.StepSummary;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Chart;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Interval;

/** Near crossover's steps over the terms of Lemmas 5 and 6, against n: the test of their O(1/n). */
public final class ExcessSection extends Section {
  private static final int MAX_SERIES = 3;
  private static final PlotAxis X = PlotAxis.log("problem size n");

  public ExcessSection(List<StepSummary> summaries, Naming naming) {
    super("Lemmas 5 and 6 against n", naming);
    Map<Cell, List<StepSummary>> byOtherAxes =
        summaries.stream()
            .filter(s -> s.verdict(LemmaClaim.LEMMA_5).filter(v -> v.ratio() != null).isPresent())
            .collect(groupingBy(s -> s.cell().with(Axis.N, Cell.MAX_N), TreeMap::new, toList()));
    List<List<StepSummary>> all = select(byOtherAxes.values(), series -> series.size() > 1);
    List<StepSummary> last = all.stream().map(series -> series.get(series.size() - 1)).toList();
    String clause =
        "the chance that near crossover enlarges a species of size μ/2 or more, divided by Lemma 5's term, is %s";
    headline(
        new Span<>(verdicts(last, LemmaClaim.LEMMA_5), verdict -> naming.of(verdict.cell()))
            .says(clause, verdict -> requireNonNull(verdict.ratio()), Formats::rate));
    digest(all, "lemmas")
        .words("series", series -> Name.shared(series, one -> naming.of(one.cell())).label())
        .words("p+ / Lemma 5's term, from y = μ/2 on", one -> ratios(one, LemmaClaim.LEMMA_5))
        .words("p− / Lemma 6's term", one -> ratios(one, LemmaClaim.LEMMA_6));
    paragraph(
        "Lemma 5 allows p+ a further O(1/n), which no single n can test. A cell with fewer than %s such iterations is left out."
            .formatted(StepRates.MIN_ITERATIONS));
    String omission =
        "The figures show %s of %s series, evenly spaced; the table lemmas has all their cells.";
    choose(all, MAX_SERIES, omission).forEach(this::draw);
  }

  private static List<LemmaVerdict> verdicts(List<StepSummary> series, LemmaClaim claim) {
    return series.stream().flatMap(one -> one.verdict(claim).stream()).toList();
  }

  private String ratios(List<StepSummary> series, LemmaClaim claim) {
    return verdicts(Selection.spread(series, 2), claim).stream()
        .map(one -> Formats.rate(one.ratio()) + " at n = " + naming.value(Axis.N, one.cell()))
        .collect(joining(" and "));
  }

  private void draw(List<StepSummary> series) {
    Chart<StepSummary> chart = Chart.of(series, StepSummary::cell, X, naming);
    for (LemmaClaim claim : List.of(LemmaClaim.LEMMA_5, LemmaClaim.LEMMA_6)) {
      String ratio = claim == LemmaClaim.LEMMA_5 ? "p+ / Lemma 5" : "p− / Lemma 6";
      List<LemmaVerdict> drawn = verdicts(Selection.spread(series, Plot.MAX_POINTS), claim);
      chart.trace(ratio + ", y ≥ μ/2", Style.JOINED, points(drawn, LemmaVerdict::ratio));
      chart.trace(ratio + ", y = μ/2", Style.JOINED, points(drawn, LemmaVerdict::ratioAtHalf));
    }
    List<Datum> ends = Selection.of(series, 2).map(end -> Datum.at(X.place(end.cell().n()), 1));
    chart.trace("the term", Style.GUIDE, ends);
    chart.caption(
        "Near crossover's chances divided by the lemmas' terms, with 95 % intervals. The lemmas claim"
            + " that, for large n, p+ is at most and p− at least on the dotted line.");
    add(chart.figure("excess", title, PlotAxis.linear("measured / term")));
  }

  private static List<Datum> points(
      List<LemmaVerdict> verdicts, Function<LemmaVerdict, @Nullable Interval> ratio) {
    return verdicts.stream()
        .filter(one -> ratio.apply(one) != null)
        .map(one -> Datum.at(X.place(one.cell().n()), requireNonNull(ratio.apply(one))))
        .toList();
  }
}
