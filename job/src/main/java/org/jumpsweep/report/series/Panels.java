package org.jumpsweep.report.series;

import static org.jumpsweep.report.series.Captions.ifAny;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;

/**
 * Splits series, or cells, into those that share a figure. Such series have one source and start.
 */
public final class Panels {

  private static final int MAX_PANELS = 6;

  /** The axes by which too many series are put into different panels, first choice first. */
  private static final List<Axis> DIVIDERS =
      List.of(Axis.FUNCTION, Axis.K, Axis.P_C, Axis.CHI, Axis.N);

  private Panels() {}

  /** Adds each of these figures for each panel to a section, and says what they leave out. */
  @SafeVarargs
  public static Section draw(
      Section section, List<Series> all, Naming naming, Function<Plot, Figure>... figures) {
    List<Series> shown = new ArrayList<>();
    for (List<Series> panel : of(all)) {
      shown.addAll(panel);
      for (Function<Plot, Figure> figure : figures) {
        section.figure(figure.apply(new Plot(panel, naming)));
      }
    }
    section.paragraph(
        new Selection<>(shown, all.size())
            .omission(
                "The figures show %s of %s series, evenly spaced; the tables in the folder hold them all."));
    return shown.stream().allMatch(series -> series.cells().size() <= Plot.MAX_POINTS)
        ? section
        : section.paragraph(
            "Of a longer series %s evenly spaced cells are drawn; fits use all of it."
                .formatted(Plot.MAX_POINTS));
  }

  /** A few panels. Of too many, an evenly spaced choice is kept. */
  private static List<List<Series>> of(List<Series> all) {
    List<List<Series>> groups = new ArrayList<>();
    for (List<Series> alike : Selection.groups(all, s -> List.of(s.source(), s.first().start()))) {
      divide(alike, DIVIDERS, groups);
    }
    List<List<Series>> shown = Selection.spread(groups, MAX_PANELS);
    List<List<Series>> panels = new ArrayList<>();
    for (List<Series> group : shown) {
      List<Series> kept = Selection.spread(group, MAX_PANELS / shown.size() * Figure.COLOURS);
      panels.addAll(parts(kept));
    }
    return panels;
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
    Comparator<CellSummary> fastestFirst = Comparator.comparingDouble(m -> m.log10Runtime().lo());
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
    return Selection.within(contests, List::size, figures).shown();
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
      groups.add(all.stream().sorted(Comparator.comparingDouble(Panels::lastRuntime)).toList());
      return;
    }
    List<List<Series>> parts = Selection.groups(all, s -> s.isAlong(axis) ? "" : s.setting(axis));
    // A panel for each single series would leave nothing to compare.
    for (List<Series> part : 2 * parts.size() <= all.size() ? parts : List.of(all)) {
      divide(part, axes.subList(1, axes.size()), groups);
    }
  }

  /** Its lower end, which a cell in doubt has too. */
  private static double lastRuntime(Series series) {
    return series.last().log10Runtime().lo();
  }

  /**
   * The series to draw a quantity along: those with two or more points, along the most varied axis
   * that has any. Failing that, the single points.
   */
  public static List<Series> alongMostVaried(Analysis analysis, ToIntFunction<Series> points) {
    return analysis.axesByVariation().stream()
        .map(axis -> analysis.series(axis).stream().filter(s -> points.applyAsInt(s) >= 2).toList())
        .filter(series -> !series.isEmpty())
        .findFirst()
        .orElseGet(
            () -> analysis.series(Axis.N).stream().filter(s -> points.applyAsInt(s) > 0).toList());
  }

  /** The sentence, if one is needed, that some of so many cells are in none of the series. */
  public static String strays(List<Series> series, long cells) {
    long strays = cells - series.stream().mapToLong(one -> one.cells().size()).sum();
    return ifAny(strays, "cell", "Not drawn: %s with no neighbour along μ.");
  }
}
