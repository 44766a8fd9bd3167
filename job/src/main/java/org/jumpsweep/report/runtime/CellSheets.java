package org.jumpsweep.report.runtime;

import static org.jumpsweep.report.figure.Formats.UNKNOWN;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.theory.Theorem4;

/** Tables with a row per cell, for at most so many cells. */
public record CellSheets(Naming naming, int limit) {

  /** Keeps the cells of a series along n together, for the usual grids. */
  private static final Comparator<Cell> READING_ORDER =
      Comparator.comparing(Cell::start)
          .thenComparing(Cell::function)
          .thenComparing(cell -> !cell.algorithm().isAlgorithm1())
          .thenComparing(cell -> cell.algorithm().name())
          .thenComparingInt(Cell::k)
          .thenComparingDouble(Cell::chi)
          .thenComparingDouble(Cell::pC)
          .thenComparing(Comparator.naturalOrder());

  /** Each cell's runtime beside Theorem 4's bound. */
  public Sheet<?> runtimes(List<CellSummary> cells) {
    Sheet<CellSummary> sheet =
        begin("Runtime in evaluations (ert)%s", cells, "cells")
            .numbers("solved", CellSheets::solved)
            .numbers("ert [95 % interval]", cell -> runtime(cell.log10Runtime()) + sample(cell));
    return end(besideBound(sheet, "ert/bound"))
        .note(
            cell -> !Double.isFinite(cell.log10Runtime().value()),
            "> a lower 97.5 % limit that assumes nothing (mean_lo); the runtime may be far larger")
        .note(
            cell -> !sample(cell).isEmpty(),
            "sample: the ert of these runs alone, which may be far from the expected runtime");
  }

  public Sheet<?> spreads(List<CellSummary> cells) {
    return end(
        begin("Spread of the runtime, and mean time to the plateau", cells, "cells")
            .numbers("solved", CellSheets::solved)
            .numbers("sd", cell -> number(cell.sd()))
            .numbers("q25", cell -> number(cell.q25()))
            .numbers("median", cell -> number(cell.median()))
            .numbers("q75", cell -> number(cell.q75()))
            .numbers(
                "plateau_mean", c -> c.plateau() == null ? UNKNOWN : number(c.plateau().value())));
  }

  public Sheet<?> estimates(List<CellEstimate> estimates) {
    Sheet<CellEstimate> sheet =
        begin("Estimated runtime in evaluations%s", estimates, "estimates")
            .words("method", e -> e.method() + (e.converged() ? "" : ", not converged"))
            .numbers("mean [95 % interval]", e -> mean(e) + questionMark(e));
    return end(besideBound(sheet, "mean/bound"));
  }

  /**
   * The columns that name the cells. The paper's algorithm and function need none.
   *
   * @param title with "%s" where it names the bound, if a cell has one
   */
  private <M extends Measurement> Sheet<M> begin(String title, List<M> all, String table) {
    Selection<M> chosen = Selection.ofContests(all, Measurement::cell, limit);
    List<M> rows = new ArrayList<>(chosen.shown());
    rows.sort(Comparator.comparing(Measurement::cell, READING_ORDER));
    boolean hasBound = rows.stream().anyMatch(m -> m.cell().isAlgorithm1());
    String beside = hasBound ? ", beside Theorem 4's bound with constant 1" : "";
    Sheet<M> sheet = new Sheet<>(title.replace("%s", beside), rows);
    for (Axis axis : Axis.OF_CELL) {
      sheet.axis(axis, m -> naming.text(axis, m.cell()));
      sheet.onlyFor(m -> !axis.goesWithoutSaying(m.cell()));
    }
    return sheet.note(chosen.ofRows("cells", table));
  }

  private static <M extends Measurement> Sheet<M> besideBound(Sheet<M> sheet, String ratio) {
    Predicate<M> hasBound = m -> m.cell().isAlgorithm1();
    if (sheet.has(hasBound)) {
      sheet.numbers("bound", CellSheets::bound).numbers(ratio, CellSheets::ratio);
      sheet.note(hasBound.negate(), "The bound speaks of Algorithm 1 (ga) on plain jump alone.");
    }
    String outside = "* outside the theorem's scope (p_c > 0, chi > 0, mu <= n, k <= n/2)";
    return sheet
        .numbers("exact", m -> m.canBeStuck() ? "infinite" : Formats.scientific(m.log10Exact()))
        .onlyFor(m -> !Double.isNaN(m.log10Exact()))
        .note(CellSheets::isOutOfScope, outside);
  }

  private static <M extends Measurement> Sheet<M> end(Sheet<M> sheet) {
    return sheet
        .words("doubt", m -> m.doubt() == null ? "" : m.doubt().label())
        .onlyFor(m -> m.doubt() != null);
  }

  private static String number(@Nullable Number value) {
    return value == null ? UNKNOWN : Formats.number(value.doubleValue());
  }

  private static boolean isOutOfScope(Measurement m) {
    return m.cell().isAlgorithm1() && !Theorem4.inScope(m.cell());
  }

  /** What the runs of a cell in doubt measured, if any was solved. */
  private static String sample(CellSummary cell) {
    return cell.hasRuntime() || cell.solved() == 0
        ? ""
        : " (sample: %s)".formatted(Formats.number(cell.ert().value()));
  }

  private static String mean(CellEstimate e) {
    return e.relError() == 0 ? Formats.scientific(e.log10Mean()) : runtime(e.log10Runtime());
  }

  private static String questionMark(Measurement m) {
    return m instanceof CellEstimate && m.doubt() != null ? "?" : "";
  }

  private static String solved(CellSummary cell) {
    return grouped(cell.solved()) + "/" + grouped(cell.runs());
  }

  private static String runtime(Interval log10) {
    return Double.isFinite(log10.value()) ? Formats.scientific(log10) : atLeast(log10);
  }

  /** The space keeps digits aligned with those that carry an asterisk. */
  private static String bound(Measurement m) {
    return Formats.scientific(Theorem4.log10Bound(m.cell())) + (isOutOfScope(m) ? "*" : " ");
  }

  private static String ratio(Measurement m) {
    Interval log10 = m.log10Ratio();
    return (Double.isFinite(log10.value()) ? Formats.scientific(log10.value()) : atLeast(log10))
        + questionMark(m);
  }

  private static String atLeast(Interval log10) {
    return Double.isFinite(log10.lo()) ? "> " + Formats.scientific(log10.lo()) : UNKNOWN;
  }
}
