package org.jumpsweep.report.series;

import static java.util.Comparator.comparingDouble;
import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.report.series.Captions.ifAny;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;

/** Splits series, or cells, into those that share a figure. Such have one source and start. */
public final class Panels {

  private static final int MAX_PANELS = 6;

  /** The axes by which too many series are put into different panels, first choice first. */
  private static final List<Axis> DIVIDERS =
      List.of(Axis.FUNCTION, Axis.K, Axis.P_C, Axis.CHI, Axis.N);

  private Panels() {}

  /** A few panels. Of too many, an evenly spaced choice is kept. */
  public static List<List<Series>> of(List<Series> all) {
    List<List<Series>> groups = new ArrayList<>();
    for (List<Series> alike : Selection.groups(all, s -> List.of(s.source(), s.first().start()))) {
      divide(alike, DIVIDERS, groups);
    }
    List<List<Series>> shown = Selection.spread(groups, MAX_PANELS);
    int room = shown.isEmpty() ? 0 : MAX_PANELS / shown.size() * Figure.COLOURS;
    return shown.stream().flatMap(group -> parts(Selection.spread(group, room)).stream()).toList();
  }

  /** As few as have a colour for each line, and of about one size. */
  private static <T> List<List<T>> parts(List<T> lines) {
    return Selection.parts(lines, (lines.size() + Figure.COLOURS - 1) / Figure.COLOURS);
  }

  /**
   * Evenly spaced contests for at most so many figures with a line per cell, each contest in its
   * parts. One that would need them all is thinned to a single figure.
   */
  public static List<List<List<CellSummary>>> ofContests(List<CellSummary> cells, int figures) {
    Comparator<CellSummary> fastestFirst = comparingDouble(m -> m.log10Runtime().lo());
    List<List<List<CellSummary>>> contests = new ArrayList<>();
    for (List<CellSummary> all : Selection.contests(cells, CellSummary::cell)) {
      List<CellSummary> contest =
          all.stream().sorted(Comparator.comparing(m -> m.cell().algorithm())).toList();
      boolean fits = parts(contest).size() > 1 && parts(contest).size() < figures;
      contests.add(
          fits
              ? parts(contest.stream().sorted(fastestFirst).toList())
              : List.of(Selection.spread(contest, Figure.COLOURS)));
    }
    return Selection.within(contests, List::size, figures);
  }

  private static void divide(List<Series> all, List<Axis> axes, List<List<Series>> groups) {
    if (all.size() <= Figure.COLOURS || axes.isEmpty()) {
      groups.add(all);
      return;
    }
    Axis axis = axes.get(0);
    if (axis.equals(Axis.P_C)
        && Selection.groups(all, s -> s.first().algorithm().name()).size() > 1) {
      // Several algorithms on one problem: those that are close in speed belong in one figure.
      // A cell in doubt has a lower end too.
      groups.add(all.stream().sorted(comparingDouble(s -> s.last().log10Runtime().lo())).toList());
      return;
    }
    List<List<Series>> parts = Selection.groups(all, s -> s.isAlong(axis) ? "" : s.setting(axis));
    // A panel for each single series would leave nothing to compare.
    for (List<Series> part : 2 * parts.size() <= all.size() ? parts : List.of(all)) {
      divide(part, axes.subList(1, axes.size()), groups);
    }
  }

  /**
   * The series to draw a quantity along: those with two or more points, along the most varied axis
   * that has any. Failing that, the single points.
   */
  public static List<Series> alongMostVaried(Analysis analysis, ToIntFunction<Series> points) {
    for (Axis axis : analysis.axesByVariation()) {
      List<Series> lines = select(analysis.series(axis), one -> points.applyAsInt(one) >= 2);
      if (!lines.isEmpty()) {
        return lines;
      }
    }
    return select(analysis.series(Axis.N), one -> points.applyAsInt(one) > 0);
  }

  /** The sentence, if one is needed, that some of so many cells are in none of the series. */
  public static String strays(List<Series> series, long cells) {
    long strays = cells - series.stream().mapToLong(one -> one.cells().size()).sum();
    return ifAny(strays, "cell", "Not drawn: %s with no neighbour along μ.");
  }
}
