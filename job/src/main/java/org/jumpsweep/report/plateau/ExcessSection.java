package org.jumpsweep.report.plateau;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.plateau.LemmaClaim;
import org.jumpsweep.analysis.plateau.LemmaVerdict;
import org.jumpsweep.analysis.plateau.StepRates;
import org.jumpsweep.analysis.plateau.StepSummary;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Maths;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Interval;

/** Near crossover's steps over the terms of Lemmas 5 and 6, against n: the test of their O(1/n). */
public final class ExcessSection {
  private static final int MAX_SERIES = 3;
  private static final String TITLE = "Lemmas 5 and 6 against n";
  private static final PlotAxis X = PlotAxis.log("problem size n");

  private ExcessSection() {}

  public static Section of(List<StepSummary> summaries, Naming naming) {
    Predicate<LemmaVerdict> hasRatio = verdict -> verdict.ratio() != null;
    Map<Cell, List<StepSummary>> byOtherAxes =
        summaries.stream()
            .filter(one -> one.verdict(LemmaClaim.LEMMA_5).filter(hasRatio).isPresent())
            .collect(
                groupingBy(one -> one.cell().with(Axis.N, Cell.MAX_N), TreeMap::new, toList()));
    List<List<StepSummary>> all = ListUtils.select(byOtherAxes.values(), its -> its.size() > 1);
    Section section = new Section(TITLE).headline(headline(all, naming));
    section.digest(
        Sheet.digest(all, "lemmas")
            .words("series", series -> naming.of(cells(series)).label())
            .words("p+ / Lemma 5's term, from y = μ/2 on", one -> ratios(one, LemmaClaim.LEMMA_5))
            .words("p− / Lemma 6's term", one -> ratios(one, LemmaClaim.LEMMA_6)));
    section.paragraph(
        "Lemma 5 allows p+ a further O(1/n), which no single n can test. A cell with fewer than %s such iterations is left out."
            .formatted(StepRates.MIN_ITERATIONS));
    return section.figures(
        Selection.of(all, MAX_SERIES),
        series -> figure(series, naming),
        "The figures show %s of %s series, evenly spaced; the table lemmas has all their cells.");
  }

  private static List<Cell> cells(List<StepSummary> series) {
    return series.stream().map(StepSummary::cell).toList();
  }

  private static Stream<LemmaVerdict> verdicts(List<StepSummary> series, LemmaClaim claim) {
    return series.stream().flatMap(one -> one.verdict(claim).stream());
  }

  private static String headline(List<List<StepSummary>> all, Naming naming) {
    List<StepSummary> last = all.stream().map(series -> series.get(series.size() - 1)).toList();
    String clause =
        "the chance that near crossover enlarges a species of size μ/2 or more, divided by Lemma 5's term, is %s";
    return new Span<>(verdicts(last, LemmaClaim.LEMMA_5).toList(), v -> naming.of(v.cell()))
        .says(clause, verdict -> requireNonNull(verdict.ratio()), Formats::rate);
  }

  private static String ratios(List<StepSummary> series, LemmaClaim claim) {
    return verdicts(Selection.spread(series, 2), claim)
        .map(
            v ->
                Formats.interval(requireNonNull(v.ratio()), Formats::rate)
                    + " at n = "
                    + Maths.of(Axis.N.text(v.cell()), List.of()))
        .collect(joining(" and "));
  }

  private static Figure figure(List<StepSummary> series, Naming naming) {
    List<Trace> traces = new ArrayList<>();
    for (LemmaClaim claim : List.of(LemmaClaim.LEMMA_5, LemmaClaim.LEMMA_6)) {
      String ratio = claim == LemmaClaim.LEMMA_5 ? "p+ / Lemma 5" : "p− / Lemma 6";
      traces.add(trace(ratio + ", y ≥ μ/2", series, claim, LemmaVerdict::ratio));
      traces.add(trace(ratio + ", y = μ/2", series, claim, LemmaVerdict::ratioAtHalf));
    }
    Stream<Datum> ends =
        Selection.spread(series, 2).stream().map(s -> Datum.at(X.place(s.cell().n()), 1));
    traces.add(new Trace("the term", Style.GUIDE, ends.toList()));
    return new Figure(
        "excess",
        TITLE,
        naming.legendOfCells(cells(series)).subtitle(),
        "Near crossover's chances divided by the lemmas' terms, with 95 % intervals. The lemmas claim"
            + " that, for large n, p+ is at most and p− at least on the dotted line.",
        X,
        PlotAxis.linear("measured / term"),
        traces);
  }

  private static Trace trace(
      String label,
      List<StepSummary> series,
      LemmaClaim claim,
      Function<LemmaVerdict, @Nullable Interval> ratio) {
    List<Datum> points = new ArrayList<>();
    for (LemmaVerdict verdict :
        verdicts(Selection.spread(series, Plot.MAX_POINTS), claim).toList()) {
      Interval y = ratio.apply(verdict);
      if (y != null) {
        points.add(Datum.at(X.place(verdict.cell().n()), y));
      }
    }
    return new Trace(label, Style.JOINED, points);
  }
}
