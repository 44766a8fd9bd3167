package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Parameter;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;
import org.jumpsweep.theory.Theorem4;

/** Tables with a row per cell. */
public final class CellSheets {
  private static final List<String> CELL = List.of("n", "k", "mu", "chi", "p_c", "start");

  /** Keeps the cells of a series along n together, for the usual grids. */
  private static final Comparator<Cell> READING_ORDER =
      Comparator.comparing(Cell::start)
          .thenComparingInt(Cell::k)
          .thenComparingDouble(Cell::chi)
          .thenComparingDouble(Cell::pC)
          .thenComparing(Comparator.naturalOrder());

  private CellSheets() {}

  /** Each cell's runtime beside Theorem 4's bound. */
  public static Sheet runtimes(List<CellSummary> cells, int limit) {
    List<CellSummary> shown = chosen(cells, limit);
    return new Sheet(
        "Runtime in evaluations (ert), beside Theorem 4's bound with constant 1",
        headers("solved", "ert [95 % interval]", "bound", "ert/bound"),
        shown.stream()
            .map(c -> row(c, solved(c), runtime(c.log10Runtime()), bound(c), ratio(c)))
            .toList(),
        notes(shown, cells, "cells"));
  }

  /** Each cell's spread, and its time to the plateau. */
  public static Sheet spreads(List<CellSummary> cells, int limit) {
    List<CellSummary> shown = chosen(cells, limit);
    List<List<String>> rows = new ArrayList<>();
    for (CellSummary c : shown) {
      String plateau = c.plateau() == null ? Formats.UNKNOWN : Formats.number(c.plateau().value());
      rows.add(
          row(
              c,
              solved(c),
              number(c.sd()),
              number(c.q25()),
              number(c.median()),
              number(c.q75()),
              plateau));
    }
    return new Sheet(
        "Spread of the runtime, and mean time to the plateau",
        headers("solved", "sd", "q25", "median", "q75", "plateau_mean"),
        rows,
        Sheet.omission(shown.size(), cells.size(), "cells", "cells"));
  }

  public static Sheet estimates(List<CellEstimate> estimates, int limit) {
    List<CellEstimate> shown = chosen(estimates, limit);
    List<List<String>> rows = new ArrayList<>();
    for (CellEstimate e : shown) {
      String method = e.converged() ? e.method() : e.method() + ", not converged";
      String mean =
          e.relError() == 0 ? Formats.scientific(e.log10Mean()) : runtime(e.log10Runtime());
      rows.add(row(e, method, mean, bound(e), ratio(e)));
    }
    return new Sheet(
        "Estimated runtime in evaluations, beside Theorem 4's bound with constant 1",
        headers("method", "mean [95 % interval]", "bound", "mean/bound"),
        rows,
        notes(shown, estimates, "estimates"));
  }

  private static <M extends Measurement> List<M> chosen(List<M> cells, int limit) {
    return Selection.spread(cells, limit).stream()
        .sorted(Comparator.comparing(Measurement::cell, READING_ORDER))
        .toList();
  }

  private static List<String> notes(List<? extends Measurement> shown, List<?> all, String table) {
    List<String> notes = new ArrayList<>(Sheet.omission(shown.size(), all.size(), "cells", table));
    if (!shown.stream().allMatch(m -> Theorem4.inScope(m.cell()))) {
      notes.add("* outside the theorem's scope (p_c > 0, chi > 0, mu <= n, k <= n/2)");
    }
    return notes;
  }

  private static List<String> headers(String... further) {
    return Stream.concat(CELL.stream(), Stream.of(further)).toList();
  }

  private static List<String> row(Measurement measurement, String... further) {
    List<String> row = new ArrayList<>();
    for (Parameter axis : Parameter.values()) {
      row.add(Terminal.shortened(axis.text(measurement.cell()), 12));
    }
    row.add(measurement.cell().start().label());
    row.addAll(List.of(further));
    return row;
  }

  private static String solved(CellSummary cell) {
    return Numbers.grouped(cell.solved()) + "/" + Numbers.grouped(cell.runs());
  }

  private static String runtime(Interval log10) {
    return Double.isFinite(log10.value())
        ? Formats.interval(log10, Formats::scientific)
        : atLeast(log10);
  }

  /** The space keeps digits aligned with those that carry an asterisk. */
  private static String bound(Measurement m) {
    return Formats.scientific(Theorem4.log10Bound(m.cell()))
        + (Theorem4.inScope(m.cell()) ? " " : "*");
  }

  private static String ratio(Measurement measurement) {
    Interval ratio = measurement.log10Ratio();
    return Double.isFinite(ratio.value()) ? Formats.scientific(ratio.value()) : atLeast(ratio);
  }

  private static String atLeast(Interval log10) {
    return Double.isFinite(log10.lo()) ? "> " + Formats.scientific(log10.lo()) : Formats.UNKNOWN;
  }

  private static String number(@Nullable Number value) {
    return value == null ? Formats.UNKNOWN : Formats.number(value.doubleValue());
  }
}
