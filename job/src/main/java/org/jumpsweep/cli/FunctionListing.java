package org.jumpsweep.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.report.function.Peaks;
import org.jumpsweep.text.print.RowPrinter;
import org.jumpsweep.text.print.RowPrinter.Format;

/** The optima of a config's functions, for {@code plan}. */
final class FunctionListing {
  private static final Comparator<Cell> BY_SIZE =
      Comparator.comparingInt(Cell::n).thenComparingInt(Cell::k);
  private static final int USUAL_FUNCTIONS = 20;

  private FunctionListing() {}

  /** Each function at every size, or else the first functions at their least and greatest. */
  static void print(List<CellPlan> plans, boolean all, PrintWriter out) {
    Map<Objective, NavigableSet<Cell>> sizes = new TreeMap<>();
    for (CellPlan plan : plans) {
      sizes.computeIfAbsent(plan.cell().function(), f -> new TreeSet<>(BY_SIZE)).add(plan.cell());
    }
    out.println();
    RowPrinter table =
        Format.TABLE.open(
            List.of(
                "function", "n", "k", "greatest value", "optimum at ones", "local optima at ones"),
            out);
    boolean isWhole = all || sizes.size() <= USUAL_FUNCTIONS;
    for (NavigableSet<Cell> cells :
        sizes.values().stream().limit(all ? sizes.size() : USUAL_FUNCTIONS).toList()) {
      if (!all && cells.size() > 2) {
        cells.subSet(cells.first(), false, cells.last(), false).clear();
        isWhole = false;
      }
      for (Cell cell : cells) {
        Peaks peaks = new Peaks(cell);
        table.print(
            List.of(
                cell.function().label(),
                cell.n(),
                cell.k(),
                Cell.plain(peaks.greatestValue()),
                peaks.optima(),
                peaks.localOptima()));
      }
    }
    table.finish();
    if (!isWhole) {
      out.println("--all lists every function at every size.");
    }
  }
}
