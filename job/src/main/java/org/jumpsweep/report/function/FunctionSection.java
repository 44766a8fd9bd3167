package org.jumpsweep.report.function;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Naming;

/** Draws each function, so that a slip in an expression is seen at once. */
public final class FunctionSection extends Section {
  private static final int MAX_FIGURES = 8;

  /** A longer function is drawn by the least and the greatest value of each of these stretches. */
  private static final int STRETCHES = 300;

  /** Nothing is drawn for a sweep on plain Jump alone. */
  public FunctionSection(Stream<Cell> cells, Naming naming) {
    super("The functions", naming);
    Map<Objective, Cell> smallest = new TreeMap<>();
    cells.forEach(cell -> smallest.merge(cell.function(), cell, ObjectUtils::min));
    if (!smallest.keySet().stream().allMatch(Objective::isJump)) {
      String omission =
          "These are %s of %s functions, evenly spaced; `jumpsweep plan` lists the optima of all.";
      choose(List.copyOf(smallest.values()), MAX_FIGURES, omission).forEach(this::draw);
    }
  }

  private void draw(Cell cell) {
    Peaks peaks = new Peaks(cell);
    int[] drawn = drawn(cell.n(), peaks);
    String caption =
        "The function %s at the smallest size in this folder. The numbers of ones of its optima: %s. Of its local optima, from which no single flip leads higher: %s."
            .formatted(cell.function(), peaks.optima(), peaks.localOptima());
    String thinned = " Of each of %s stretches, the least and the greatest value are drawn.";
    caption += drawn.length <= cell.n() ? thinned.formatted(STRETCHES) : "";
    List<Trace> traces =
        List.of(
            new Trace("value", Style.LINE, points(peaks, drawn, ones -> true)),
            new Trace("optimum", Style.POINTS, points(peaks, drawn, peaks::isOptimum)),
            new Trace("local optimum", Style.POINTS, points(peaks, drawn, peaks::isLocalOptimum)));
    String size = "n = " + cell.n() + (cell.function().needsK() ? ", k = " + cell.k() : "");
    PlotAxis x = PlotAxis.linear("number of ones");
    PlotAxis y = PlotAxis.exact("value");
    add(new Figure("function", Captions.of(cell.function()), size, caption, x, y, traces));
  }

  private static int[] drawn(int n, Peaks peaks) {
    int length = n / STRETCHES + 1;
    IntStream.Builder drawn = IntStream.builder();
    for (int from = 0; from <= n; from += length) {
      int least = from;
      int greatest = from;
      for (int ones = from; ones < from + length && ones <= n; ones++) {
        least = peaks.value(ones) < peaks.value(least) ? ones : least;
        greatest = peaks.value(ones) >= peaks.value(greatest) ? ones : greatest;
      }
      drawn.add(least).add(greatest);
    }
    return drawn.build().distinct().sorted().toArray();
  }

  private static List<Datum> points(Peaks peaks, int[] drawn, IntPredicate which) {
    IntStream chosen = IntStream.of(drawn).filter(which);
    return chosen.mapToObj(ones -> Datum.at(ones, peaks.value(ones))).toList();
  }
}
