package org.jumpsweep.report.function;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;

/** Draws each function, so that a slip in an expression is seen at once. */
public final class FunctionSection {
  private static final int MAX_FIGURES = 8;

  /** A longer function is drawn by the least and the greatest value of each of these stretches. */
  private static final int STRETCHES = 300;

  private FunctionSection() {}

  /** Nothing is drawn for a sweep on plain Jump alone. */
  public static Section of(Stream<Cell> cells) {
    Map<Objective, Cell> smallest = new TreeMap<>();
    cells.forEach(
        cell -> smallest.merge(cell.function(), cell, (a, b) -> a.compareTo(b) <= 0 ? a : b));
    boolean isPlain = smallest.keySet().stream().allMatch(Objective::isJump);
    return new Section("The functions")
        .figures(
            Selection.of(isPlain ? List.of() : List.copyOf(smallest.values()), MAX_FIGURES),
            FunctionSection::figure,
            "These are %s of %s functions, evenly spaced; `jumpsweep plan` lists the optima of all.");
  }

  private static Figure figure(Cell cell) {
    Peaks peaks = new Peaks(cell);
    int[] drawn = drawn(cell.n(), peaks);
    String caption =
        "The function %s at the smallest size in this folder. The numbers of ones of its optima: %s. Of its local optima, from which no single flip leads higher: %s."
            .formatted(cell.function(), peaks.optima(), peaks.localOptima());
    if (drawn.length <= cell.n()) {
      caption +=
          " Of each of " + STRETCHES + " stretches, the least and the greatest value are drawn.";
    }
    return new Figure(
        "function",
        Captions.of(cell.function()),
        "n = " + cell.n() + (cell.function().needsK() ? ", k = " + cell.k() : ""),
        caption,
        PlotAxis.linear("number of ones"),
        PlotAxis.exact("value"),
        List.of(
            new Trace("value", Style.LINE, points(peaks, drawn, ones -> true)),
            new Trace("optimum", Style.POINTS, points(peaks, drawn, peaks::isOptimum)),
            new Trace("local optimum", Style.POINTS, points(peaks, drawn, peaks::isLocalOptimum))));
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
    return IntStream.of(drawn)
        .filter(which)
        .mapToObj(ones -> Datum.at(ones, peaks.value(ones)))
        .toList();
  }
}
